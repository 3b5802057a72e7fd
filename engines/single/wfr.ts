/**
 * WFR, Weak Factor Recognition: read the window from the right, q bytes at a time, for as long as the hash of
 * all that has been read is the hash of some factor of the pattern.
 *
 * 65,536 entries. At best q reads for each shift of m − q + 1, and O(nm) at worst. It builds no automaton, and
 * wins on long patterns over small alphabets.
 *
 * Source: Cantone, Faro and Pavone, "Speeding Up String Matching by Weak Factor Recognition"; a reconstruction.
 */
import type { Matcher, OnMatch, ParameterValues, SingleEngine } from "../core/types.js";
import { viewOf } from "../core/view.js";
import { inSlices } from "../shared/slices.js";
import { matchesAt, type PackedPatterns, packPatterns } from "../shared/verify.js";
import { GramTable, gramLength, qParameter } from "./gram-table.js";

const BITS = 16;
/** For each byte read, the hash so far moves up by this many bits. */
const SHIFT = 2;
const MASK = 2 ** BITS - 1;

export const wfr: SingleEngine = {
  id: "wfr",
  unit: "byte",
  takes: "one",
  source: 'Cantone, Faro and Pavone, "Speeding Up String Matching by Weak Factor Recognition"',
  parameters: qParameter,
  compile(pattern: Uint8Array, given: ParameterValues): Matcher {
    const q = gramLength(pattern, given);
    const factors = new GramTable(q, BITS);
    const view = viewOf(pattern);
    // All but a factor's first eight bytes are shifted out of its hash.
    for (let last = 0; last + q <= pattern.length; last++) {
      for (let j = last, hash = 0; j >= 0 && j > last - BITS / SHIFT; j -= q) {
        hash = ((hash << (SHIFT * q)) + factors.hash(view, j)) & MASK;
        factors.entries[hash] = 1;
      }
    }
    const packed = packPatterns([pattern]);
    return {
      tableBytes: factors.entries.byteLength,
      parameters: { q },
      scan: (text: DataView, onMatch: OnMatch): void =>
        inSlices(text.byteLength - pattern.length + 1, (from, to) =>
          search(text, packed, factors, from, to, onMatch),
        ),
    };
  },
};

function search(
  text: DataView,
  packed: PackedPatterns,
  factors: GramTable,
  from: number,
  to: number,
  onMatch: OnMatch,
): number {
  const { q, entries } = factors;
  const lastGram = packed.longest - q;
  for (let start = from; ; ) {
    let at = factors.seek(text, start + lastGram, to - 1 + lastGram, lastGram + 1);
    start = at - lastGram;
    if (start >= to) return start;
    let hash = factors.hit;
    while (entries[hash] !== 0 && at - q >= start) {
      at -= q;
      hash = ((hash << (SHIFT * q)) + factors.hash(text, at)) & MASK;
    }
    const isFactor = entries[hash] !== 0;
    if (isFactor && matchesAt(packed, 0, text, text.byteLength, start)) onMatch(start, 0);
    start = isFactor ? start + 1 : at + 1;
  }
}
