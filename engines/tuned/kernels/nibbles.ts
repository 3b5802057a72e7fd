// Finds the positions at which the low nibbles of k bytes in a row all fit one of eight teams of patterns.
import { BITMAP } from "../layout";
import { listCandidates } from "./bitmap";

/** The teams that fitted up to the byte before each lane, and that `table` lets go on with its nibble. */
// @inline
function extend(earlier: v128, teams: v128, table: v128, nibbles: v128): v128 {
  const moved = i8x16.shuffle(earlier, teams, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30);
  return v128.and(moved, i8x16.swizzle(table, nibbles));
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

/** `tables` holds 16 bytes of 0x0f, then 16 bytes for each of the k. Returns the number of candidates. */
export function filterNibbles(from: usize, to: usize, tables: usize, k: u32): u32 {
  let size: usize;
  if (k === 2) size = scan(from, to, tables, 2);
  else if (k === 3) size = scan(from, to, tables, 3);
  else if (k === 4) size = scan(from, to, tables, 4);
  else if (k === 5) size = scan(from, to, tables, 5);
  else size = scan(from, to, tables, 6);
  // A bit marks the last of the k bytes.
  return listCandidates(size, from - (k - 1), 1);
}
