/**
 * Sunday's Quick Search: compare left to right, and shift by the byte just past the window.
 *
 * A table of 256 entries. About 2n/(m + 1) reads on a large alphabet, and O(nm) at worst. Its shifts are
 * one longer than Horspool's, which tells most on short patterns.
 *
 * Source: Sunday, "A Very Fast Substring Search Algorithm".
 */
import type { Matcher, OnMatch, SingleEngine } from "../core/types.js";
import { agrees } from "../shared/bytewise.js";
import { badByteShifts } from "./shifts.js";

export const sunday: SingleEngine = {
  id: "sunday",
  unit: "byte",
  takes: "one",
  source: 'Sunday, "A Very Fast Substring Search Algorithm"',
  compile(pattern: Uint8Array): Matcher {
    const shifts = badByteShifts(pattern, pattern.length);
    return {
      tableBytes: shifts.byteLength,
      scan: (text: DataView, onMatch: OnMatch): void => search(text, pattern, shifts, onMatch),
    };
  },
};

function search(text: DataView, pattern: Uint8Array, shifts: Int32Array, onMatch: OnMatch): void {
  const m = pattern.length;
  const n = text.byteLength;
  const first = pattern[0];
  let past = m;
  for (;;) {
    past = skipToFirstByte(text, shifts, first, m, past, n);
    if (past >= n) break;
    if (agrees(text, past - m, pattern, 1, m)) onMatch(past - m, 0);
    past += shifts[text.getUint8(past)];
  }
  // The last window has no byte after it.
  if (past === n && agrees(text, n - m, pattern, 0, m)) onMatch(n - m, 0);
}

/** Shifts the window that ends before `past` until it begins with `byte`, or no byte follows it. */
function skipToFirstByte(
  text: DataView,
  shifts: Int32Array,
  byte: number,
  m: number,
  past: number,
  n: number,
): number {
  while (past < n && text.getUint8(past - m) !== byte) past += shifts[text.getUint8(past)];
  return past;
}
