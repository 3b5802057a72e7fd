// Counts the bytes and grams of a sample of the text, and says how common the patterns' grams are in it.
import { COUNT_BYTES, COUNT_MASK, COUNTS, FREQUENCIES, MAX_ROW, SAMPLE } from "../layout";
import { seenBits } from "./folding";
import { hashAt, hashOf, highMultiplier, lowMultiplier, pinned } from "./gram";
import { lengthOf, patternOf } from "./indexing";

/** Leaves the share of each byte value. None is 0, since a sample cannot show that. */
export function countBytes(length: u32): void {
  const weight = <f32>1 / <f32>(length + 64);
  for (let byte: usize = 0; byte < 256; byte++) store<f32>(4 * byte, weight / 4, FREQUENCIES);
  for (let at: usize = 0; at < length; at++) {
    const cell = 4 * <usize>load<u8>(at, SAMPLE);
    store<f32>(cell, load<f32>(cell, FREQUENCIES) + weight, FREQUENCIES);
  }
}

// @inline
export function frequencyOf(byte: u32): f32 {
  return load<f32>(4 * byte, FREQUENCIES);
}

/** A gram's cell, in open addressing: its count in 16 bits, then 16 bits of its hash. An empty cell gets those bits. */
// @inline
function cellOf(table: usize, top: u64): usize {
  // A short gram's hash has only its top bits, so it is mixed once more.
  const hash = <u32>(((top ^ (top >> 32)) * lowMultiplier(8)) >> 32);
  const mask = load<u32>(COUNT_MASK);
  let slot = (hash >> 15) & mask;
  while (load<u16>(table + slot) !== 0 && load<u16>(table + slot, 2) !== <u16>hash) slot = (slot + 4) & mask;
  store<u16>(table + slot, hash, 2);
  return table + slot;
}

export function countGrams(length: u32, q: u32): void {
  const table = COUNTS + COUNT_BYTES * (q - 1);
  const low = pinned(lowMultiplier(q));
  const high = pinned(highMultiplier(q));
  // A sparse table has few collisions, and a small one is quick to clear.
  const size = min<u32>(COUNT_BYTES, 32 << (31 - clz(length)));
  store<u32>(COUNT_MASK, size - 4);
  memory.fill(table, 0, size);
  for (let at: usize = SAMPLE; at < <usize>SAMPLE + length; at++) {
    const cell = cellOf(table, hashAt(at, low, high, seenBits(), true));
    store<u16>(cell, load<u16>(cell) + 1);
  }
}

/** How often the sample has the gram. Grams of its width must have been counted. */
export function countOf(gram: usize, q: u32): u32 {
  return load<u16>(cellOf(COUNTS + COUNT_BYTES * (q - 1), hashOf(gram, q)));
}

/** The mean share of the sample that a q-gram has, over `lookups` of them from the `count` patterns at rank `first`. */
export function meanShare(records: usize, first: u32, count: u32, q: u32, lookups: u32, length: u32): f64 {
  const step = <f64>count / lookups;
  let sum: f64 = 0;
  for (let i: u32 = 0; i < lookups; i++) {
    const member = (first + 1 + <u32>(step * i)) << 8;
    // The golden ratio spreads the offsets evenly, however few they are.
    const offset = <u32>((<u64>(i * 0x9e3779b1) * (lengthOf(records, member) - q + 1)) >> 32);
    const gram = patternOf(records, member) + offset;
    sum += q === 1 ? frequencyOf(load<u8>(gram)) : <f64>countOf(gram, q) / length;
  }
  return sum / lookups;
}

/** Among grams that the sample lacks, those that begin and end with rare bytes weigh least. */
function weightOf(gram: usize, q: u32): f64 {
  return <f64>countOf(gram, q) + frequencyOf(load<u8>(gram)) * frequencyOf(load<u8>(gram + q - 1));
}

/** Moves each member's row to the `stride` q-grams in a row that are least common. */
export function chooseRows(records: usize, members: usize, count: u32, stride: u32, q: u32): void {
  for (let i: u32 = 0; i < count; i++) {
    const member = load<u32>(members + 4 * i);
    const pattern = patternOf(records, member);
    const grams = min<u32>(lengthOf(records, member) - q, MAX_ROW) + 1;
    let least = f64.MAX_VALUE;
    let sum: f64 = 0;
    for (let gram: u32 = 0; gram < grams; gram++) {
      sum += weightOf(pattern + gram, q);
      if (gram + 1 < stride) continue;
      const row = gram + 1 - stride;
      if (sum < least) {
        least = sum;
        store<u32>(members + 4 * i, member | row);
      }
      sum -= weightOf(pattern + row, q);
    }
  }
}
