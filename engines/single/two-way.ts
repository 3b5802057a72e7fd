/**
 * Two-Way: cut the pattern at a critical point. Compare the right part from left to right, and shift past a
 * difference. If it agrees, compare the left part from right to left, and shift by the period.
 *
 * No tables, and under 2n reads on any text. It skips little on ordinary text, so it wins only where memory or
 * the worst case matters.
 *
 * Source: Crochemore and Perrin, "Two-Way String-Matching"; a reconstruction.
 */
import type { Matcher, OnMatch, SingleEngine } from "../core/types.js";

interface Factorisation {
  /** Where the right part begins. */
  readonly cut: number;
  /** The shift after the right part has agreed. */
  readonly period: number;
  /** How much of the window's start is known to agree after that shift. */
  readonly memory: number;
}

export const twoWay: SingleEngine = {
  id: "two-way",
  unit: "byte",
  takes: "one",
  source: 'Crochemore and Perrin, "Two-Way String-Matching"',
  compile(pattern: Uint8Array): Matcher {
    const parts = factorise(pattern);
    return {
      tableBytes: 0,
      facts: { cut: parts.cut, period: parts.period },
      scan: (text: DataView, onMatch: OnMatch): void => search(text, pattern, parts, onMatch),
    };
  },
};

/** The start and the period of the suffix that sorts last, in the letters' order or with −1 in its reverse. */
function maximalSuffix(pattern: Uint8Array, order: 1 | -1): { cut: number; period: number } {
  let cut = 0;
  let period = 1;
  for (let j = 1; j < pattern.length; j++) {
    const difference = order * (pattern[j] - pattern[j - period]);
    if (difference < 0) period = j + 1 - cut;
    else if (difference > 0) {
      cut = j - ((j - cut) % period);
      j = cut;
      period = 1;
    }
  }
  return { cut, period };
}

function factorise(pattern: Uint8Array): Factorisation {
  const m = pattern.length;
  const [a, b] = [maximalSuffix(pattern, 1), maximalSuffix(pattern, -1)];
  const { cut, period } = a.cut > b.cut ? a : b;
  const isPeriodic = pattern.subarray(0, cut).every((byte, j) => byte === pattern[j + period]);
  return isPeriodic
    ? { cut, period, memory: m - period }
    : { cut, period: Math.max(cut, m - cut) + 1, memory: 0 };
}

/** The first position from `from` up to `end` that holds `byte`, or `end`. These are the shifts by one. */
function findByte(text: DataView, byte: number, from: number, end: number): number {
  let at = from | 0;
  // Four bytes a turn, since V8 checks the view anew on each turn of a loop.
  while (at < end) {
    if (text.getUint8(at) === byte || ++at === end) break;
    if (text.getUint8(at) === byte || ++at === end) break;
    if (text.getUint8(at) === byte || ++at === end) break;
    if (text.getUint8(at) === byte) break;
    at++;
  }
  return at;
}

function search(
  text: DataView,
  pattern: Uint8Array,
  { cut, period, memory }: Factorisation,
  onMatch: OnMatch,
): void {
  const m = pattern.length;
  const last = text.byteLength - m;
  for (let start = 0, known = 0; start <= last; ) {
    let j = Math.max(cut, known);
    if (known === 0) {
      start = findByte(text, pattern[cut], start + cut, last + cut + 1) - cut;
      if (start > last) return;
      j++;
    }
    while (j < m && text.getUint8(start + j) === pattern[j]) j++;
    if (j < m) {
      start += j - cut + 1;
      known = 0;
      continue;
    }
    j = cut;
    while (j > known && text.getUint8(start + j - 1) === pattern[j - 1]) j--;
    if (j <= known) onMatch(start, 0);
    start += period;
    known = memory;
  }
}
