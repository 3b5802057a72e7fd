// Reads one byte in every 1, 2 or 4, and finds where the nibbles of k of those in a row all fit one of eight teams.
import { BITMAP } from "../layout";
import { listCandidates } from "./bitmap";
import { pinnedLanes } from "./gram";

// @inline
function masked(at: usize, offset: usize, mask: v128): v128 {
  return v128.and(v128.load(at + offset), mask);
}

/** The next 16 bytes that are read, under a mask. The size of `Stride` is the stride, fixed when compiling. */
// @inline
function gather<Stride>(at: usize, mask: v128): v128 {
  if (sizeof<Stride>() === 1) return masked(at, 0, mask);
  if (sizeof<Stride>() === 2) return i8x16.narrow_i16x8_u(masked(at, 0, mask), masked(at, 16, mask));
  return i8x16.narrow_i16x8_u(
    i16x8.narrow_i32x4_u(masked(at, 0, mask), masked(at, 16, mask)),
    i16x8.narrow_i32x4_u(masked(at, 32, mask), masked(at, 48, mask)),
  );
}

/** A byte at the start of each stride. */
// @inline
function maskOf<Stride>(byte: u32): v128 {
  return pinnedLanes(byte * (sizeof<Stride>() === 1 ? 0x01010101 : sizeof<Stride>() === 2 ? 0x00010001 : 1));
}

/** The teams that fitted up to the byte before each lane, and that `fitting` lets go on. */
// @inline
function extend(earlier: v128, teams: v128, fitting: v128): v128 {
  return v128.and(
    i8x16.shuffle(earlier, teams, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30),
    fitting,
  );
}

/** Adding 127 sets the top bit of every lane that has a team. */
// @inline
function note(size: usize, teams: v128, bias: v128): void {
  store<u16>(size, i8x16.bitmask(i8x16.add_sat_u(teams, bias)), BITMAP);
}

// @inline
function scan<Stride>(from: usize, to: usize, tables: usize, k: u32): usize {
  const mask = maskOf<Stride>(15);
  const bias = maskOf<u8>(127);
  const t0 = v128.load(tables, 0);
  const t1 = v128.load(tables, 16);
  const t2 = v128.load(tables, 32);
  const t3 = v128.load(tables, 48);
  const t4 = v128.load(tables, 64);
  const t5 = v128.load(tables, 80);
  // The last vector's teams after 1 to 5 bytes.
  let e1 = i8x16.splat(0);
  let e2 = e1;
  let e3 = e1;
  let e4 = e1;
  let e5 = e1;
  let size: usize = 0;
  // Two vectors a step, written out, since V8 does not unroll a loop of this size.
  for (let at = from; at < to; at += 32 * sizeof<Stride>()) {
    const first = gather<Stride>(at, mask);
    const f1 = i8x16.swizzle(t0, first);
    const f2 = extend(e1, f1, i8x16.swizzle(t1, first));
    const f3 = k > 2 ? extend(e2, f2, i8x16.swizzle(t2, first)) : f2;
    const f4 = k > 3 ? extend(e3, f3, i8x16.swizzle(t3, first)) : f3;
    const f5 = k > 4 ? extend(e4, f4, i8x16.swizzle(t4, first)) : f4;
    note(size, k > 5 ? extend(e5, f5, i8x16.swizzle(t5, first)) : f5, bias);
    const second = gather<Stride>(at + 16 * sizeof<Stride>(), mask);
    e1 = i8x16.swizzle(t0, second);
    e2 = extend(f1, e1, i8x16.swizzle(t1, second));
    e3 = k > 2 ? extend(f2, e2, i8x16.swizzle(t2, second)) : e2;
    e4 = k > 3 ? extend(f3, e3, i8x16.swizzle(t3, second)) : e3;
    e5 = k > 4 ? extend(f4, e4, i8x16.swizzle(t4, second)) : e4;
    note(size + 2, k > 5 ? extend(f5, e5, i8x16.swizzle(t5, second)) : e5, bias);
    size += 4;
  }
  return size;
}

