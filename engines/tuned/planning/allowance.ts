/**
 * How much work a plan may take, in cycles by a price list. Nothing is timed. It is a part of what Aho-Corasick
 * would take to build and to scan the text, so that one build and one scan never lose to it.
 */
import type { PatternSet } from "../pattern-set.js";

/** The automaton takes about 10 cycles to scan a byte of text, and 1,500 or more to build for a byte of the patterns. */
const PER_TEXT_BYTE = 1.5;
const PER_PATTERN_BYTE = 200;
/** Where the best plan so far is slow, planning may take this share of its scan instead. */
const SHARE_OF_SCAN = 0.25;

export class Allowance {
  /** True once some work has been refused, so that a longer text might get a better plan. */
  hasRefused = false;
  private spent = 0;
  /** For each byte: what the best plan so far costs. */
  planCost = PER_TEXT_BYTE;

  constructor(
    private readonly set: PatternSet,
    private readonly textLength: number,
  ) {}

  get left(): number {
    const rate = Math.max(PER_TEXT_BYTE, SHARE_OF_SCAN * this.planCost);
    return rate * Math.max(1, this.textLength) + PER_PATTERN_BYTE * this.set.bytes.length - this.spent;
  }

  spend(cycles: number): void {
    this.spent += cycles;
  }

  /** Spends the cycles, if that many are left. */
  grants(cycles: number): boolean {
    const isGranted = cycles <= this.left;
    if (isGranted) this.spend(cycles);
    else this.hasRefused = true;
    return isGranted;
  }
}
