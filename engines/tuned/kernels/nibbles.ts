// Finds the positions at which the nibbles of k bytes in a row all fit one of eight teams of patterns.
import { BITMAP } from "../layout";
import { listCandidates } from "./bitmap";

/** The teams that fitted up to the byte before each lane. */
// @inline
function before(earlier: v128, teams: v128): v128 {
  return i8x16.shuffle(earlier, teams, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30);
}

/** Those of them that `table` lets go on with the lane's nibble. */
// @inline
function extend(earlier: v128, teams: v128, table: v128, nibbles: v128): v128 {
  return v128.and(before(earlier, teams), i8x16.swizzle(table, nibbles));
}

// @inline
function note(size: usize, teams: v128): void {
  store<u16>(size, ~i8x16.bitmask(i8x16.eq(teams, i8x16.splat(0))), BITMAP);
}

// @inline
function scan(from: usize, to: usize, tables: usize, k: u32): usize {
  // V8 would rebuild a constant vector at each use, so the mask comes from memory.
  const nibble = v128.load(tables, 0);
  const t0 = v128.load(tables, 16);
  const t1 = v128.load(tables, 32);
  const t2 = v128.load(tables, 48);
  const t3 = v128.load(tables, 64);
  const t4 = v128.load(tables, 80);
  const t5 = v128.load(tables, 96);
  // The last vector's teams after 1 to 5 bytes.
  let e1 = i8x16.splat(0);
  let e2 = e1;
  let e3 = e1;
  let e4 = e1;
  let e5 = e1;
  let size: usize = 0;
  // Two vectors a step, written out, since V8 does not unroll a loop of this size.
  for (let at = from; at < to + k - 1; at += 32) {
    const first = v128.and(v128.load(at), nibble);
    const f1 = i8x16.swizzle(t0, first);
    const f2 = extend(e1, f1, t1, first);
    const f3 = k > 2 ? extend(e2, f2, t2, first) : f2;
    const f4 = k > 3 ? extend(e3, f3, t3, first) : f3;
    const f5 = k > 4 ? extend(e4, f4, t4, first) : f4;
    note(size, k > 5 ? extend(e5, f5, t5, first) : f5);
    const second = v128.and(v128.load(at, 16), nibble);
    e1 = i8x16.swizzle(t0, second);
    e2 = extend(f1, e1, t1, second);
    e3 = k > 2 ? extend(f2, e2, t2, second) : e2;
    e4 = k > 3 ? extend(f3, e3, t3, second) : e3;
    e5 = k > 4 ? extend(f4, e4, t4, second) : e4;
    note(size + 2, k > 5 ? extend(f5, e5, t5, second) : e5);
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
function scanBoth(from: usize, to: usize, tables: usize, k: u32): usize {
  const nibble = v128.load(tables, 0);
  const l0 = v128.load(tables, 16);
  const l1 = v128.load(tables, 32);
  const l2 = v128.load(tables, 48);
  const h0 = v128.load(tables, 64);
  const h1 = v128.load(tables, 80);
  const h2 = v128.load(tables, 96);
  let e1 = i8x16.splat(0);
  let e2 = e1;
  let size: usize = 0;
  for (let at = from; at < to + k - 1; at += 32) {
    let bytes = v128.load(at);
    let low = v128.and(bytes, nibble);
    let high = v128.and(i16x8.shr_u(bytes, 4), nibble);
    const f1 = fitting(low, high, l0, h0);
    const f2 = k > 1 ? v128.and(before(e1, f1), fitting(low, high, l1, h1)) : f1;
    note(size, k > 2 ? v128.and(before(e2, f2), fitting(low, high, l2, h2)) : f2);
    bytes = v128.load(at, 16);
    low = v128.and(bytes, nibble);
    high = v128.and(i16x8.shr_u(bytes, 4), nibble);
    e1 = fitting(low, high, l0, h0);
    e2 = k > 1 ? v128.and(before(f1, e1), fitting(low, high, l1, h1)) : e1;
    note(size + 2, k > 2 ? v128.and(before(f2, e2), fitting(low, high, l2, h2)) : e2);
    size += 4;
  }
  return size;
}

/**
 * `tables` holds 16 bytes of 0x0f, then 16 bytes for each of the k low nibbles, and with `both` the high ones' from
 * the fourth place on. Returns the number of candidates.
 */
export function filterNibbles(from: usize, to: usize, tables: usize, k: u32, both: bool): u32 {
  let size: usize;
  if (both && k === 1) size = scanBoth(from, to, tables, 1);
  else if (both && k === 2) size = scanBoth(from, to, tables, 2);
  else if (both) size = scanBoth(from, to, tables, 3);
  else if (k === 2) size = scan(from, to, tables, 2);
  else if (k === 3) size = scan(from, to, tables, 3);
  else if (k === 4) size = scan(from, to, tables, 4);
  else if (k === 5) size = scan(from, to, tables, 5);
  else size = scan(from, to, tables, 6);
  // A bit marks the last of the k bytes.
  return listCandidates(size, from - (k - 1), 1);
}