// @inline
function fitting(low: v128, high: v128, lowTable: v128, highTable: v128): v128 {
  return v128.and(i8x16.swizzle(lowTable, low), i8x16.swizzle(highTable, high));
}

/** The same for both nibbles of up to three bytes. */
// @inline
function scanBoth<Stride>(from: usize, to: usize, tables: usize, k: u32): usize {
  const mask = maskOf<Stride>(255);
  const nibble = maskOf<u8>(15);
  const bias = maskOf<u8>(127);
  const l0 = v128.load(tables, 0);
  const l1 = v128.load(tables, 16);
  const l2 = v128.load(tables, 32);
  const h0 = v128.load(tables, 48);
  const h1 = v128.load(tables, 64);
  const h2 = v128.load(tables, 80);
  let e1 = i8x16.splat(0);
  let e2 = e1;
  let size: usize = 0;
  for (let at = from; at < to; at += 32 * sizeof<Stride>()) {
    let bytes = sizeof<Stride>() === 1 ? v128.load(at) : gather<Stride>(at, mask);
    let low = v128.and(bytes, nibble);
    let high = v128.and(i16x8.shr_u(bytes, 4), nibble);
    const f1 = fitting(low, high, l0, h0);
    const f2 = k > 1 ? extend(e1, f1, fitting(low, high, l1, h1)) : f1;
    note(size, k > 2 ? extend(e2, f2, fitting(low, high, l2, h2)) : f2, bias);
    bytes = sizeof<Stride>() === 1 ? v128.load(at, 16) : gather<Stride>(at + 16 * sizeof<Stride>(), mask);
    low = v128.and(bytes, nibble);
    high = v128.and(i16x8.shr_u(bytes, 4), nibble);
    e1 = fitting(low, high, l0, h0);
    e2 = k > 1 ? extend(f1, e1, fitting(low, high, l1, h1)) : e1;
    note(size + 2, k > 2 ? extend(f2, e2, fitting(low, high, l2, h2)) : e2, bias);
    size += 4;
  }
  return size;
}

// Each shape is a function of its own, so that V8 compiles only those that are used. Sizes of types are the only
// numbers that can be fixed when compiling, so k is given as two of them.

function lowLoop<Stride, A, B>(from: usize, to: usize, tables: usize): usize {
  return scan<Stride>(from, to, tables, sizeof<A>() + sizeof<B>());
}

function bothLoop<Stride, A, B>(from: usize, to: usize, tables: usize): usize {
  return scanBoth<Stride>(from, to, tables, sizeof<A>() - sizeof<B>());
}

function scanBy<Stride>(from: usize, to: usize, tables: usize, k: u32, both: bool): usize {
  if (both && k === 1) return bothLoop<Stride, u16, u8>(from, to, tables);
  if (both && k === 2) return bothLoop<Stride, u32, u16>(from, to, tables);
  if (both) return bothLoop<Stride, u32, u8>(from, to, tables);
  if (k === 2) return lowLoop<Stride, u8, u8>(from, to, tables);
  if (k === 3) return lowLoop<Stride, u16, u8>(from, to, tables);
  if (k === 4) return lowLoop<Stride, u16, u16>(from, to, tables);
  if (k === 5) return lowLoop<Stride, u32, u8>(from, to, tables);
  return lowLoop<Stride, u32, u16>(from, to, tables);
}

/**
 * `tables` holds 16 bytes for each of the k low nibbles, and with `both` the high ones' from the fourth place on.
 * Returns the number of candidates.
 */
export function filterNibbles(from: usize, to: usize, tables: usize, stride: u32, k: u32, both: bool): u32 {
  // A bit marks the last of the k bytes.
  const lag = (k - 1) * stride;
  let size: usize;
  if (stride === 1) size = scanBy<u8>(from, to + lag, tables, k, both);
  else if (stride === 2) size = scanBy<u16>(from, to + lag, tables, k, both);
  else size = scanBy<u32>(from, to + lag, tables, k, both);
  return listCandidates(size, from - lag, stride);
}
