// Finds the starts at which the text agrees with one pattern in k chosen bytes.
import { listCandidates, maskOf, noteStep } from "./steps";

// @inline
function agree(at: usize, lane: usize, byte: v128): v128 {
  return i8x16.eq(v128.load(at + lane), byte);
}

// @inline
function scan(from: usize, to: usize, probes: usize, k: u32): usize {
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
    let a = agree(at + o0, 0, b0);
    let b = agree(at + o0, 16, b0);
    let c = agree(at + o0, 32, b0);
    let d = agree(at + o0, 48, b0);
    if (k > 1) {
      a = v128.and(a, agree(at + o1, 0, b1));
      b = v128.and(b, agree(at + o1, 16, b1));
      c = v128.and(c, agree(at + o1, 32, b1));
      d = v128.and(d, agree(at + o1, 48, b1));
    }
    if (k > 2) {
      a = v128.and(a, agree(at + o2, 0, b2));
      b = v128.and(b, agree(at + o2, 16, b2));
      c = v128.and(c, agree(at + o2, 32, b2));
      d = v128.and(d, agree(at + o2, 48, b2));
    }
    if (k > 3) {
      a = v128.and(a, agree(at + o3, 0, b3));
      b = v128.and(b, agree(at + o3, 16, b3));
      c = v128.and(c, agree(at + o3, 32, b3));
      d = v128.and(d, agree(at + o3, 48, b3));
    }
    if (k > 4) {
      a = v128.and(a, agree(at + o4, 0, b4));
      b = v128.and(b, agree(at + o4, 16, b4));
      c = v128.and(c, agree(at + o4, 32, b4));
      d = v128.and(d, agree(at + o4, 48, b4));
    }
    if (k > 5) {
      a = v128.and(a, agree(at + o5, 0, b5));
      b = v128.and(b, agree(at + o5, 16, b5));
      c = v128.and(c, agree(at + o5, 32, b5));
      d = v128.and(d, agree(at + o5, 48, b5));
    }
    size = noteStep(size, at, maskOf(a, b, c, d));
  }
  return size;
}

/** `probes` holds 8 offsets into the pattern, then the 8 bytes there. Returns the number of candidates. */
export function filterRareBytes(from: usize, to: usize, probes: usize, k: u32): u32 {
  if (k === 1) return listCandidates(scan(from, to, probes, 1));
  if (k === 2) return listCandidates(scan(from, to, probes, 2));
  if (k === 3) return listCandidates(scan(from, to, probes, 3));
  if (k === 4) return listCandidates(scan(from, to, probes, 4));
  if (k === 5) return listCandidates(scan(from, to, probes, 5));
  return listCandidates(scan(from, to, probes, 6));
}
