/**
 * QF, q-gram filtering: read the window's q-grams from the right, without overlap, for as long as the pattern
 * holds them all in one phase, that is, at offsets that are equal modulo q.
 *
 * 4,096 entries. At best q reads for each shift of m − q + 1, and O(nm) at worst. It needs only q bits of state
 * whatever the pattern's length, so it wins on long patterns.
 *
 * Source: Ďurian, Peltola, Salmela and Tarhio, "Bit-Parallel Search Algorithms for Long Patterns"; a
 * reconstruction.
 */
import type { Matcher, OnMatch, ParameterValues, SingleEngine } from "../core/types.js";
import { viewOf } from "../core/view.js";
import { inSlices } from "../shared/slices.js";
import { matchesAt, type PackedPatterns, packPatterns } from "../shared/verify.js";
import { GramTable, gramLength, qParameter } from "./gram-table.js";

const BITS = 12;

export const qf: SingleEngine = {
  id: "qf",
  unit: "byte",
  takes: "one",
  source: 'Ďurian, Peltola, Salmela and Tarhio, "Bit-Parallel Search Algorithms for Long Patterns"',
  parameters: qParameter,
  compile(pattern: Uint8Array, given: ParameterValues): Matcher {
    const q = gramLength(pattern, given);
    const phases = new GramTable(q, BITS);
    const view = viewOf(pattern);
    for (let j = 0; j + q <= pattern.length; j++) phases.entries[phases.hash(view, j)] |= 1 << (j % q);
    const packed = packPatterns([pattern]);
    return {
      tableBytes: phases.entries.byteLength,
      parameters: { q },
      scan: (text: DataView, onMatch: OnMatch): void =>
        inSlices(text.byteLength - pattern.length + 1, (from, to) =>
          search(text, packed, phases, from, to, onMatch),
        ),
    };
  },
};

function search(
  text: DataView,
  packed: PackedPatterns,
  phases: GramTable,
  from: number,
  to: number,
  onMatch: OnMatch,
): number {
  const { q, entries } = phases;
  const lastGram = packed.longest - q;
  for (let start = from; ; ) {
    let at = phases.seek(text, start + lastGram, to - 1 + lastGram, lastGram + 1);
    start = at - lastGram;
    if (start >= to) return start;
    let state = entries[phases.hit];
    while (state !== 0 && at - q >= start) {
      at -= q;
      state &= entries[phases.hash(text, at)];
    }
    // Every start up to the leftmost gram would hold all the grams that were read.
    for (; state !== 0 && start <= at; start++)
      if (matchesAt(packed, 0, text, text.byteLength, start)) onMatch(start, 0);
    start = at + 1;
  }
}
