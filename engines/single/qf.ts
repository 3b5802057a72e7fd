/**
 * QF, q-gram filtering: read the window's q-grams from the right, without overlap, for as long as the pattern holds
 * them all in one phase, that is, at offsets that are equal modulo q.
 *
 * 4,096 entries, or 16,384 for a long pattern. At best q reads for each shift of m − q + 1, and O(nm) at worst. It
 * needs only q bits of state whatever the pattern's length, so it wins on long patterns.
 *
 * Source: Ďurian, Peltola, Salmela and Tarhio, "Bit-Parallel Search Algorithms for Long Patterns"; a reconstruction.
 * They tune the table's size together with q, where this sizes it by the pattern's length.
 */
import type { Matcher, OnMatch, ParameterValues, SingleEngine } from "../core/types.js";
import { viewOf } from "../core/view.js";
import { GramSearch, gramLength, qParameter, slotsFor } from "./gram-table.js";

export const qf: SingleEngine = {
  id: "qf",
  unit: "byte",
  takes: "one",
  source: 'Ďurian, Peltola, Salmela and Tarhio, "Bit-Parallel Search Algorithms for Long Patterns"',
  parameters: qParameter,
  compile: (pattern: Uint8Array, given: ParameterValues): Matcher =>
    new Phases(pattern, gramLength(pattern, given)).matcher(),
};

/** An entry has a bit for each phase in which the pattern holds the gram. */
class Phases extends GramSearch {
  constructor(pattern: Uint8Array, q: number) {
    super(pattern, q, new Uint8Array(slotsFor(pattern)));
    const view = viewOf(pattern);
    for (let j = 0; j + q <= pattern.length; j++) this.entries[this.hash(view, j)] |= 1 << (j % q);
  }

  protected readWindow(text: DataView, start: number, last: number, onMatch: OnMatch): number {
    const { q, entries } = this;
    let at = start + this.lastGram;
    let state = entries[last];
    while (at - q >= start) {
      at -= q;
      state &= entries[this.hash(text, at)];
      if (state === 0) return at + 1;
    }
    // Every start up to the leftmost gram would hold all the grams that were read.
    for (let each = start; each <= at; each++) this.verify(text, each, onMatch);
    return at + 1;
  }
}
