// Finds the starts at which the text agrees with a window in k chosen bytes.
import { BITMAP, ENTRIES, WORDS } from "../layout";
import { listCandidates, listWords } from "./bitmap";
import { asSeen, ignoresCase, seenLanes } from "./folding";

// @inline
function agree<Case>(bytes: v128, byte: v128, seen: v128): v128 {
  return i8x16.eq(asSeen<Case>(bytes, seen), byte);
}

/** Three probes at the given addresses, of which the first k count. */
// @inline
function agreeAll<Case>(
  k: i32,
  lane: usize,
  a0: usize,
  a1: usize,
  a2: usize,
  b0: v128,
  b1: v128,
  b2: v128,
  seen: v128,
): v128 {
  let all = agree<Case>(v128.load(a0 + lane), b0, seen);
  if (k > 1) all = v128.and(all, agree<Case>(v128.load(a1 + lane), b1, seen));
  if (k > 2) all = v128.and(all, agree<Case>(v128.load(a2 + lane), b2, seen));
  return all;
}

// Each number of probes has functions of its own, or the optimiser merges them into one loop that tests k. Sizes of
// types are the only numbers that can be fixed when compiling, so k is given by two of them.

function scan<Case, A, B>(from: usize, to: usize, probes: usize): usize {
  const k = <i32>(sizeof<A>() + (sizeof<B>() >> 1));
  const o0 = <usize>load<u8>(probes, 0);
  const o1 = <usize>load<u8>(probes, 1);
  const o2 = <usize>load<u8>(probes, 2);
  const o3 = <usize>load<u8>(probes, 3);
  const o4 = <usize>load<u8>(probes, 4);
  const o5 = <usize>load<u8>(probes, 5);
  const seen = seenLanes();
  const b0 = v128.load8_splat(probes, 8);
  const b1 = v128.load8_splat(probes, 9);
  const b2 = v128.load8_splat(probes, 10);
  const b3 = v128.load8_splat(probes, 11);
  const b4 = v128.load8_splat(probes, 12);
  const b5 = v128.load8_splat(probes, 13);
  let size: usize = 0;
  for (let at = from; at < to; at += 64) {
    // Written out four times, and stored each time, or V8 does all the loads first and runs out of registers.
    let all = agreeAll<Case>(k, 0, at + o0, at + o1, at + o2, b0, b1, b2, seen);
    if (k > 3) all = v128.and(all, agreeAll<Case>(k - 3, 0, at + o3, at + o4, at + o5, b3, b4, b5, seen));
    store<u16>(size, i8x16.bitmask(all), BITMAP);
    all = agreeAll<Case>(k, 16, at + o0, at + o1, at + o2, b0, b1, b2, seen);
    if (k > 3) all = v128.and(all, agreeAll<Case>(k - 3, 16, at + o3, at + o4, at + o5, b3, b4, b5, seen));
    store<u16>(size, i8x16.bitmask(all), BITMAP + 2);
    all = agreeAll<Case>(k, 32, at + o0, at + o1, at + o2, b0, b1, b2, seen);
    if (k > 3) all = v128.and(all, agreeAll<Case>(k - 3, 32, at + o3, at + o4, at + o5, b3, b4, b5, seen));
    store<u16>(size, i8x16.bitmask(all), BITMAP + 4);
    all = agreeAll<Case>(k, 48, at + o0, at + o1, at + o2, b0, b1, b2, seen);
    if (k > 3) all = v128.and(all, agreeAll<Case>(k - 3, 48, at + o3, at + o4, at + o5, b3, b4, b5, seen));
    store<u16>(size, i8x16.bitmask(all), BITMAP + 6);
    size += 8;
  }
  return size;
}

