// Shift-Or on grams, for eight teams of patterns at once. A table entry has a byte for each of eight offsets in a
// pattern, the last offset first, and in it a bit for each team, which is 0 where the team has the gram there.
import { BITMAP, CANDIDATES, ENTRIES, PIN, RECORD_BYTES, RECORD_LENGTH, WORDS } from "../layout";
import { gramOf } from "./indexing";

/** The addresses of this many positions' entries are worked out at a time, in room that `lookUp` needs only later. */
const BATCH: usize = 1024;
const ADDRESSES = ENTRIES;
const VERDICTS = BITMAP;

/** `factor` is the multiplier, or for a pair the mask that does the same. */
// @inline
function addresses(words: v128, isPair: bool, factor: v128, shift: i32, table: v128): v128 {
  const index = isPair ? v128.and(words, factor) : i32x4.shr_u(i32x4.mul(words, factor), shift);
  return i32x4.add(i32x4.shl(index, 3), table);
}

/** Position p of 16 gets lane p / 4 of vector p % 4. The size of `Stride` is the stride, fixed when compiling. */
// @inline
function locate<Stride>(from: usize, count: usize, isPair: bool, shift: i32): void {
  // V8 would rebuild a computed vector on each turn, so these come from memory.
  const factor = v128.load32_splat(PIN);
  const table = v128.load32_splat(PIN, 4);
  for (let at = from, out: usize = 0; out < 4 * count; at += 16, out += 64) {
    v128.store(out, addresses(v128.load(at), isPair, factor, shift, table), ADDRESSES);
    if (sizeof<Stride>() < 4)
      v128.store(out, addresses(v128.load(at, 2), isPair, factor, shift, table), ADDRESSES + 32);
    if (sizeof<Stride>() > 1) continue;
    v128.store(out, addresses(v128.load(at, 1), isPair, factor, shift, table), ADDRESSES + 16);
    v128.store(out, addresses(v128.load(at, 3), isPair, factor, shift, table), ADDRESSES + 48);
  }
}

// @inline
function entry(address: u32): v128 {
  return v128.load64_zero(address);
}

// @inline
function upOne(bytes: v128): v128 {
  return i8x16.shuffle(bytes, bytes, 15, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14);
}

// @inline
function upTwo(bytes: v128): v128 {
  return i8x16.shuffle(bytes, bytes, 14, 15, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13);
}

// @inline
function upFour(bytes: v128): v128 {
  return i32x4.shuffle(bytes, bytes, 3, 0, 1, 2);
}

/** The entries of four positions in a row, each a byte further up. The top bytes are zero, so turning is shifting. */
// @inline
function four<Stride>(lane: usize): v128 {
  let all = entry(load<u32>(lane, ADDRESSES));
  if (sizeof<Stride>() < 2) all = v128.or(all, upOne(entry(load<u32>(lane, ADDRESSES + 16))));
  if (sizeof<Stride>() > 2) return all;
  let later = entry(load<u32>(lane, ADDRESSES + 32));
  if (sizeof<Stride>() < 2) later = v128.or(later, upOne(entry(load<u32>(lane, ADDRESSES + 48))));
  return v128.or(all, upTwo(later));
}

/** A bit for each of eight words of verdicts, set where some team passes. Narrowing keeps a word of refusals whole. */
// @inline
function passing(at: usize): u64 {
  const low = i16x8.narrow_i32x4_s(v128.load(at, VERDICTS), v128.load(at, VERDICTS + 16));
  const high = i16x8.narrow_i32x4_s(v128.load(at, VERDICTS + 32), v128.load(at, VERDICTS + 48));
  return i16x8.bitmask(i16x8.eq(i8x16.narrow_i16x8_s(low, high), i8x16.splat(-1))) ^ 0xff;
}

/** Writes a byte of verdicts for each of `count` positions, and returns what carries over in its upper half. */
// @inline
function judge<Stride>(count: usize, before: v128): v128 {
  const zero = i8x16.splat(0);
  let high = before;
  for (let out: usize = 0, lane: usize = 0; out < count; out += 16, lane += 64) {
    const low = v128.or(four<Stride>(lane), upFour(four<Stride>(lane + 4)));
    const carried = v128.or(low, i64x2.shuffle(high, zero, 1, 2));
    v128.store(out, carried, VERDICTS);
    high = v128.or(
      v128.or(four<Stride>(lane + 8), upFour(four<Stride>(lane + 12))),
      i64x2.shuffle(low, zero, 1, 2),
    );
    v128.store(out, high, VERDICTS + 8);
  }
  return high;
}

