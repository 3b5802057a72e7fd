// Hashes one gram in every `stride` bytes, and lists those that a table of the patterns' grams may hold.
import { CANDIDATES } from "../layout";
import { bloomBits, hashAt, highMultiplier, lowMultiplier } from "./gram";

/** Writes the sample to the list, and keeps it if the table says so. Returns the list's new size. */
// @inline
function sample(size: usize, at: usize, hash: u64, table: usize, shift: u64, bloom: bool): usize {
  store<u32>(size, at, CANDIDATES);
  if (!bloom) return size + load<u8>(table + <usize>(hash >> shift));
  const word = load<u32>(table + ((<usize>(hash >> shift)) << 2));
  return size + (usize((~word & bloomBits(hash)) === 0) << 2);
}

// @inline
function scan(
  from: usize,
  to: usize,
  stride: usize,
  q: u32,
  table: usize,
  bits: u32,
  wide: bool,
  bloom: bool,
): u32 {
  const low = lowMultiplier(q);
  const high = highMultiplier(q);
  const shift = <u64>(64 - bits);
  let size: usize = 0;
  for (let at = from; at < to; at += 4 * stride) {
    const b = at + stride;
    const c = at + 2 * stride;
    const d = c + stride;
    size = sample(size, at, hashAt(at, low, high, wide), table, shift, bloom);
    size = sample(size, b, hashAt(b, low, high, wide), table, shift, bloom);
    size = sample(size, c, hashAt(c, low, high, wide), table, shift, bloom);
    size = sample(size, d, hashAt(d, low, high, wide), table, shift, bloom);
  }
  return size >> 2;
}

/** The table has 2^bits bytes of 0 or 4, or with `bloom` as many words. Returns the number of candidates. */
export function filterSamples(
  from: usize,
  to: usize,
  stride: usize,
  q: u32,
  table: usize,
  bits: u32,
  bloom: bool,
): u32 {
  if (bloom) {
    return q > 8
      ? scan(from, to, stride, q, table, bits, true, true)
      : scan(from, to, stride, q, table, bits, false, true);
  }
  return q > 8
    ? scan(from, to, stride, q, table, bits, true, false)
    : scan(from, to, stride, q, table, bits, false, false);
}
