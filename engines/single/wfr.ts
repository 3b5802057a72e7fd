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
import { GramSearch, gramLength, qParameter } from "./gram-table.js";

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
  compile: (pattern: Uint8Array, given: ParameterValues): Matcher =>
    new Factors(pattern, gramLength(pattern, given)).matcher(),
};

class Factors extends GramSearch {
  constructor(pattern: Uint8Array, q: number) {
    super(pattern, q, new Uint8Array(2 ** BITS));
    const view = viewOf(pattern);
    // All but a factor's first eight bytes are shifted out of its hash.
    for (let last = 0; last + q <= pattern.length; last++) {
      for (let j = last, hash = 0; j >= 0 && j > last - BITS / SHIFT; j -= q) {
        hash = this.extended(hash, view, j);
        this.entries[hash] = 1;
      }
    }
  }

  /** The hash of a factor once the gram at `at` is put before it. */
  private extended(hash: number, text: DataView, at: number): number {
    return ((hash << (SHIFT * this.q)) + this.hash(text, at)) & MASK;
  }

  protected readWindow(text: DataView, start: number, last: number, onMatch: OnMatch): number {
    const { q, entries } = this;
    for (let at = start + this.lastGram - q, hash = last; at >= start; at -= q) {
      hash = this.extended(hash, text, at);
      if (entries[hash] === 0) return at + 1;
    }
    this.verify(text, start, onMatch);
    return start + 1;
  }
}
