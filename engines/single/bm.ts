/**
 * Boyer–Moore: compare right to left, and shift by the larger of the bad-character and good-suffix rules.
 *
 * Tables of 256 and m + 1 entries. About n/m reads on a large alphabet, O(n) when the pattern is absent,
 * and O(nm) when it occurs everywhere. The second rule pays on small alphabets.
 *
 * Source: Boyer and Moore, "A Fast String Searching Algorithm".
 */
import type { Matcher, OnMatch, SingleEngine } from "../core/types.js";
import { suffixAgreements } from "../shared/suffix-agreements.js";
import { badByteShifts, skipToLastByte } from "./shifts.js";

export const bm: SingleEngine = {
  id: "bm",
  unit: "byte",
  takes: "one",
  source: 'Boyer and Moore, "A Fast String Searching Algorithm"',
  compile(pattern: Uint8Array): Matcher {
    const badByte = badByteShifts(pattern, pattern.length - 1);
    const goodSuffix = goodSuffixShifts(pattern);
    return {
      tableBytes: badByte.byteLength + goodSuffix.byteLength,
      scan: (text: DataView, onMatch: OnMatch): void => search(text, pattern, badByte, goodSuffix, onMatch),
    };
  },
};

/**
 * By the number of bytes matched: the least shift that agrees with them and does not bring the same
 * pattern byte back to the place that differed. Entry m is the period.
 */
export function goodSuffixShifts(pattern: Uint8Array): Int32Array {
  const m = pattern.length;
  const agreement = suffixAgreements(pattern);
  const shifts = new Int32Array(m + 1);
  for (let matched = 0, period = m; matched <= m; matched++) {
    if (matched < m && agreement[m - matched] === matched) period = m - matched;
    shifts[matched] = period;
  }
  for (let u = 1; u < m; u++) shifts[agreement[u]] = Math.min(shifts[agreement[u]], u);
  return shifts;
}

function search(
  text: DataView,
  pattern: Uint8Array,
  badByte: Int32Array,
  goodSuffix: Int32Array,
  onMatch: OnMatch,
): void {
  const n = text.byteLength;
  const last = pattern.length - 1;
  const lastByte = pattern[last];
  let end = last;
  for (;;) {
    // Where the last byte differs, the bad-character shift is never the smaller, so it alone is used.
    end = skipToLastByte(text, badByte, lastByte, end, n);
    if (end >= n) return;
    let matched = 1;
    let c = 0;
    for (; matched <= last; matched++) {
      c = text.getUint8(end - matched);
      if (c !== pattern[last - matched]) break;
    }
    if (matched > last) {
      onMatch(end - last, 0);
      end += goodSuffix[matched];
    } else {
      // The maximum without a branch, which would be mispredicted on small alphabets.
      const excess = badByte[c] - matched - goodSuffix[matched];
      end += goodSuffix[matched] + (excess & ~(excess >> 31));
    }
  }
}
