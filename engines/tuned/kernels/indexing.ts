// Builds a group's tables. Its members are listed in 4 bytes each, as `record << 8 | offset of its row`, and
// each contributes the `stride` grams of its row.
import { ENTRY_BYTES, KEY_BYTES, OFFSET_BITS, RECORD_BYTES, RECORD_LENGTH, RECORD_SOURCE } from "../layout";
import { seenBits } from "./folding";
import { bloomBits, hashOf, highMultiplier, isPairTable, lowMultiplier } from "./gram";

// @inline
export function patternOf(records: usize, member: u32): usize {
  return records + load<u32>(records + (member >> 8) * RECORD_BYTES, RECORD_SOURCE);
}

// @inline
export function lengthOf(records: usize, member: u32): u32 {
  return load<u32>(records + (member >> 8) * RECORD_BYTES, RECORD_LENGTH);
}

// @inline
function rowOf(records: usize, member: u32): usize {
  return patternOf(records, member) + (member & 255);
}

/** Lists `count` patterns from rank `first` on, each with its row at its start. */
export function listMembers(members: usize, first: u32, count: u32): void {
  for (let i: u32 = 0; i < count; i++) store<u32>(members + 4 * i, (first + i + 1) << 8);
}

/** Fills the table of `filterSamples`. */
export function markGrams(
  records: usize,
  members: usize,
  count: u32,
  stride: u32,
  q: u32,
  table: usize,
  bits: u32,
  bloom: bool,
): void {
  for (let i: u32 = 0; i < count; i++) {
    const row = rowOf(records, load<u32>(members + 4 * i));
    for (let gram = row; gram < row + stride; gram++) {
      const hash = hashOf(gram, q);
      const slot =
        table +
        (isPairTable(q, bits, bloom) ? <usize>(load<u16>(gram) & seenBits()) : <usize>(hash >> (64 - bits)));
      const nibble = i8x16.splat(<i8>((hash >> (60 - bits)) & 15));
      store<u8>(slot, bloom ? load<u8>(slot) | i8x16.extract_lane_u(bloomBits(nibble), 0) : 0xff);
    }
  }
}

/**
 * Fills a team's key and its 2^bits buckets, which go after the `used` bytes of `buckets`. A bucket's first entry is
 * in its slot, and the rest follow the slots. Returns the bytes then used.
 */
export function indexGrams(
  records: usize,
  members: usize,
  count: u32,
  stride: u32,
  q: u32,
  team: u32,
  buckets: usize,
  used: u32,
  bits: u32,
): u32 {
  const key = buckets + KEY_BYTES * team;
  store<u64>(key, lowMultiplier(q));
  store<u64>(key, highMultiplier(q), 8);
  store<u32>(key, 64 - bits, 16);
  store<u32>(key, used, 20);
  memory.fill(buckets + used, 0, ENTRY_BYTES << bits);
  let size: u32 = used + (ENTRY_BYTES << bits);
  for (let i: u32 = 0; i < count; i++) {
    const member = load<u32>(members + 4 * i);
    const row = rowOf(records, member);
    const first = ((member >> 8) << load<u32>(records, OFFSET_BITS)) | (member & 255);
    for (let step: u32 = 0; step < stride; step++) {
      const slot = buckets + used + ENTRY_BYTES * <usize>(hashOf(row + step, q) >> (64 - bits));
      const displaced = load<u64>(slot);
      const taken = -u32(displaced !== 0);
      store<u64>(buckets + size, displaced);
      store<u32>(slot, first + step);
      store<u32>(slot, size & taken, 4);
      size += ENTRY_BYTES & taken;
    }
  }
  return size;
}
