// Finds the positions at which the low nibbles of k bytes in a row all fit one of eight teams of patterns.
import { BITMAP } from "../layout";
import { listCandidates } from "./bitmap";

// @inline
function teamsAt(at: usize, table: v128, nibble: v128): v128 {
  return i8x16.swizzle(table, v128.and(v128.load(at), nibble));
}

/** One bit for each of 16 positions. */
// @inline
function fits(
  at: usize,
  k: u32,
  nibble: v128,
  t0: v128,
  t1: v128,
  t2: v128,
  t3: v128,
  t4: v128,
  t5: v128,
): u32 {
  let teams = v128.and(teamsAt(at, t0, nibble), teamsAt(at + 1, t1, nibble));
  if (k > 2) teams = v128.and(teams, teamsAt(at + 2, t2, nibble));
  if (k > 3) teams = v128.and(teams, teamsAt(at + 3, t3, nibble));
  if (k > 4) teams = v128.and(teams, teamsAt(at + 4, t4, nibble));
  if (k > 5) teams = v128.and(teams, teamsAt(at + 5, t5, nibble));
  return ~i8x16.bitmask(i8x16.eq(teams, i8x16.splat(0)));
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
  let size: usize = 0;
  for (let at = from; at < to; at += 64) {
    store<u16>(size, fits(at, k, nibble, t0, t1, t2, t3, t4, t5), BITMAP);
    store<u16>(size, fits(at + 16, k, nibble, t0, t1, t2, t3, t4, t5), BITMAP + 2);
    store<u16>(size, fits(at + 32, k, nibble, t0, t1, t2, t3, t4, t5), BITMAP + 4);
    store<u16>(size, fits(at + 48, k, nibble, t0, t1, t2, t3, t4, t5), BITMAP + 6);
    size += 8;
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
  return listCandidates(size, from, 1);
}
