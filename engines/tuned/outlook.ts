/** Decides, between scans, whether a plan was made from text so unlike the rest that it should be made again. */
import { VISIT_COST } from "./filters/filter.js";
import type { Pass } from "./passes.js";
import type { PatternSet } from "./pattern-set.js";

/** A plan made from less text than this is made again when a much longer text comes. */
const AMPLE_SAMPLE = 2 ** 14;
/** Verification is a surprise when it costs this many times what the whole scan was expected to. */
const SURPRISE = 3;

export class Outlook {
  private sampled = 0;
  private expectedCost = 0;
  /** In cycles: what verification has lately cost beyond a surprise, and how much of that repays a new plan. */
  private excess = 0;
  private patience: number;

  /** The user's own sample is believed. */
  constructor(set: PatternSet, isSampleGiven: boolean) {
    this.patience = isSampleGiven ? Number.POSITIVE_INFINITY : 2 ** 20 + 200 * set.bytes.length;
  }

  planned(passes: readonly Pass[], sampleBytes: number): void {
    // Where no plan helps, ever fewer are tried.
    if (this.excess > this.patience) this.patience *= 2;
    this.sampled = sampleBytes;
    this.expectedCost = passes.reduce((sum, { filter }) => sum + filter.cost, 0);
    this.excess = 0;
  }

  scanned(bytes: number, comparisons: number): void {
    this.excess = Math.max(0, this.excess + comparisons * VISIT_COST - SURPRISE * this.expectedCost * bytes);
  }

  wantsNewPlan(textBytes: number): boolean {
    return this.excess > this.patience || (this.sampled < AMPLE_SAMPLE && textBytes > 16 * this.sampled + 64);
  }
}
