/** The matcher of the WebAssembly engines: it plans, scans block by block, and falls back where a block costs too much. */

import type { CountingMatcher } from "../core/collect.js";
import { UnsupportedError } from "../core/errors.js";
import type { Hints, OnMatch, ParameterValues } from "../core/types.js";
import { Automaton } from "../shared/automaton.js";
import { inSlices } from "../shared/slices.js";
import type { Pass } from "./filters/filter.js";
import { BLOCK_BYTES, CREDIT, OVERRUN } from "./layout.js";
import { PatternSet } from "./pattern-set.js";
import { choosePlan, type Filters } from "./planning/planner.js";
import { Replanning } from "./planning/replanning.js";
import { Budget, type Reserve, reserveFor } from "./scanning/budget.js";
import { countAll, reportAll } from "./scanning/match-list.js";
import { Scanner } from "./scanning/scanner.js";
import { borrowBeside, borrowPrivate, checkKernels, giveBack } from "./scanning/workspace.js";

/** The fallback's stretch doubles while blocks keep failing, up to this. */
const LONGEST_STRETCH = 2 ** 22;

/** Takes the list of a block's matches. */
type OnBlock = (words: Int32Array, found: number, origin: number) => void;

export interface Method extends Filters {
  /** For a paper's algorithm, which verifies whatever its filter passes and never falls back. */
  readonly hasNoBudget?: boolean;
}

export class TunedMatcher implements CountingMatcher {
  private readonly set: PatternSet;
  private passes: readonly Pass[] = [];
  private scanner: Scanner | undefined;
  private readonly replanning: Replanning;
  private automaton: Automaton | undefined;
  private readonly reserve: Reserve;
  private readonly textLength: number | undefined;

  constructor(
    patterns: readonly Uint8Array[],
    private readonly method: Method,
    { sample, textLength }: Hints,
  ) {
    // Where the kernels cannot run, that is said now and not at the first scan.
    checkKernels();
    this.textLength = textLength;
    this.set = new PatternSet(patterns);
    this.reserve = reserveFor(this.set);
    this.replanning = new Replanning(this.set, sample !== undefined);
    if (sample !== undefined) this.scannerFor(sample);
  }

  get tableBytes(): number | undefined {
    if (this.scanner === undefined) return undefined;
    return this.scanner.tables.length - this.set.bytes.length + (this.automaton?.tableBytes ?? 0);
  }

  /** Names each pass, after its shortest pattern where there are several. */
  get parameters(): ParameterValues {
    const labels = this.passes.map(({ first, filter }) =>
      this.passes.length > 1 ? `m>=${this.set.lengthAt(first)} ${filter.label}` : filter.label,
    );
    return labels.length > 0 ? { method: labels.join(" + ") } : {};
  }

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

  private scannerFor(sample: Uint8Array): Scanner {
    if (this.scanner === undefined || this.replanning.wantsNewPlan(sample.length)) {
      const { cost, passes } = choosePlan(this.set, sample, this.method, this.textLength);
      this.passes = passes;
      this.scanner = new Scanner(this.set, this.passes);
      this.replanning.planned(cost, sample.length);
    }
    return this.scanner;
  }

  private run(text: DataView, onMatch: OnMatch, onBlock: OnBlock): void {
    const n = text.byteLength;
    const starts = n - this.set.lengthAt(0) + 1;
    if (starts <= 0) return;
    const bytes = new Uint8Array(text.buffer, text.byteOffset, n);
    const scanner = this.scannerFor(bytes);
    const { tables } = scanner;
    const { longest } = this.set;
    const workspace = borrowBeside(text, tables) ?? borrowPrivate(tables);
    try {
      const windowBytes = workspace.holdsText ? 0 : Math.min(n, BLOCK_BYTES + 2 * longest);
      const records = workspace.load(tables, windowBytes && windowBytes + OVERRUN);
      const { words } = workspace;
      // The kernels see the text up to `loaded`, with position p at address `base + p`.
      let base = text.byteOffset;
      let loaded = workspace.holdsText ? n : 0;
      const budget = this.method.hasNoBudget ? undefined : new Budget(this.set, this.reserve, text);
      let stretch = BLOCK_BYTES;
      for (let from = 0, block = BLOCK_BYTES; from < starts; ) {
        let to = Math.min(from + block, starts);
        if (loaded < Math.min(to + longest - 1, n)) {
          loaded = Math.min(from + windowBytes, n);
          base = workspace.free - from;
          workspace.bytes.set(bytes.subarray(from, loaded), workspace.free);
        }
        words[CREDIT / 4] = budget?.available ?? 2 ** 31 - 1;
        const found = scanner.scanBlock(workspace, records, base + from, base + to, base + loaded);
        if (found >= 0) {
          onBlock(words, found, from);
          stretch = BLOCK_BYTES;
        } else if (budget === undefined) {
          block >>= 1;
          if (block === 0)
            throw new UnsupportedError("more than a million patterns begin alike at one place");
          continue;
        } else {
          to = Math.min(from + stretch + 4 * longest, starts);
          this.fallBack(text, from, to, onMatch);
          stretch = Math.min(2 * stretch, LONGEST_STRETCH);
        }
        if (budget) this.replanning.scanned(to - from, budget.settle(words[CREDIT / 4], from, to));
        from = to;
      }
    } finally {
      giveBack(workspace, tables);
    }
  }

  /** Reports the matches that start in [from, to) in linear time. */
  private fallBack(text: DataView, from: number, to: number, onMatch: OnMatch): void {
    this.automaton ??= new Automaton(this.set.list());
    const { automaton } = this;
    let state = 0;
    // The automaton counts in 31 bits, which a view of the stretch alone allows in any text.
    const span = to - from;
    const length = Math.min(span + this.set.longest - 1, text.byteLength - from);
    const view = new DataView(text.buffer, text.byteOffset + from, length);
    const shifted: OnMatch = (start, pattern) => {
      if (start < span) onMatch(from + start, pattern);
    };
    inSlices(length, (at, end) => {
      state = automaton.run(view, at, end, state, shifted);
      return end;
    });
  }
}
