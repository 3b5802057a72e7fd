/** What limits the work on a block, and what becomes of a block that needs more. */
import { UnsupportedError } from "../../core/errors.js";

/** One for each scan. */
export interface Guard {
  /** How many starts the next block has, and how many comparisons it may make. */
  readonly blockBytes: number;
  readonly available: number;
  /**
   * Hears that the block of the starts in [from, to) left `unspent`, which is negative if it was given up. Returns
   * the first start whose matches are still to be reported.
   */
  settle(unspent: number, from: number, to: number): number;
}

/** Verifies whatever the filter passes. Only the list of matches limits a block, and one that fills it is halved. */
export class Halving implements Guard {
  readonly available: number = 2 ** 31 - 1;

  constructor(public blockBytes: number) {}

  settle(unspent: number, from: number, to: number): number {
    if (unspent >= 0) return to;
    this.blockBytes >>= 1;
    if (this.blockBytes === 0)
      throw new UnsupportedError("more than a million patterns begin alike at one place");
    return from;
  }
}
