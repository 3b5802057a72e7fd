// Copies text with its ASCII letters in upper case.
import { pinnedLanes } from "./gram";

/** Adding the bias brings a to z, and nothing else, below the bound. */
// @inline
function folded(bytes: v128, bias: v128, bound: v128, bit: v128): v128 {
  return v128.xor(bytes, v128.and(i8x16.gt_s(bound, i8x16.add(bytes, bias)), bit));
}

/** `target` may be `source`. Up to 63 further bytes are written. */
export function fold(target: usize, source: usize, length: usize): void {
  const bias = pinnedLanes(0x01010101 * (128 - 97));
  const bound = pinnedLanes(<u32>0x01010101 * (128 + 26));
  const bit = pinnedLanes(0x20202020);
  for (let from = source, to = target; from < source + length; from += 64, to += 64) {
    v128.store(to, folded(v128.load(from), bias, bound, bit));
    v128.store(to, folded(v128.load(from, 16), bias, bound, bit), 16);
    v128.store(to, folded(v128.load(from, 32), bias, bound, bit), 32);
    v128.store(to, folded(v128.load(from, 48), bias, bound, bit), 48);
  }
}
