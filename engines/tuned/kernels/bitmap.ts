// A filter writes its bitmap in order, whatever it finds, which is twice as fast as appending to a list.
// This turns the bitmap into candidates.
import { BITMAP, CANDIDATES, WORDS } from "../layout";

/** One bit for each of 16 words of the bitmap, set where the word is not zero. Narrowing keeps that. */
// @inline
function occupied(at: usize): u64 {
  const low = i16x8.narrow_i32x4_s(v128.load(at, BITMAP), v128.load(at, BITMAP + 16));
  const high = i16x8.narrow_i32x4_s(v128.load(at, BITMAP + 32), v128.load(at, BITMAP + 48));
  return i8x16.bitmask(i8x16.eq(i8x16.narrow_i16x8_s(low, high), i8x16.splat(0))) ^ 0xffff;
}

/** The bitmap has `bytes` bytes, and its bit i stands for the address `from + i * stride`. Returns the number of candidates. */
export function listCandidates(bytes: usize, from: usize, stride: usize): u32 {
  for (let at: usize = 0; at < 256; at += 16) v128.store(bytes + at, i8x16.splat(0), BITMAP);
  let size: usize = 0;
  for (let at: usize = 0; at < bytes; at += 256) {
    let words =
      occupied(at) | (occupied(at + 64) << 16) | (occupied(at + 128) << 32) | (occupied(at + 192) << 48);
    for (; words !== 0; words &= words - 1) {
      const word = at + 4 * <usize>ctz(words);
      store<u32>(size, load<u32>(word, BITMAP), WORDS);
      store<u32>(size, from + 8 * word * stride, WORDS + 4);
      size += 8;
    }
  }
  return listWords(size, stride);
}

/** The same for the first `bytes` bytes of the list of words that are not zero. */
export function listWords(bytes: usize, stride: usize): u32 {
  let size = bytes;
  // Each round takes one bit from every word that has one left, so no branch depends on a word.
  let out: usize = 0;
  while (size !== 0) {
    const end = size;
    size = 0;
    for (let at: usize = 0; at < end; at += 8) {
      const word = load<u32>(at, WORDS);
      const first = load<u32>(at, WORDS + 4);
      const rest = word & (word - 1);
      store<u32>(out, first + ctz(word) * stride, CANDIDATES);
      out += 4;
      store<u32>(size, rest, WORDS);
      store<u32>(size, first, WORDS + 4);
      size += usize(rest !== 0) << 3;
    }
  }
  return out >> 2;
}