/** The lanes in which the probes agree in either of two vectors. */
// @inline
function either<Case>(
  k: i32,
  a0: usize,
  a1: usize,
  a2: usize,
  b0: v128,
  b1: v128,
  b2: v128,
  seen: v128,
): v128 {
  let low = agree<Case>(v128.load(a0), b0, seen);
  let high = agree<Case>(v128.load(a0, 16), b0, seen);
  if (k > 1) low = v128.and(low, agree<Case>(v128.load(a1), b1, seen));
  if (k > 1) high = v128.and(high, agree<Case>(v128.load(a1, 16), b1, seen));
  if (k > 2) low = v128.and(low, agree<Case>(v128.load(a2), b2, seen));
  if (k > 2) high = v128.and(high, agree<Case>(v128.load(a2, 16), b2, seen));
  return v128.or(low, high);
}

/**
 * For text in which few starts pass. It notes only the stretches of 64 starts that have one, and then looks at
 * those again. With so few stores, the processor gets further ahead in a text that comes from memory.
 */
function scanSparse<Case, A, B>(from: usize, to: usize, probes: usize): usize {
  const k = <i32>(sizeof<A>() + (sizeof<B>() >> 1));
  const o0 = <usize>load<u8>(probes, 0);
  const o1 = <usize>load<u8>(probes, 1);
  const o2 = <usize>load<u8>(probes, 2);
  const seen = seenLanes();
  const b0 = v128.load8_splat(probes, 8);
  const b1 = v128.load8_splat(probes, 9);
  const b2 = v128.load8_splat(probes, 10);
  let stretches: usize = 0;
  for (let at = from; at < to; at += 64) {
    const any = v128.or(
      either<Case>(k, at + o0, at + o1, at + o2, b0, b1, b2, seen),
      either<Case>(k, at + o0 + 32, at + o1 + 32, at + o2 + 32, b0, b1, b2, seen),
    );
    if (!v128.any_true(any)) continue;
    store<u32>(stretches, at, ENTRIES);
    stretches += 4;
  }
  let size: usize = 0;
  for (let i: usize = 0; i < 2 * stretches; i += 4) {
    const at = load<u32>((i >> 1) & ~3, ENTRIES) + 8 * (i & 4);
    const low = i8x16.bitmask(agreeAll<Case>(k, 0, at + o0, at + o1, at + o2, b0, b1, b2, seen));
    const word =
      low | (i8x16.bitmask(agreeAll<Case>(k, 16, at + o0, at + o1, at + o2, b0, b1, b2, seen)) << 16);
    store<u32>(size, word, WORDS);
    store<u32>(size, at + load<u8>(probes, 7), WORDS + 4);
    size += usize(word !== 0) << 3;
  }
  return size;
}

/**
 * `probes` holds up to 6 offsets from a start, at place 7 how far a candidate lies after its start, and from place 8
 * the bytes that are seen at the offsets. Returns the number of candidates, of which some may lie a little before `from`.
 */
export function filterRareBytes(from: usize, to: usize, probes: usize, k: i32, isSparse: bool): u32 {
  if (ignoresCase()) return filter<u16>(from, to, probes, k, isSparse);
  return filter<u8>(from, to, probes, k, isSparse);
}

function filter<Case>(first: usize, to: usize, probes: usize, k: i32, isSparse: bool): u32 {
  // The first probe's loads then never cross a line of the cache.
  const from = first - ((first + load<u8>(probes)) & 15);
  if (isSparse && k === 1) return listWords(scanSparse<Case, u8, u8>(from, to, probes), 1);
  if (isSparse && k === 2) return listWords(scanSparse<Case, u16, u8>(from, to, probes), 1);
  if (isSparse && k === 3) return listWords(scanSparse<Case, u16, u16>(from, to, probes), 1);
  let size: usize;
  if (k === 1) size = scan<Case, u8, u8>(from, to, probes);
  else if (k === 2) size = scan<Case, u16, u8>(from, to, probes);
  else if (k === 3) size = scan<Case, u16, u16>(from, to, probes);
  else if (k === 4) size = scan<Case, u32, u8>(from, to, probes);
  else if (k === 5) size = scan<Case, u32, u16>(from, to, probes);
  else size = scan<Case, u32, u32>(from, to, probes);
  return listCandidates(size, from + load<u8>(probes, 7), 1);
}
