/**
 * Backward Nondeterministic DAWG Matching: read the window right to left while what has been read is a
 * factor of the pattern, one bit for each place where it may lie. Shift to the longest prefix seen.
 *
 * A table of 256 words. About n·log(m)/m reads, the logarithm to the alphabet's size, and O(nm) at worst.
 * It wins on small alphabets. A pattern beyond 32 bytes is filtered on its first 32, so shifts stop
 * growing there.
 *
 * Source: Navarro and Raffinot, "A Bit-Parallel Approach to Suffix Automata: Fast Extended String Matching".
 */
import type { Matcher, OnMatch, SingleEngine } from "../core/types.js";
import { agrees } from "../shared/bytewise.js";
import { failureFunction } from "./kmp.js";

export const bndm: SingleEngine = {
  id: "bndm",
  unit: "byte",
  takes: "one",
  source: 'Navarro and Raffinot, "A Bit-Parallel Approach to Suffix Automata: Fast Extended String Matching"',
  compile(pattern: Uint8Array): Matcher {
    const prefix = pattern.subarray(0, 32);
    const w = prefix.length;
    // Pattern byte 0 takes the sign bit, so that a prefix shows as a negative state and then drops out.
    const masks = new Int32Array(256);
    for (let j = 0; j < w; j++) masks[prefix[j]] |= 1 << (31 - j);
    const period = w - failureFunction(prefix)[w - 1];
    return {
      tableBytes: masks.byteLength,
      scan: (text: DataView, onMatch: OnMatch): void => search(text, pattern, w, masks, period, onMatch),
    };
  },
};

function search(
  text: DataView,
  pattern: Uint8Array,
  w: number,
  masks: Int32Array,
  period: number,
  onMatch: OnMatch,
): void {
  const m = pattern.length;
  const last = text.byteLength - m;
  for (let s = 0; ; s += period) {
    s = findPrefix(text, masks, w, s, last);
    if (s > last) return;
    if (agrees(text, s, pattern, w, m)) onMatch(s, 0);
  }
}

/** The first start from `s` of the pattern's first w bytes, or one past `last`. */
function findPrefix(text: DataView, masks: Int32Array, w: number, s: number, last: number): number {
  while (s <= last) {
    let j = (w - 1) | 0;
    let shift = w;
    let state = 0;
    // Four windows a turn while they end at once, since V8 checks the view and the table anew on each turn of a loop.
    while (s <= last) {
      state = masks[text.getUint8((s + j) | 0)];
      if (state !== 0) break;
      s = (s + w) | 0;
      if (s > last) break;
      state = masks[text.getUint8((s + j) | 0)];
      if (state !== 0) break;
      s = (s + w) | 0;
      if (s > last) break;
      state = masks[text.getUint8((s + j) | 0)];
      if (state !== 0) break;
      s = (s + w) | 0;
      if (s > last) break;
      state = masks[text.getUint8((s + j) | 0)];
      if (state !== 0) break;
      s = (s + w) | 0;
    }
    if (state === 0) break;
    while (state !== 0) {
      if (j === 0) return s;
      // Takes j when the state is negative, without a branch.
      shift ^= (shift ^ j) & (state >> 31);
      state <<= 1;
      if (state === 0) break;
      state &= masks[text.getUint8(s + --j)];
    }
    s += shift;
  }
  return s;
}
