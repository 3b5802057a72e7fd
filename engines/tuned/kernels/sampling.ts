// Hashes one gram in every `stride` bytes, and finds those that a table of the patterns' grams may hold.
// The scalar loop only fetches the table's bytes, and SIMD then tests 16 of them at a time.
import { BATCH, BATCH_FOUND, BATCH_HASHES, BITMAP } from "../layout";
import { listCandidates } from "./bitmap";
import { bloomBits, hashAt, highMultiplier, isPairTable, lowMultiplier, pinned } from "./gram";

// @inline
function fetch(slot: usize, hash: u64, shift: u64, table: usize, bloom: bool): void {
  const top = <usize>(hash >> shift);
  if (bloom) store<u8>(slot, top, BATCH_HASHES - BATCH_FOUND);
  store<u8>(slot, load<u8>(table + (bloom ? top >> 4 : top)));
}

// @inline
function fetchAll(
  from: usize,
  count: usize,
  stride: usize,
  q: u32,
  table: usize,
  bits: u32,
  wide: bool,
  bloom: bool,
): void {
  const low = pinned(lowMultiplier(q));
  const high = pinned(highMultiplier(q));
  const shift = pinned((bloom ? 60 : 64) - bits);
  let at = from;
  let slot: usize = BATCH_FOUND;
  for (; slot < (count & ~3) + BATCH_FOUND; slot += 4) {
    fetch(slot, hashAt(at, low, high, wide), shift, table, bloom);
    fetch(slot + 1, hashAt(at + stride, low, high, wide), shift, table, bloom);
    at += 2 * stride;
    fetch(slot + 2, hashAt(at, low, high, wide), shift, table, bloom);
    fetch(slot + 3, hashAt(at + stride, low, high, wide), shift, table, bloom);
    at += 2 * stride;
  }
  for (; slot < count + BATCH_FOUND; slot++, at += stride)
    fetch(slot, hashAt(at, low, high, wide), shift, table, bloom);
}

// @inline
function fetchPairs(from: usize, count: usize, stride: usize, table: usize): void {
  let at = from;
  let slot: usize = BATCH_FOUND;
  for (; slot < (count & ~3) + BATCH_FOUND; slot += 4) {
    store<u8>(slot, load<u8>(table + load<u16>(at)));
    store<u8>(slot + 1, load<u8>(table + load<u16>(at + stride)));
    at += 2 * stride;
    store<u8>(slot + 2, load<u8>(table + load<u16>(at)));
    store<u8>(slot + 3, load<u8>(table + load<u16>(at + stride)));
    at += 2 * stride;
  }
  for (; slot < count + BATCH_FOUND; slot++, at += stride) store<u8>(slot, load<u8>(table + load<u16>(at)));
}

/** Appends a bit for each of the batch's samples to the bitmap. */
// @inline
function testAll(count: usize, size: usize, bloom: bool): void {
  v128.store(count, i8x16.splat(0), BATCH_FOUND);
  for (let i: usize = 0; i < count; i += 16) {
    let passed = v128.load(i, BATCH_FOUND);
    if (bloom) {
      const wanted = bloomBits(v128.and(v128.load(i, BATCH_HASHES), i8x16.splat(15)));
      passed = i8x16.eq(v128.and(passed, wanted), wanted);
    }
    store<u16>(size + (i >> 3), i8x16.bitmask(passed), BITMAP);
  }
}

/** The table has 2^bits bytes, each 0 or 0xff unless it is a Bloom filter. Returns the number of candidates. */
export function filterSamples(
  from: usize,
  to: usize,
  stride: usize,
  q: u32,
  table: usize,
  bits: u32,
  bloom: bool,
): u32 {
  const samples = (to - from + stride - 1) / stride;
  for (let done: usize = 0; done < samples; done += BATCH) {
    const count = min<usize>(samples - done, BATCH);
    const at = from + done * stride;
    if (bloom) {
      if (q > 8) fetchAll(at, count, stride, q, table, bits, true, true);
      else fetchAll(at, count, stride, q, table, bits, false, true);
      testAll(count, done >> 3, true);
    } else {
      if (q > 8) fetchAll(at, count, stride, q, table, bits, true, false);
      else if (isPairTable(q, bits, bloom)) fetchPairs(at, count, stride, table);
      else fetchAll(at, count, stride, q, table, bits, false, false);
      testAll(count, done >> 3, false);
    }
  }
  return listCandidates((samples + 7) >> 3, from, stride);
}
