// From candidates to matches, in passes over lists. No branch depends on a comparison with the text, so
// the processor never guesses wrong and the cache misses of many candidates overlap.
import {
  CANDIDATES,
  CREDIT,
  ENTRIES,
  ENTRY_BYTES,
  KEY_BYTES,
  MATCHES,
  MAX_MATCHES,
  OFFSET_BITS,
  RECORD_BYTES,
  RECORD_INDEX,
  RECORD_LENGTH,
  RECORD_MASK,
  RECORD_SOURCE,
} from "../layout";
import { ignoresCase, seenBits, spelledAt } from "./folding";
import { hashAt } from "./gram";

/** Appends a start and a record to the matches if the first 16 bytes agree. Returns the list's new size. */
// @inline
function tryHead<Case>(size: usize, start: usize, record: usize): usize {
  const differing = i8x16.bitmask(i8x16.eq(spelledAt<Case>(start), v128.load(record))) ^ 0xffff;
  store<u32>(size, start, MATCHES);
  store<u32>(size, record, MATCHES + 4);
  return size + (usize((differing & load<u32>(record, RECORD_MASK)) === 0) << 3);
}

/** Takes `work` from the budget, for visits that may each add a match. False once the block must be given up. */
// @inline
function afford(work: u32, size: usize): bool {
  const credit = (size >> 3) + work >= <u32>MAX_MATCHES ? -1 : load<i32>(CREDIT) - work;
  store<i32>(CREDIT, credit);
  return credit >= 0;
}

/** Adds to the `found` matches so far the candidates that begin like the one pattern in `record`. */
export function pairWith(candidates: u32, found: u32, record: usize): u32 {
  return ignoresCase() ? pairAll<u16>(candidates, found, record) : pairAll<u8>(candidates, found, record);
}

function pairAll<Case>(candidates: u32, found: u32, record: usize): u32 {
  let size: usize = found << 3;
  if (!afford(candidates, size)) return found;
  for (let i: usize = 0; i < candidates << 2; i += 4)
    size = tryHead<Case>(size, load<u32>(i, CANDIDATES), record);
  return size >> 3;
}

/** The same for every entry in each candidate's bucket, where all patterns are of team 0. */
export function lookUp(candidates: u32, found: u32, records: usize, buckets: usize): u32 {
  const low = load<u64>(buckets);
  const high = load<u64>(buckets, 8);
  const seen = seenBits();
  const shift = <u64>load<u32>(buckets, 16);
  const slots = buckets + load<u32>(buckets, 20);
  // Entries are fetched in loops of their own, which are short enough for many misses to be under way.
  for (let i: usize = 0; i < candidates << 2; i += 4) {
    const slot = <usize>(hashAt(load<u32>(i, CANDIDATES), low, high, seen, true) >> shift);
    store<u64>(2 * i, load<u64>(slots + ENTRY_BYTES * slot), ENTRIES);
  }
  return visit(candidates, found, records, buckets);
}

/** The same where the filter has left each candidate's team in its place among the entries. */
export function lookUpByTeam(candidates: u32, found: u32, records: usize, buckets: usize): u32 {
  const seen = seenBits();
  for (let i: usize = 0; i < candidates << 2; i += 4) {
    const key = buckets + KEY_BYTES * load<u32>(2 * i, ENTRIES);
    const hash = hashAt(load<u32>(i, CANDIDATES), load<u64>(key), load<u64>(key, 8), seen, true);
    const slot = <usize>(hash >> load<u32>(key, 16));
    store<u64>(2 * i, load<u64>(buckets + load<u32>(key, 20) + ENTRY_BYTES * slot), ENTRIES);
  }
  return visit(candidates, found, records, buckets);
}

function visit(candidates: u32, found: u32, records: usize, buckets: usize): u32 {
  if (ignoresCase()) return visitAll<u32, u16>(candidates, found, records, buckets);
  if (load<u32>(records, OFFSET_BITS) === 8) return visitAll<u8, u8>(candidates, found, records, buckets);
  return visitAll<u32, u8>(candidates, found, records, buckets);
}

/** Round n visits the nth entries of all buckets. Where the size of `Offset` is 1, its bits are fixed when compiling. */
function visitAll<Offset, Case>(candidates: u32, found: u32, records: usize, buckets: usize): u32 {
  let size: usize = found << 3;
  let end: usize = candidates << 2;
  const bits: u32 = sizeof<Offset>() === 1 ? 8 : load<u32>(records, OFFSET_BITS);
  const offsets: u32 = (1 << bits) - 1;
  while (end !== 0 && afford(end >> 2, size)) {
    let kept: usize = 0;
    for (let i: usize = 0; i < end; i += 4) {
      const at = load<u32>(i, CANDIDATES);
      const reference = load<u32>(2 * i, ENTRIES);
      const next = load<u32>(2 * i, ENTRIES + 4);
      size = tryHead<Case>(size, at - (reference & offsets), records + (reference >> bits) * RECORD_BYTES);
      store<u32>(kept, at, CANDIDATES);
      store<u32>(2 * kept, next, ENTRIES);
      kept += usize(next !== 0) << 2;
    }
    end = kept;
    for (let i: usize = 0; i < 2 * end; i += 8)
      store<u64>(i, load<u64>(buckets + load<u32>(i, ENTRIES)), ENTRIES);
  }
  return size >> 3;
}

// @inline
function difference<Case>(start: usize, source: usize, offset: usize): v128 {
  return v128.xor(spelledAt<Case>(start + offset), v128.load(source + offset));
}

/**
 * Keeps the matches that start in [from, to), end by `end` and agree beyond their first 16 bytes, and
 * rewrites each as its distance from `from` and its pattern's index. Returns how many are left.
 */
export function confirm(found: u32, records: usize, from: usize, to: usize, end: usize): u32 {
  if (ignoresCase()) return confirmAll<u16>(found, records, from, to, end);
  return confirmAll<u8>(found, records, from, to, end);
}

function confirmAll<Case>(found: u32, records: usize, from: usize, to: usize, end: usize): u32 {
  let credit = load<i32>(CREDIT);
  let size: usize = 0;
  for (let i: usize = 0; i < found << 3 && credit >= 0; i += 8) {
    const start = load<u32>(i, MATCHES);
    const record = load<u32>(i, MATCHES + 4);
    const length = load<u32>(record, RECORD_LENGTH);
    let keep = usize(start - from < to - from) & usize(length <= end - start);
    if (length > 16 && keep) {
      const source = records + load<u32>(record, RECORD_SOURCE);
      let differing = difference<Case>(start, source, length - 16);
      let offset: usize = 16;
      for (; offset < length - 16; offset += 16) {
        differing = v128.or(differing, difference<Case>(start, source, offset));
        if ((offset & 63) === 0 && v128.any_true(differing)) break;
      }
      credit -= offset >> 5;
      keep = usize(!v128.any_true(differing));
    }
    store<u32>(size, start - from, MATCHES);
    store<u32>(size, load<u32>(record, RECORD_INDEX), MATCHES + 4);
    size += keep << 3;
  }
  store<i32>(CREDIT, credit);
  return size >> 3;
}
