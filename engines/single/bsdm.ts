/**
 * BSDM, Backward SNR DAWG Matching: take the pattern's longest stretch in which no q-gram repeats. Its suffix
 * automaton is only a table of each gram's position: the window's last gram says which prefix of the stretch could
 * end there, and the bytes before it are compared with that prefix.
 *
 * 4,096 entries, or 16,384 for a long pattern. At best q reads for each shift of the stretch's length, and O(nm) at
 * worst. It wins on patterns of middling length, and gains little from long ones, since repeats end the stretch.
 *
 * Source: Faro and Lecroq, "A Fast Suffix Automata Based Algorithm for Exact Online String Matching"; a
 * reconstruction. SMART's table has up to 65,536 slots. Grams that share a slot count as a repeat, so the stretch
 * may be shorter here.
 */
import type { Matcher, OnMatch, ParameterValues, SingleEngine } from "../core/types.js";
import { viewOf } from "../core/view.js";
import { GramSearch, gramLength, qParameter, slotsFor } from "./gram-table.js";

export const bsdm: SingleEngine = {
  id: "bsdm",
  unit: "byte",
  takes: "one",
  source: 'Faro and Lecroq, "A Fast Suffix Automata Based Algorithm for Exact Online String Matching"',
  parameters: qParameter,
  compile: (pattern: Uint8Array, given: ParameterValues): Matcher =>
    new Places(pattern, gramLength(pattern, given)).matcher(),
};

/** An entry is its gram's place in the stretch, from 1. */
class Places extends GramSearch {
  private readonly stretch: Uint8Array;

  constructor(pattern: Uint8Array, q: number) {
    super(pattern, q, new Uint16Array(slotsFor(pattern)));
    const { entries } = this;
    const view = viewOf(pattern);
    // The table first marks the grams from `first` to j, which all differ.
    const grams = pattern.length - q + 1;
    let first = 0;
    this.step = 0;
    for (let j = 0; j < grams; j++) {
      const hash = this.hash(view, j);
      while (entries[hash] !== 0) entries[this.hash(view, first++)] = 0;
      entries[hash] = 1;
      if (j - first < this.step) continue;
      this.step = j + 1 - first;
      this.lastGram = j;
    }
    while (first < grams) entries[this.hash(view, first++)] = 0;
    const begin = this.lastGram + 1 - this.step;
    for (let j = 0; j < this.step; j++) entries[this.hash(view, begin + j)] = j + 1;
    this.stretch = Uint8Array.from(pattern.subarray(begin, begin + this.step));
  }

  override matcher(): Matcher {
    return { ...super.matcher(), facts: { stretch: this.step } };
  }

  protected readWindow(text: DataView, start: number, last: number, onMatch: OnMatch): number {
    const { stretch, step } = this;
    // The gram can end only one prefix of the stretch.
    const prefix = this.entries[last];
    const begin = start + this.lastGram + 1 - prefix;
    for (let j = prefix - 2; j >= 0; j--) if (text.getUint8(begin + j) !== stretch[j]) return start + step;
    if (prefix < step) return start + step - prefix;
    this.verify(text, start, onMatch);
    return start + step;
  }
}
