/**
 * How much verification a scan may do before the automaton takes over, in comparisons of 16 bytes. Credit
 * is earned by the byte and cannot be hoarded, which is what keeps a scan linear.
 */
import type { OnMatch } from "../../core/types.js";
import { hashGram, LONGEST_GRAM } from "../../shared/gram-hash.js";
import { BLOCK_BYTES, OVERRUN } from "../layout.js";
import type { Fallback } from "./fallback.js";
import type { Guard } from "./guard.js";

/**
 * Credit for each byte of text: about where the automaton gets cheaper. That is soon when the states that
 * it visits stay in the nearest cache, as they do for a small set or on repetitive text.
 */
const LOW_RATE = 0.75;
const HIGH_RATE = 4;
const SMALL_SET_BYTES = 2 ** 11;
/** The automaton's stretch doubles while blocks keep failing, up to this. */
const LONGEST_STRETCH = 2 ** 22;

/** Text counts as repetitive when this many of its grams hold this many repeats: a period of under 1,000 or so. */
const GRAMS = 256;
const REPEATS = 32;

export class Budget implements Guard {
  /** The comparisons made so far. */
  spent = 0;
  private readonly isSmall: boolean;
  private rate: number;
  private credit = Number.POSITIVE_INFINITY;
  private stretch = BLOCK_BYTES;

  constructor(
    readonly blockBytes: number,
    private readonly fallback: Fallback,
    private readonly text: DataView,
    private readonly onMatch: OnMatch,
  ) {
    this.isSmall = fallback.set.bytes.length < SMALL_SET_BYTES;
    this.rate = this.isSmall ? LOW_RATE : HIGH_RATE;
    this.earn(0);
  }

  get available(): number {
    return this.credit + this.fallback.reserve;
  }

  settle(unspent: number, from: number, blockEnd: number): number {
    const { fallback, text } = this;
    const spent = this.available - Math.max(0, unspent);
    const to =
      unspent < 0 ? Math.min(from + this.stretch + 4 * fallback.set.longest, text.byteLength) : blockEnd;
    this.spent += spent;
    this.stretch = unspent < 0 ? Math.min(2 * this.stretch, LONGEST_STRETCH) : BLOCK_BYTES;
    fallback.reserve = Math.max(0, Math.min(fallback.reserve, unspent));
    this.credit = Math.max(0, unspent - fallback.reserve);
    const wasHeavy = unspent < 0 || spent > LOW_RATE * (to - from);
    if (!this.isSmall) this.rate = wasHeavy && isRepetitiveAt(text, to) ? LOW_RATE : HIGH_RATE;
    this.earn(to - from);
    if (unspent < 0) fallback.read(text, from, to, this.onMatch);
    return to;
  }

  private earn(bytes: number): void {
    const most = this.rate * (this.blockBytes + OVERRUN) + this.fallback.set.longest;
    this.credit = Math.floor(Math.min(most, this.credit + this.rate * bytes));
  }
}

function isRepetitiveAt(text: DataView, from: number): boolean {
  const span = Math.min(BLOCK_BYTES, text.byteLength - from - LONGEST_GRAM);
  if (span < GRAMS) return false;
  const distinct = new Set<number>();
  // An uneven step, which no period is in step with.
  for (let i = 0; i < GRAMS; i++)
    distinct.add(hashGram(text, from + i + Math.floor((i / GRAMS) ** 1.5 * (span - GRAMS)), LONGEST_GRAM));
  return GRAMS - distinct.size >= REPEATS;
}
