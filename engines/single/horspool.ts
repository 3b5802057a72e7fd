/**
 * Horspool: Boyer–Moore with one rule, a shift chosen by the window's last byte.
 *
 * A table of 256 entries. About n/m reads on a large alphabet, and O(nm) at worst. Shifts cannot
 * average much more than the alphabet's size, so it gains little from long patterns on DNA.
 *
 * Source: Horspool, "Practical Fast Searching in Strings".
 */
import type { Matcher, OnMatch, SingleEngine } from "../core/types.js";
import { agrees } from "../shared/bytewise.js";
import { badByteShifts, skipToLastByte } from "./shifts.js";

export const horspool: SingleEngine = {
  id: "horspool",
  unit: "byte",
  takes: "one",
  source: 'Horspool, "Practical Fast Searching in Strings"',
  compile(pattern: Uint8Array): Matcher {
    const shifts = badByteShifts(pattern, pattern.length - 1);
    return {
      tableBytes: shifts.byteLength,
      scan: (text: DataView, onMatch: OnMatch): void => search(text, pattern, shifts, onMatch),
    };
  },
};

function search(text: DataView, pattern: Uint8Array, shifts: Int32Array, onMatch: OnMatch): void {
  const n = text.byteLength;
  const last = pattern.length - 1;
  const lastByte = pattern[last];
  const shift = shifts[lastByte];
  for (let end = last; ; end += shift) {
    end = skipToLastByte(text, shifts, lastByte, end, n);
    if (end >= n) return;
    if (agrees(text, end - last, pattern, 0, last)) onMatch(end - last, 0);
  }
}
