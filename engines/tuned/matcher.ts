/** The matcher of `simd` and `auto`: it plans, scans block by block, and falls back where a block costs too much. */

import type { CountingMatcher } from "../core/collect.js";
import type { Hints, OnMatch, ParameterValues } from "../core/types.js";
import { Automaton } from "../shared/automaton.js";
import { inSlices } from "../shared/slices.js";
import { Budget, type Grace, graceFor } from "./budget.js";
import type { Proposer } from "./filters/filter.js";
import { BLOCK_BYTES, CREDIT, OVERRUN } from "./layout.js";
import { countAll, reportAll } from "./match-list.js";
import { Outlook } from "./outlook.js";
import { choosePasses, type Pass } from "./passes.js";
import { PatternSet } from "./pattern-set.js";
import { Program } from "./program.js";
import { borrowBeside, borrowPrivate, giveBack } from "./workspace.js";

/** The fallback's stretch doubles while blocks keep failing, up to this. */
const LONGEST_STRETCH = 2 ** 22;

/** Takes the list of a block's matches. */
type OnBlock = (words: Int32Array, found: number, origin: number) => void;

export class TunedMatcher implements CountingMatcher {
  private readonly set: PatternSet;
  private passes: readonly Pass[] = [];
  private program: Program | undefined;
  private readonly outlook: Outlook;
  private automaton: Automaton | undefined;
  private readonly grace: Grace;

  constructor(
    patterns: readonly Uint8Array[],
    private readonly proposers: readonly Proposer[],
    { sample }: Hints,
  ) {
    // Where the kernels cannot run, that is said now and not at the first scan.
    giveBack(borrowPrivate());
    this.set = new PatternSet(patterns);
    this.grace = graceFor(this.set);
    this.outlook = new Outlook(this.set, sample !== undefined);
    if (sample !== undefined) this.programFor(sample);
  }

  get tableBytes(): number | undefined {
    if (this.program === undefined) return undefined;
    return this.program.tables.length - this.set.bytes.length + (this.automaton?.tableBytes ?? 0);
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

  private programFor(sample: Uint8Array): Program {
    if (this.program === undefined || this.outlook.wantsNewPlan(sample.length)) {
      this.passes = choosePasses(this.set, sample, this.proposers);
      this.program = new Program(this.set, this.passes);
      this.outlook.planned(this.passes, sample.length);
    }
    return this.program;
  }

  private run(text: DataView, onMatch: OnMatch, onBlock: OnBlock): void {
    const n = text.byteLength;
    const starts = n - this.set.lengthAt(0) + 1;
    if (starts <= 0) return;
    const bytes = new Uint8Array(text.buffer, text.byteOffset, n);
    const program = this.programFor(bytes);
    const { tables } = program;
    const { longest } = this.set;
    const workspace = borrowBeside(text, tables) ?? borrowPrivate(tables);
    try {
      const windowBytes = workspace.holdsText ? 0 : Math.min(n, BLOCK_BYTES + 2 * longest);
      const records = workspace.load(tables, windowBytes && windowBytes + OVERRUN);
      const { words } = workspace;
      // The kernels see the text up to `loaded`, with position p at address `base + p`.
      let base = text.byteOffset;
      let loaded = workspace.holdsText ? n : 0;
      const budget = new Budget(this.set, this.grace, text);
      let stretch = BLOCK_BYTES;
      for (let from = 0; from < starts; ) {
        let to = Math.min(from + BLOCK_BYTES, starts);
        if (loaded < Math.min(to + longest - 1, n)) {
          loaded = Math.min(from + windowBytes, n);
          base = workspace.free - from;
          workspace.bytes.set(bytes.subarray(from, loaded), workspace.free);
        }
        words[CREDIT / 4] = budget.available;
        const found = program.scanBlock(workspace, records, base + from, base + to, base + loaded);
        if (found >= 0) {
          onBlock(words, found, from);
          stretch = BLOCK_BYTES;
        } else {
          to = Math.min(from + stretch + 4 * longest, starts);
          this.fallBack(text, from, to, onMatch);
          stretch = Math.min(2 * stretch, LONGEST_STRETCH);
        }
        this.outlook.scanned(to - from, budget.settle(words[CREDIT / 4], from, to));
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
