// Finds the starts at which the text agrees with one pattern in k chosen bytes, 64 starts a step.
import { BITMAP } from "../layout";
import { listCandidates } from "./bitmap";

// @inline
function agree(at: usize, byte: v128): v128 {
  return i8x16.eq(v128.load(at), byte);
}

/** Three probes at the given addresses, of which the first k count. */
// @inline
function agreeAll(k: i32, lane: usize, a0: usize, a1: usize, a2: usize, b0: v128, b1: v128, b2: v128): v128 {
  let all = agree(a0 + lane, b0);
  if (k > 1) all = v128.and(all, agree(a1 + lane, b1));
  if (k > 2) all = v128.and(all, agree(a2 + lane, b2));
  return all;
}

// @inline
function scan(from: usize, to: usize, probes: usize, k: i32): usize {
  const o0 = <usize>load<u8>(probes, 0);
  const o1 = <usize>load<u8>(probes, 1);
  const o2 = <usize>load<u8>(probes, 2);
  const o3 = <usize>load<u8>(probes, 3);
  const o4 = <usize>load<u8>(probes, 4);
  const o5 = <usize>load<u8>(probes, 5);
  const b0 = v128.load8_splat(probes, 8);
  const b1 = v128.load8_splat(probes, 9);
  const b2 = v128.load8_splat(probes, 10);
  const b3 = v128.load8_splat(probes, 11);
  const b4 = v128.load8_splat(probes, 12);
  const b5 = v128.load8_splat(probes, 13);
  let size: usize = 0;
  for (let at = from; at < to; at += 64) {
    // Written out four times, and stored each time, or V8 does all the loads first and runs out of registers.
    let all = agreeAll(k, 0, at + o0, at + o1, at + o2, b0, b1, b2);
    if (k > 3) all = v128.and(all, agreeAll(k - 3, 0, at + o3, at + o4, at + o5, b3, b4, b5));
    store<u16>(size, i8x16.bitmask(all), BITMAP);
    all = agreeAll(k, 16, at + o0, at + o1, at + o2, b0, b1, b2);
    if (k > 3) all = v128.and(all, agreeAll(k - 3, 16, at + o3, at + o4, at + o5, b3, b4, b5));
    store<u16>(size, i8x16.bitmask(all), BITMAP + 2);
    all = agreeAll(k, 32, at + o0, at + o1, at + o2, b0, b1, b2);
    if (k > 3) all = v128.and(all, agreeAll(k - 3, 32, at + o3, at + o4, at + o5, b3, b4, b5));
    store<u16>(size, i8x16.bitmask(all), BITMAP + 4);
    all = agreeAll(k, 48, at + o0, at + o1, at + o2, b0, b1, b2);
    if (k > 3) all = v128.and(all, agreeAll(k - 3, 48, at + o3, at + o4, at + o5, b3, b4, b5));
    store<u16>(size, i8x16.bitmask(all), BITMAP + 6);
    size += 8;
  }
  return size;
}

/** `probes` holds 8 offsets into the pattern, then the 8 bytes there. Returns the number of candidates. */
export function filterRareBytes(from: usize, to: usize, probes: usize, k: i32): u32 {
  let size: usize;
  if (k === 1) size = scan(from, to, probes, 1);
  else if (k === 2) size = scan(from, to, probes, 2);
  else if (k === 3) size = scan(from, to, probes, 3);
  else if (k === 4) size = scan(from, to, probes, 4);
  else if (k === 5) size = scan(from, to, probes, 5);
  else size = scan(from, to, probes, 6);
  return listCandidates(size, from, 1);
}
