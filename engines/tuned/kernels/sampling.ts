// Hashes one gram in every `stride` bytes, and finds those that a table of the patterns' grams may hold.
// The scalar loop only fetches the table's bytes, and SIMD then tests 16 of them at a time.
import { BATCH, BATCH_FOUND, BATCH_HASHES, BITMAP } from "../layout";
import { listCandidates } from "./bitmap";
import { ignoresCase, seenBits } from "./folding";
import { bloomBits, hashAt, highMultiplier, isPairTable, lowMultiplier, pinned } from "./gram";

// Two sizes are fixed when compiling. That of `Gram` is 2 for a pair that indexes the table itself, 8 for a gram that
// one load holds, and 16 for a wider one. That of `Slot` is 2 for a Bloom filter, which keeps a byte of the hash too.

// @inline
function fetch<Gram, Slot>(
  slot: usize,
  at: usize,
  low: u64,
  high: u64,
  seen: u64,
  shift: u64,
  table: usize,
): void {
  const top =
    sizeof<Gram>() === 2
      ? <usize>(load<u16>(at) & seen)
      : <usize>(hashAt(at, low, high, seen, sizeof<Gram>() > 8) >> shift);
  if (sizeof<Slot>() === 2) store<u8>(slot, top, BATCH_HASHES - BATCH_FOUND);
  store<u8>(slot, load<u8>(table + (sizeof<Slot>() === 2 ? top >> 4 : top)));
}

/** Appends a bit for each of the batch's samples to the bitmap. */
// @inline
function testAll<Slot>(count: usize, size: usize): void {
  v128.store(count, i8x16.splat(0), BATCH_FOUND);
  for (let i: usize = 0; i < count; i += 16) {
    let passed = v128.load(i, BATCH_FOUND);
    if (sizeof<Slot>() === 2) {
      const wanted = bloomBits(v128.and(v128.load(i, BATCH_HASHES), i8x16.splat(15)));
      passed = i8x16.eq(v128.and(passed, wanted), wanted);
    }
    store<u16>(size + (i >> 3), i8x16.bitmask(passed), BITMAP);
  }
}

function scan<Gram, Slot, Case>(
  from: usize,
  samples: usize,
  stride: usize,
  q: u32,
  table: usize,
  bits: u32,
): void {
  const low = pinned(lowMultiplier(q));
  const high = pinned(highMultiplier(q));
  const seen = sizeof<Case>() === 2 ? seenBits() : u64.MAX_VALUE;
  const shift = pinned((sizeof<Slot>() === 2 ? 60 : 64) - bits);
  let at = from;
  for (let done: usize = 0; done < samples; done += BATCH) {
    const count = min<usize>(samples - done, BATCH);
    let slot: usize = BATCH_FOUND;
    for (; slot < (count & ~3) + BATCH_FOUND; slot += 4) {
      fetch<Gram, Slot>(slot, at, low, high, seen, shift, table);
      fetch<Gram, Slot>(slot + 1, at + stride, low, high, seen, shift, table);
      at += 2 * stride;
      fetch<Gram, Slot>(slot + 2, at, low, high, seen, shift, table);
      fetch<Gram, Slot>(slot + 3, at + stride, low, high, seen, shift, table);
      at += 2 * stride;
    }
    // A long stride leaves no room to read past the last sample.
    for (; slot < count + BATCH_FOUND; slot++, at += stride)
      fetch<Gram, Slot>(slot, at, low, high, seen, shift, table);
    testAll<Slot>(count, done >> 3);
  }
}

function scanBy<Case>(
  from: usize,
  samples: usize,
  stride: usize,
  q: u32,
  table: usize,
  bits: u32,
  bloom: bool,
): void {
  if (isPairTable(q, bits, bloom)) scan<u16, u8, Case>(from, samples, stride, q, table, bits);
  else if (bloom && q > 8) scan<v128, u16, Case>(from, samples, stride, q, table, bits);
  else if (bloom) scan<u64, u16, Case>(from, samples, stride, q, table, bits);
  else if (q > 8) scan<v128, u8, Case>(from, samples, stride, q, table, bits);
  else scan<u64, u8, Case>(from, samples, stride, q, table, bits);
}

/** The table has 2^bits bytes, each 0 or 0xff unless it is a Bloom filter. Returns the number of candidates. */
export function filterSamples(
  first: usize,
  to: usize,
  stride: usize,
  q: u32,
  table: usize,
  bits: u32,
  bloom: bool,
): u32 {
  // Samples are aligned as far as their stride is, up to 16 bytes.
  const from = first & ~((stride - 1) & ~stride & 15);
  const samples = (to - from + stride - 1) / stride;
  if (ignoresCase()) scanBy<u16>(from, samples, stride, q, table, bits, bloom);
  else scanBy<u8>(from, samples, stride, q, table, bits, bloom);
  return listCandidates((samples + 7) >> 3, from, stride);
}
