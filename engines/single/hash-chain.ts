/**
 * Hash Chain: read the window's q-grams from the right, without overlap. The entry of each gram's hash has a bit
 * for the hash of every gram that comes just before it in the pattern, so the chain breaks at a pair of
 * neighbours that the pattern lacks, even where it holds both.
 *
 * 4,096 entries. At best q reads for each shift of m − q + 1, and O(nm) at worst. It wins on long patterns, whose
 * single grams are common.
 *
 * Source: Palmer, Faro and Scafiti, "Efficient Online String Matching Through Linked Weak Factors"; a
 * reconstruction.
 */
import type { Matcher, OnMatch, ParameterValues, SingleEngine } from "../core/types.js";
import { viewOf } from "../core/view.js";
import { GramSearch, gramLength, qParameter } from "./gram-table.js";

const BITS = 12;

export const hashChain: SingleEngine = {
  id: "hash-chain",
  unit: "byte",
  takes: "one",
  source: 'Palmer, Faro and Scafiti, "Efficient Online String Matching Through Linked Weak Factors"',
  parameters: qParameter,
  compile: (pattern: Uint8Array, given: ParameterValues): Matcher =>
    new Links(pattern, gramLength(pattern, given)).matcher(),
};

class Links extends GramSearch {
  /** The hash of the leftmost gram that a whole match reads. */
  private readonly chainEnd: number;

  constructor(pattern: Uint8Array, q: number) {
    super(pattern, q, new Int32Array(2 ** BITS));
    const { entries } = this;
    const m = pattern.length;
    const view = viewOf(pattern);
    // A shift takes the low five bits of a hash, which are its link.
    for (let j = q; j + q <= m; j++) entries[this.hash(view, j)] |= 1 << this.hash(view, j - q);
    // The first grams follow nothing, and need only an entry.
    for (let j = 0; j < q && j + q <= m; j++) entries[this.hash(view, j)] ||= 1 << ~this.hash(view, j);
    this.chainEnd = this.hash(view, m % q);
  }

  protected readWindow(text: DataView, start: number, last: number, onMatch: OnMatch): number {
    const { q, entries } = this;
    let hash = last;
    for (let at = start + this.lastGram - q; at >= start; at -= q) {
      const allowed = entries[hash];
      hash = this.hash(text, at);
      if ((allowed & (1 << hash)) === 0) return at + 1;
    }
    if (hash === this.chainEnd) this.verify(text, start, onMatch);
    return start + 1;
  }
}
