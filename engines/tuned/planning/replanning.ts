/** Decides, between scans, whether a plan was made from text so unlike the rest that it should be made again. */
import { VISIT_COST } from "../filters/filter.js";
import type { PatternSet } from "../pattern-set.js";
import { TRIAL_BYTES } from "./trials.js";

/** Verification overspends when it costs this many times what the whole scan was expected to. */
const TOLERANCE = 3;

export class Replanning {
  private sampled = 0;
  private expectedCost = 0;
  /** In cycles: what verification has lately overspent, and what a new plan is taken to cost. */
  private overspent = 0;
  private priceOfPlan: number;

  /** The user's own sample is believed. */
  constructor(set: PatternSet, isSampleGiven: boolean) {
    this.priceOfPlan = isSampleGiven ? Infinity : 2 ** 20 + 200 * set.bytes.length;
  }

  planned(expectedCost: number, sampleBytes: number): void {
    // Where no plan helps, ever fewer are tried.
    if (this.overspent > this.priceOfPlan) this.priceOfPlan *= 2;
    this.sampled = sampleBytes;
    this.expectedCost = expectedCost;
    this.overspent = 0;
  }

  scanned(bytes: number, comparisons: number): void {
    this.overspent = Math.max(
      0,
      this.overspent + comparisons * VISIT_COST - TOLERANCE * this.expectedCost * bytes,
    );
  }

  /** A plan from too little text for trials is made again when a much longer text comes. */
  wantsNewPlan(textBytes: number): boolean {
    return (
      this.overspent > this.priceOfPlan || (this.sampled < TRIAL_BYTES && textBytes > 16 * this.sampled + 64)
    );
  }
}
