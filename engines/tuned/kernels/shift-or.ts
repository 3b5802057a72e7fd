// Shift-Or on grams, for eight teams of patterns at once. A table entry has a byte for each of eight offsets in a
// pattern, the last offset first, and in it a bit for each team, which is 0 where the team has the gram there.
import { BITMAP, CANDIDATES, ENTRIES, PIN, WORDS } from "../layout";
import { asSeen, ignoresCase, seenBits, seenLanes } from "./folding";
import { lengthOf, patternOf } from "./indexing";

/** The addresses of this many positions' entries are worked out at a time, in room that `lookUp` needs only later. */
const BATCH: usize = 1024;
/** It leaves a pair as it is. */
const PAIR_MULTIPLIER: u32 = 1 << 16;
const ADDRESSES = ENTRIES;
const VERDICTS = BITMAP;
/** For each 512 verdicts: a bit for each word in which some pass, and where they begin. */
const STRETCHES = CANDIDATES;

/** A gram's slot is bit 16 and up of its product with the multiplier, so that every shift here is a constant. */
// @inline
function addresses(words: v128, factor: v128, mask: v128, table: v128): v128 {
  return i32x4.add(v128.and(i32x4.shr_u(i32x4.mul(words, factor), 13), mask), table);
}

/** Position p of 16 gets lane p / 4 of vector p % 4. The size of `Stride` is the stride, fixed when compiling. */
// @inline
function locate<Stride, Case>(from: usize, count: usize): void {
  // V8 would rebuild a computed vector on each turn, so these come from memory.
  const factor = v128.load32_splat(PIN);
  const mask = v128.load32_splat(PIN, 4);
  const table = v128.load32_splat(PIN, 8);
  const seen = seenLanes();
  for (let at = from, out: usize = 0; out < 4 * count; at += 32, out += 128) {
    v128.store(out, addresses(asSeen<Case>(v128.load(at), seen), factor, mask, table), ADDRESSES);
    v128.store(out, addresses(asSeen<Case>(v128.load(at, 16), seen), factor, mask, table), ADDRESSES + 64);
    if (sizeof<Stride>() > 2) continue;
    v128.store(out, addresses(asSeen<Case>(v128.load(at, 2), seen), factor, mask, table), ADDRESSES + 32);
    v128.store(out, addresses(asSeen<Case>(v128.load(at, 18), seen), factor, mask, table), ADDRESSES + 96);
    if (sizeof<Stride>() > 1) continue;
    v128.store(out, addresses(asSeen<Case>(v128.load(at, 1), seen), factor, mask, table), ADDRESSES + 16);
    v128.store(out, addresses(asSeen<Case>(v128.load(at, 17), seen), factor, mask, table), ADDRESSES + 80);
    v128.store(out, addresses(asSeen<Case>(v128.load(at, 3), seen), factor, mask, table), ADDRESSES + 48);
    v128.store(out, addresses(asSeen<Case>(v128.load(at, 19), seen), factor, mask, table), ADDRESSES + 112);
  }
}

/**
 * The entry of the position that is p after `at`. Where the size of `Gram` is 2, `at` is in the text, and a pair
 * indexes the table. Where it is 1, the pair's low 12 bits do. Otherwise `at` is among the addresses.
 */
