/** The matcher of a paper's algorithm: one filter, no plan, and whatever the filter passes is verified. */
import type { Hints, OnMatch, ParameterValues } from "../core/types.js";
import { bytesOf } from "../core/view.js";
import type { Filter } from "./filters/filter.js";
import { PatternSet } from "./pattern-set.js";
import { Halving } from "./scanning/guard.js";
import { KernelMatcher } from "./scanning/kernel-matcher.js";
import type { OnBlock, Scanner } from "./scanning/scanner.js";
import { buildScanner } from "./scanning/table-builder.js";

export class FixedMatcher extends KernelMatcher {
  readonly tableBytes: number;
  readonly parameters: ParameterValues;
  private readonly scanner: Scanner;

  /** `filterFor` is told how many of the patterns are distinct. */
  constructor(patterns: readonly Uint8Array[], filterFor: (count: number) => Filter, { sample }: Hints) {
    super(new PatternSet(patterns));
    const end = this.set.distinct.length;
    this.scanner = buildScanner(this.set, () => [{ first: 0, end, filter: filterFor(end) }]);
    if (sample !== undefined) this.scanner.prepareFor(sample);
    this.tableBytes = this.scanner.tables.length - this.set.bytes.length;
    this.parameters = this.scanner.parameters;
  }

  protected run(text: DataView, _onMatch: OnMatch, onBlock: OnBlock): void {
    this.scanner.scan(bytesOf(text), (blockBytes) => new Halving(blockBytes), onBlock);
  }
}
