/**
 * Wu-Manber: Horspool's rule on the block of q bytes that ends the window. The shift is that block's least
 * distance from the end of any pattern's prefix, and a window with a shift of 0 is verified.
 *
 * At best one block in m − q + 1 bytes, and O(nrm) at worst. It wins with long patterns and a set that leaves
 * most blocks unused. Shifts are bytes, so a long pattern is filtered on its first 255 blocks.
 *
 * Source: Wu and Manber, "A Fast Algorithm for Multi-Pattern Searching", where q is B, and is 2 or 3. Their
 * HASH and PREFIX tables are here the verifier that all the filters share, which also hashes a prefix.
 */

import type { SetEngine } from "../core/types.js";
import { cacheCost, candidateCost, hashCost } from "../shared/costs.js";
import * as grams from "../shared/gram-hash.js";
import type { Queue } from "./candidates.js";
import { eachGram, type GramChoice, gramEngine } from "./gram-filter.js";
import type { WindowFilter } from "./windows.js";

const { hashGram } = grams;

export const wuManber: SetEngine = gramEngine({
  id: "wu-manber",
  source: 'Wu and Manber, "A Fast Algorithm for Multi-Pattern Searching"',
  mostGrams: 255,
  cost({ q, bits, G }, odds) {
    // The mean shift, by Simpson's rule: it is j or more unless the block is in one of the last j classes.
    const shift = 1 + (G - 1) * (1 - (odds(1) + 4 * odds((G + 1) / 2) + odds(G)) / 6);
    const lookup = cacheCost(2 ** bits);
    return (hashCost(q) + lookup + odds(G) * (10 + 4 * lookup) + odds(1) * candidateCost(1)) / shift;
  },
  build: (patterns, plan) => new WuManber(patterns, plan),
});

class WuManber implements WindowFilter {
  readonly tableBytes: number;
  private readonly shifts: Uint8Array;

  constructor(
    patterns: readonly Uint8Array[],
    private readonly plan: GramChoice,
  ) {
    const { bits, G } = plan;
    this.shifts = new Uint8Array(2 ** bits).fill(G);
    eachGram(patterns, plan, (hash, offset) => {
      const slot = hash >>> (32 - bits);
      this.shifts[slot] = Math.min(this.shifts[slot], G - 1 - offset);
    });
    this.tableBytes = this.shifts.byteLength;
  }

  filter(text: DataView, from: number, to: number, queue: Queue): number {
    const { shifts } = this;
    const { q, bits, G } = this.plan;
    const { positions } = queue;
    const slotShift = 32 - bits;
    let count = 0;
    let start = from | 0;
    while (start < to) {
      const shift = shifts[hashGram(text, (start + G - 1) | 0, q) >>> slotShift];
      // A branch for the usual shift lets the processor start on the next window before the table answers.
      if (shift === G) start = (start + G) | 0;
      else if (shift > 0) start = (start + shift) | 0;
      else positions[count++] = start++;
    }
    queue.count = count;
    return start;
  }
}
