/** What the matchers of the WebAssembly engines share: a block's list of matches becomes calls, or a count. */
import type { CountingMatcher } from "../../core/collect.js";
import type { OnMatch } from "../../core/types.js";
import type { PatternSet } from "../pattern-set.js";
import { countAll, reportAll } from "./match-list.js";
import type { OnBlock } from "./scanner.js";

export abstract class KernelMatcher implements CountingMatcher {
  constructor(protected readonly set: PatternSet) {}

  scan(text: DataView, onMatch: OnMatch): void {
    this.run(text, onMatch, (words, found, origin) => reportAll(this.set, words, found, origin, onMatch));
  }

  /** The number of matches, without a call for each. */
  count(text: DataView): number {
    let total = 0;
    this.run(
      text,
      () => total++,
      (words, found) => {
        total += countAll(this.set, words, found);
      },
    );
    return total;
  }

  /** Each match goes either to `onMatch` or, in a list, to `onBlock`. */
  protected abstract run(text: DataView, onMatch: OnMatch, onBlock: OnBlock): void;
}
