/** Decides, before each scan, whether a plan should be made again, and for how much text. */
import type { Hints } from "../../core/types.js";
import { VISIT_COST } from "../filters/filter.js";
import { SAMPLE_BYTES } from "../layout.js";
import type { PatternSet } from "../pattern-set.js";
import type { ChosenPlan } from "./planner.js";

/** Verification overspends when it costs this many times what the whole scan was expected to. */
const TOLERANCE = 3;
/** A plan from too little text, or from too little work, lasts until there is this many times as much. */
const GROWTH = 8;

export class Replanning {
  /** The bytes of all the texts so far, the one at hand included. */
  private seen = 0;
  /** When `seen` or one text's length is past these, it is time for a new plan. */
  private mostSeen = 0;
  private longestText = 0;
  private expectedCost = 0;
  /** In cycles: what verification has lately overspent, and what a new plan is taken to cost. */
  private overspent = 0;
  private priceOfPlan: number;
  /** Known if the user gave it. A sample without it asks for the best plan at once. */
  private readonly textLength: number | undefined;

  /** The user's own sample is believed. */
  constructor(set: PatternSet, { sample, textLength }: Hints) {
    this.priceOfPlan = sample === undefined ? 2 ** 20 + 200 * set.bytes.length : Infinity;
    this.textLength = textLength ?? (sample && Infinity);
  }

  /** How many bytes a plan that is made now should serve. As many are expected as there have been. */
  get horizon(): number {
    return this.textLength ?? this.seen;
  }

  /** Takes note of the next text. */
  wantsPlanFor(textBytes: number): boolean {
    this.seen += textBytes;
    return this.overspent > this.priceOfPlan || this.seen > this.mostSeen || textBytes > this.longestText;
  }

  planned({ cost, isHasty }: Omit<ChosenPlan, "passes">, sampleBytes: number): void {
    // Where no plan helps, ever fewer are tried.
    if (this.overspent > this.priceOfPlan) this.priceOfPlan *= 2;
    this.mostSeen = isHasty && this.textLength === undefined ? GROWTH * this.seen : Infinity;
    this.longestText = sampleBytes < SAMPLE_BYTES ? GROWTH * sampleBytes + 64 : Infinity;
    this.expectedCost = cost;
    this.overspent = 0;
  }

  scanned(bytes: number, comparisons: number): void {
    this.overspent = Math.max(
      0,
      this.overspent + comparisons * VISIT_COST - TOLERANCE * this.expectedCost * bytes,
    );
  }
}
