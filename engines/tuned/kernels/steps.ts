// The SIMD filters test 64 positions a step and note the steps that hold a candidate, without a branch.
import { CANDIDATES, STEPS } from "../layout";

/** One bit for each lane of four comparisons. */
// @inline
export function maskOf(a: v128, b: v128, c: v128, d: v128): u64 {
  const low = <u32>(i8x16.bitmask(a) | (i8x16.bitmask(b) << 16));
  const high = <u32>(i8x16.bitmask(c) | (i8x16.bitmask(d) << 16));
  return <u64>low | ((<u64>high) << 32);
}

/** Writes a step to the list, and keeps it unless its mask is empty. Returns the list's new size. */
// @inline
export function noteStep(size: usize, at: usize, mask: u64): usize {
  store<u64>(size, mask, STEPS);
  store<u32>(size, at, STEPS + 8);
  return size + (usize(mask !== 0) << 4);
}

/** Turns steps into candidates. Each round takes one bit from every step, so no branch depends on a mask. */
export function listCandidates(size: usize): u32 {
  let out: usize = 0;
  while (size !== 0) {
    let kept: usize = 0;
    for (let step: usize = 0; step < size; step += 16) {
      const mask = load<u64>(step, STEPS);
      const at = load<u32>(step, STEPS + 8);
      store<u32>(out, at + <u32>ctz(mask), CANDIDATES);
      out += 4;
      kept = noteStep(kept, at, mask & (mask - 1));
    }
    size = kept;
  }
  return out >> 2;
}
