/** The matcher of `auto` and `simd`: it plans, scans within a budget, and plans again when that would pay. */
import type { Hints, OnMatch, ParameterValues } from "../core/types.js";
import { bytesOf } from "../core/view.js";
import type { Proposer } from "./filters/filter.js";
import { PatternSet } from "./pattern-set.js";
import { choosePlan } from "./planning/planner.js";
import { Replanning } from "./planning/replanning.js";
import { Budget } from "./scanning/budget.js";
import { Fallback } from "./scanning/fallback.js";
import { KernelMatcher } from "./scanning/kernel-matcher.js";
import type { OnBlock, Scanner } from "./scanning/scanner.js";
import { buildScanner } from "./scanning/table-builder.js";
import { checkKernels } from "./scanning/workspace.js";

export interface Method {
  /** One of them must have a filter for any set that the engine takes. */
  readonly proposers: readonly Proposer[];
  /** The patterns are in upper case, and the text is read as if it were. */
  readonly ignoresCase?: boolean;
}

export class TunedMatcher extends KernelMatcher {
  private scanner: Scanner | undefined;
  private readonly replanning: Replanning;
  private readonly fallback: Fallback;

  constructor(
    patterns: readonly Uint8Array[],
    private readonly method: Method,
    hints: Hints,
  ) {
    // Where the kernels cannot run, that is said now and not at the first scan.
    checkKernels();
    super(new PatternSet(patterns, method.ignoresCase));
    this.fallback = new Fallback(this.set);
    this.replanning = new Replanning(this.set, hints);
    if (hints.sample !== undefined) this.plan(hints.sample).prepareFor(hints.sample);
  }

  get tableBytes(): number | undefined {
    return this.scanner && this.scanner.tables.length - this.set.bytes.length + this.fallback.tableBytes;
  }

  get parameters(): ParameterValues {
    return this.scanner?.parameters ?? {};
  }

  protected run(text: DataView, onMatch: OnMatch, onBlock: OnBlock): void {
    if (text.byteLength < this.set.lengthAt(0)) return;
    const bytes = bytesOf(text);
    const kept = this.replanning.wantsPlanFor(bytes.length) ? undefined : this.scanner;
    const budgetFor = (blockBytes: number): Budget => new Budget(blockBytes, this.fallback, text, onMatch);
    const { spent } = (kept ?? this.plan(bytes)).scan(bytes, budgetFor, onBlock);
    this.replanning.scanned(bytes.length, spent);
  }

  private plan(sample: Uint8Array): Scanner {
    this.scanner = buildScanner(this.set, (builder) => {
      const plan = choosePlan(builder, this.method.proposers, sample, this.replanning.horizon);
      this.replanning.planned(plan, sample.length);
      return plan.passes;
    });
    return this.scanner;
  }
}
