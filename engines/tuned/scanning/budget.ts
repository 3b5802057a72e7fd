/**
 * How much verification a scan may do before the automaton takes over, in comparisons of 16 bytes. Credit
 * is earned by the byte and cannot be hoarded, which is what keeps a scan linear.
 */
import { GramCounts, hashGram } from "../gram-counts.js";
import { BLOCK_BYTES, OVERRUN } from "../layout.js";
import type { PatternSet } from "../pattern-set.js";

/**
 * Credit for each byte of text: about where the automaton gets cheaper. That is soon when the states that
 * it visits stay in the nearest cache, as they do for a small set or on repetitive text.
 */
const LOW_RATE = 0.75;
const HIGH_RATE = 4;
const SMALL_SET_BYTES = 2 ** 11;
/** About what the automaton costs to build, for each byte of the patterns. */
const BUILD_COST = 32;

/** Text counts as repetitive when this many of its grams hold this many repeats: a period of under 1,000 or so. */
const GRAMS = 256;
const REPEATS = 32;
const GRAM_BYTES = 16;

/** One for each matcher: work allowed beyond the budget, once, so that a short bad stretch builds no automaton. */
export interface Reserve {
  left: number;
}

export function reserveFor(set: PatternSet): Reserve {
  return { left: Math.min(BUILD_COST * set.bytes.length, 2 ** 30) };
}

/** One for each scan. */
export class Budget {
  private readonly isSmall: boolean;
  private rate: number;
  private credit = Number.POSITIVE_INFINITY;

  constructor(
    private readonly set: PatternSet,
    private readonly reserve: Reserve,
    private readonly text: DataView,
  ) {
    this.isSmall = set.bytes.length < SMALL_SET_BYTES;
    this.rate = this.isSmall ? LOW_RATE : HIGH_RATE;
    this.earn(0);
  }

  /** What the next block may spend. */
  get available(): number {
    return this.credit + this.reserve.left;
  }

  /** The starts in [from, to) are done, and the kernels had `unspent` left, which is negative if they gave up. Returns what they spent. */
  settle(unspent: number, from: number, to: number): number {
    const spent = this.available - Math.max(0, unspent);
    const wasHeavy = unspent < 0 || spent > LOW_RATE * (to - from);
    this.reserve.left = Math.max(0, Math.min(this.reserve.left, unspent));
    this.credit = Math.max(0, unspent - this.reserve.left);
    if (!this.isSmall) {
      this.rate = wasHeavy && this.isRepetitiveAt(to) ? LOW_RATE : HIGH_RATE;
    }
    this.earn(to - from);
    return spent;
  }

  private earn(bytes: number): void {
    const most = this.rate * (BLOCK_BYTES + OVERRUN) + this.set.longest;
    this.credit = Math.floor(Math.min(most, this.credit + this.rate * bytes));
  }

  private isRepetitiveAt(from: number): boolean {
    const span = Math.min(BLOCK_BYTES, this.text.byteLength - from - GRAM_BYTES);
    if (span < GRAMS) return false;
    const counts = new GramCounts(GRAMS);
    let repeats = 0;
    for (let i = 0; i < GRAMS; i++) {
      // An uneven step, which no period is in step with.
      const hash = hashGram(
        this.text,
        from + i + Math.floor((i / GRAMS) ** 1.5 * (span - GRAMS)),
        GRAM_BYTES,
      );
      if (counts.get(hash) > 0) repeats++;
      counts.add(hash);
    }
    return repeats >= REPEATS;
  }
}
