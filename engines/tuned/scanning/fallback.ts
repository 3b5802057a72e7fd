/** The Aho-Corasick automaton that reads the stretches on which verification costs too much. One for each matcher. */
import { upperCased } from "../../core/folding.js";
import type { OnMatch } from "../../core/types.js";
import { viewOf } from "../../core/view.js";
import { Automaton } from "../../shared/automaton.js";
import { inSlices } from "../../shared/slices.js";
import type { PatternSet } from "../pattern-set.js";

/** About what the automaton costs to build, in comparisons for each byte of the patterns. */
const BUILD_COST = 32;

export class Fallback {
  /** Comparisons allowed beyond the budget, once, so that a short bad stretch builds no automaton. */
  reserve: number;
  private automaton: Automaton | undefined;

  constructor(readonly set: PatternSet) {
    this.reserve = Math.min(BUILD_COST * set.bytes.length, 2 ** 30);
  }

  get tableBytes(): number {
    return this.automaton?.tableBytes ?? 0;
  }

  /** Reports the matches that start in [from, to), in linear time. */
  read(text: DataView, from: number, to: number, onMatch: OnMatch): void {
    this.automaton ??= new Automaton(this.set.list());
    const { automaton, set } = this;
    // The automaton counts in 31 bits, which a view of the stretch alone allows in any text.
    const span = to - from;
    const length = Math.min(span + set.longest - 1, text.byteLength - from);
    const stretch = new Uint8Array(text.buffer, text.byteOffset + from, length);
    const view = viewOf(set.ignoresCase ? upperCased(stretch) : stretch);
    const shifted: OnMatch = (start, pattern) => {
      if (start < span) onMatch(from + start, pattern);
    };
    let state = 0;
    inSlices(length, (at, end) => {
      state = automaton.run(view, at, end, state, shifted);
      return end;
    });
  }
}