// @inline
function entry<Gram>(at: usize, p: usize, table: usize): v128 {
  if (sizeof<Gram>() === 2) return v128.load64_zero(table + ((<usize>load<u16>(at + p)) << 3));
  if (sizeof<Gram>() === 1) return v128.load64_zero(table + ((<usize>load<u16>(at + p) & 0xfff) << 3));
  return v128.load64_zero(load<u32>(at + (4 * (p & ~15) + 16 * (p & 3) + (p & 12))));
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

/** The entries of two positions in a row, the second a byte further up. The top bytes are zero, so turning is shifting. */
// @inline
function two<Stride, Gram>(at: usize, p: usize, table: usize): v128 {
  const first = entry<Gram>(at, p, table);
  return sizeof<Stride>() > 1 ? first : v128.or(first, upOne(entry<Gram>(at, p + 1, table)));
}

// @inline
function four<Stride, Gram>(at: usize, p: usize, table: usize): v128 {
  const first = two<Stride, Gram>(at, p, table);
  return sizeof<Stride>() > 2 ? first : v128.or(first, upTwo(two<Stride, Gram>(at, p + 2, table)));
}

/**
 * Writes the verdicts of eight positions, with what the eight `before` add. Returns their own, which has in its upper
 * half what they add to the next eight.
 */
// @inline
function eight<Stride, Gram>(out: usize, at: usize, p: usize, table: usize, before: v128, zero: v128): v128 {
  const own = v128.or(four<Stride, Gram>(at, p, table), upFour(four<Stride, Gram>(at, p + 4, table)));
  v128.store(out + p, v128.or(own, i64x2.shuffle(before, zero, 1, 2)));
  return own;
}

/** Writes a byte of verdicts for each of `count` positions, and returns what carries over in its upper half. */
// @inline
function judge<Stride, Gram>(from: usize, verdicts: usize, count: usize, table: usize, before: v128): v128 {
  const zero = v128.load32_splat(PIN, 12);
  let last = before;
  // The compiler folds a small offset into a load only where the load has no large one.
  for (let out = verdicts, at = from; out < verdicts + count; out += 32) {
    last = eight<Stride, Gram>(out, at, 0, table, last, zero);
    last = eight<Stride, Gram>(out, at, 8, table, last, zero);
    last = eight<Stride, Gram>(out, at, 16, table, last, zero);
    last = eight<Stride, Gram>(out, at, 24, table, last, zero);
    at += sizeof<Gram>() > 2 ? 128 : 32;
  }
  return last;
}

/** A byte for each of 16 half words of verdicts, all ones where every team refuses. Narrowing keeps that. */
// @inline
function narrowed(at: usize, part: usize): v128 {
  const low = i16x8.narrow_i32x4_s(v128.load(at + part), v128.load(at + part + 16));
  const high = i16x8.narrow_i32x4_s(v128.load(at + part + 32), v128.load(at + part + 48));
  return i8x16.narrow_i16x8_s(low, high);
}

/** A bit for each of 16 words of verdicts, set where some team passes. */
// @inline
function passing(at: usize, part: usize): u32 {
  const words = i8x16.narrow_i16x8_s(narrowed(at, part), narrowed(at, part + 64));
  return ~i8x16.bitmask(i8x16.eq(words, i8x16.splat(-1)));
}

/** Judges `total` positions from `from`, and returns the size of the list of stretches. */
function scan<Stride, Gram>(from: usize, total: usize, table: usize): usize {
  let carry = i8x16.splat(-1);
  let size: usize = 0;
  for (let done: usize = 0; done < total; done += BATCH) {
    const count = min<usize>(total - done, BATCH);
    const verdicts = done + VERDICTS;
    if (sizeof<Gram>() > 2) {
      if (ignoresCase()) locate<Stride, u16>(from + done, count);
      else locate<Stride, u8>(from + done, count);
    }
    carry = judge<Stride, Gram>(
      sizeof<Gram>() > 2 ? <usize>ADDRESSES : from + done,
      verdicts,
      count,
      table,
      carry,
    );
    if (count < BATCH) memory.fill(verdicts + count, 0xff, 512);
    for (let at = verdicts; at < verdicts + count; at += 512) {
      // Each part is stored, or V8 does all the loads first and runs out of registers.
      store<u16>(size, passing(at, 0), STRETCHES);
      store<u16>(size, passing(at, 128), STRETCHES + 2);
      store<u16>(size, passing(at, 256), STRETCHES + 4);
      store<u16>(size, passing(at, 384), STRETCHES + 6);
      store<u32>(size, at, STRETCHES + 8);
      size += 16;
    }
  }
  return size;
}

/** Lists the stretches' words that pass, each with its first start. `origin` is the start of the first verdict. */
function listPassing(stretches: usize, origin: usize): usize {
  let size: usize = 0;
  for (let at: usize = 0; at < stretches; at += 16) {
    const busy = load<u64>(at, STRETCHES);
    v128.store(size, v128.load(at, STRETCHES), STRETCHES);
    size += usize(busy !== 0) << 4;
  }
  let out: usize = 0;
  // Each round takes one bit from every stretch that has one left, so no branch depends on the text.
  while (size !== 0) {
    const end = size;
    size = 0;
    for (let at: usize = 0; at < end; at += 16) {
      const busy = load<u64>(at, STRETCHES);
      const first = load<u32>(at, STRETCHES + 8);
      const word = first + 8 * <usize>ctz(busy);
      const rest = busy & (busy - 1);
      store<u64>(out, ~load<u64>(word), WORDS);
      store<u32>(out, origin - VERDICTS + word, WORDS + 8);
      out += 16;
      store<u64>(size, rest, STRETCHES);
      store<u32>(size, first, STRETCHES + 8);
      size += usize(rest !== 0) << 4;
    }
  }
  return out;
}

// @inline
function scanBy<Gram>(stride: u32, from: usize, total: usize, table: usize): usize {
  if (stride === 1) return scan<u8, Gram>(from, total, table);
  return stride === 2 ? scan<u16, Gram>(from, total, table) : scan<u32, Gram>(from, total, table);
}

/** Lists each start that a team passes, with the team in its place among the entries. Returns their number. */
export function filterShiftOr(
  from: usize,
  to: usize,
  table: usize,
  multiplier: u32,
  bits: i32,
  stride: u32,
  lead: u32,
): u32 {
  store<u32>(PIN, multiplier);
  store<u32>(PIN, (8 << bits) - 8, 4);
  store<u64>(PIN, table, 8);
  // The verdicts lag seven positions behind, and the first eight are on starts before `from`.
  const begin = from - lead - 1;
  const total = to - from + 8;
  let stretches: usize;
  if (multiplier !== PAIR_MULTIPLIER) stretches = scanBy<u32>(stride, begin, total, table);
  else if (bits === 16) stretches = scanBy<u16>(stride, begin, total, table);
  else stretches = scanBy<u8>(stride, begin, total, table);
  let size = listPassing(stretches, from - 8);
  // The same for the bits of the words.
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

/** Lets a team pass with a gram. A pair is read as it stands, so it is marked with any bits that are not seen. */
// @inline
function mark(cell: usize, team: u32, gram: u32, multiplier: u32, bits: i32): void {
  const seen = <u32>seenBits();
  const free = multiplier === PAIR_MULTIPLIER ? ~seen & 0xffff : 0;
  for (let added = free; ; added = (added - 1) & free) {
    const at = cell + 8 * (((((gram & seen) | added) * multiplier) >> 16) & ((1 << bits) - 1));
    store<u8>(at, <u32>load<u8>(at) & ~(1 << team));
    if (added === 0) break;
  }
}

/** The same for every gram that is `gram` plus a multiple of `step` below `limit`. */
function markAll(cell: usize, team: u32, gram: u32, step: u32, limit: u32, multiplier: u32, bits: i32): void {
  for (let added: u32 = 0; added < limit; added += step) mark(cell, team, gram + added, multiplier, bits);
}

/** True the first time that it is asked about a byte at an offset. */
// @inline
function isNew(offset: u32, byte: u32): bool {
  const seen = load<u8>(256 * offset + byte, BITMAP);
  store<u8>(256 * offset + byte, 1, BITMAP);
  return seen === 0;
}

/**
 * Clears a team's bits for its members' first grams, of which the low `gramBits` bits count. A gram may end a byte
 * after its pattern, and the first begins `lead` bytes before it. Such a gram stands for every byte there.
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
  gramBits: u32,
  lead: u32,
): void {
  const known = (gramBits - 1) >> 3;
  const last: u32 = 1 << (8 * known);
  memory.fill(BITMAP, 0, 8 * 256);
  for (let i: u32 = 0; i < count; i++) {
    const member = load<u32>(members + 4 * i);
    const length = lengthOf(records, member);
    const pattern = patternOf(records, member);
    const first = <u32>load<u8>(pattern);
    if (lead !== 0 && isNew(0, first)) markAll(table + 7, team, first << 8, 1, 256, multiplier, bits);
    for (let offset = lead; offset < grams; offset++) {
      const gram = load<u32>(pattern + offset - lead);
      const cell = table + 7 - offset;
      if (offset - lead + known < length) mark(cell, team, gram, multiplier, bits);
      else if (known > 1 || isNew(offset, gram & 255))
        markAll(cell, team, gram & (last - 1), last, 1 << gramBits, multiplier, bits);
    }
  }
}