function scan<Stride>(from: usize, to: usize, isPair: bool, bits: i32): usize {
  // The verdicts lag seven positions behind, and the first eight are on starts before `from`.
  const total = to - from + 8;
  let carry = i8x16.splat(-1);
  let size: usize = 0;
  for (let done: usize = 0; done < total; done += BATCH) {
    const count = min<usize>(total - done, BATCH);
    if (isPair) locate<Stride>(from - 1 + done, count, true, 0);
    else locate<Stride>(from - 1 + done, count, false, 32 - bits);
    carry = judge<Stride>(count, carry);
    if (count < BATCH) memory.fill(VERDICTS + count, 0xff, 512);
    for (let at: usize = 0; at < count; at += 512) {
      let busy: u64 = 0;
      for (let part: usize = 0; part < 512; part += 64) busy |= passing(at + part) << (part >> 3);
      for (; busy !== 0; busy &= busy - 1) {
        const word = at + 8 * <usize>ctz(busy);
        store<u64>(size, ~load<u64>(word, VERDICTS), WORDS);
        store<u32>(size, from - 8 + done + word, WORDS + 8);
        size += 16;
      }
    }
  }
  return size;
}

/** Lists each start that a team passes, with the team in its place among the entries. Returns their number. */
export function filterShiftOr(
  from: usize,
  to: usize,
  table: usize,
  multiplier: u32,
  bits: i32,
  stride: u32,
): u32 {
  const isPair = multiplier === 1 << (32 - bits);
  store<u32>(PIN, isPair ? (1 << bits) - 1 : multiplier);
  store<u32>(PIN, table, 4);
  let size: usize;
  if (stride === 1) size = scan<u8>(from, to, isPair, bits);
  else if (stride === 2) size = scan<u16>(from, to, isPair, bits);
  else size = scan<u32>(from, to, isPair, bits);
  // Each round takes one bit from every word that has one left, so no branch depends on a word.
  let out: usize = 0;
  while (size !== 0) {
    const end = size;
    size = 0;
    for (let at: usize = 0; at < end; at += 16) {
      const word = load<u64>(at, WORDS);
      const first = load<u32>(at, WORDS + 8);
      const bit = <u32>ctz(word);
      const rest = word & (word - 1);
      store<u32>(out, first + (bit >> 3), CANDIDATES);
      store<u32>(2 * out, bit & 7, ENTRIES);
      out += 4;
      store<u64>(size, rest, WORDS);
      store<u32>(size, first, WORDS + 8);
      size += usize(rest !== 0) << 4;
    }
  }
  return out >> 2;
}

/**
 * Clears a team's bits for its members' first grams. With the multiplier of a pair, which only cuts it to `bits`, a
 * gram may begin at a pattern's last byte, and then stands for every byte after it.
 */
export function markTeam(
  records: usize,
  members: usize,
  count: u32,
  team: u32,
  grams: u32,
  table: usize,
  multiplier: u32,
  bits: i32,
): void {
  // By offset and byte: whether a pattern has ended there already.
  memory.fill(BITMAP, 0, 8 * 256);
  for (let i: u32 = 0; i < count; i++) {
    const reference = load<u32>(members + 4 * i);
    const length = load<u32>(records + (reference >> 8) * RECORD_BYTES, RECORD_LENGTH);
    for (let offset: u32 = 0; offset < grams; offset++) {
      const index = (load<u32>(gramOf(records, reference) + offset) * multiplier) >> (32 - bits);
      const isLast = offset + 1 === length;
      if (isLast && load<u8>(256 * offset + (index & 255), BITMAP) !== 0) break;
      if (isLast) store<u8>(256 * offset + (index & 255), 1, BITMAP);
      for (
        let slot = isLast ? index & 255 : index;
        slot < <u32>(1 << bits);
        slot += isLast ? 256 : 1 << bits
      ) {
        const at = table + 8 * slot + 7 - offset;
        store<u8>(at, <u32>load<u8>(at) & ~(1 << team));
      }
    }
  }
}
