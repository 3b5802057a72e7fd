// Finds the positions at which the low nibbles of k bytes in a row all fit one of eight teams of patterns.
import { listCandidates, maskOf, noteStep } from "./steps";

// @inline
function teamsAt(at: usize, offset: usize, table: v128, nibble: v128): v128 {
  return i8x16.swizzle(table, v128.and(v128.load(at + offset), nibble));
}

/** Lanes are all ones where no team fits. */
// @inline
function misfits(
  at: usize,
  lane: usize,
  k: u32,
  nibble: v128,
  t0: v128,
  t1: v128,
  t2: v128,
  t3: v128,
  t4: v128,
  t5: v128,
): v128 {
  let teams = v128.and(teamsAt(at, lane, t0, nibble), teamsAt(at, lane + 1, t1, nibble));
  if (k > 2) teams = v128.and(teams, teamsAt(at, lane + 2, t2, nibble));
  if (k > 3) teams = v128.and(teams, teamsAt(at, lane + 3, t3, nibble));
  if (k > 4) teams = v128.and(teams, teamsAt(at, lane + 4, t4, nibble));
  if (k > 5) teams = v128.and(teams, teamsAt(at, lane + 5, t5, nibble));
  return i8x16.eq(teams, i8x16.splat(0));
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
    const mask = maskOf(
      misfits(at, 0, k, nibble, t0, t1, t2, t3, t4, t5),
      misfits(at, 16, k, nibble, t0, t1, t2, t3, t4, t5),
      misfits(at, 32, k, nibble, t0, t1, t2, t3, t4, t5),
      misfits(at, 48, k, nibble, t0, t1, t2, t3, t4, t5),
    );
    size = noteStep(size, at, ~mask);
  }
  return size;
}

/** `tables` holds 16 bytes of 0x0f, then 16 bytes for each of the k. Returns the number of candidates. */
export function filterNibbles(from: usize, to: usize, tables: usize, k: u32): u32 {
  if (k === 2) return listCandidates(scan(from, to, tables, 2));
  if (k === 3) return listCandidates(scan(from, to, tables, 3));
  if (k === 4) return listCandidates(scan(from, to, tables, 4));
  if (k === 5) return listCandidates(scan(from, to, tables, 5));
  return listCandidates(scan(from, to, tables, 6));
}
