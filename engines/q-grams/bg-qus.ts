/**
 * BGqus: BG with its q-grams hashed, its first two grams unrolled into one test, and the simplified BNDM, which
 * keeps no note of prefixes and shifts past the gram at which the state dies.
 *
 * At best two q-grams in m − q bytes, and O(nrm) at worst. Two grams must agree before a branch is taken, so it
 * wins over BG where single q-grams of the text are often in the set. A pattern is filtered on its first 32 grams.
 *
 * Source: Yang, Liu, Fan and Huang, "Fast Multi-pattern String Matching Algorithms Based on q-Grams
 * Bit-Parallelism Filter and Hash"; a reconstruction.
 */
import type { SetEngine } from "../core/types.js";
import { cacheCost, hashCost } from "../shared/costs.js";
import * as grams from "../shared/gram-hash.js";
import type { Queue } from "./candidates.js";
import { eachGram, type GramChoice, gramEngine } from "./gram-filter.js";
import type { WindowFilter } from "./windows.js";

const { hashGram } = grams;

export const bgQus: SetEngine = gramEngine({
  id: "bg-qus",
  source:
    'Yang, Liu, Fan and Huang, "Fast Multi-pattern String Matching Algorithms Based on q-Grams Bit-Parallelism Filter and Hash"',
  mostGrams: 32,
  cost({ q, bits, G }, odds) {
    // Two grams that overlap mostly pass together.
    const passing = odds(G) * Math.sqrt(odds(1));
    const further = Math.min(G, 1 / (1 - Math.sqrt(odds(1))));
    const window = 2 * (hashCost(q) + cacheCost(4 * 2 ** bits)) + passing * (10 + 6 * further);
    return window / Math.max(1, G - 1 - passing * further);
  },
  build: (patterns, plan) => new BgQus(patterns, plan),
});

class BgQus implements WindowFilter {
  readonly tableBytes: number;
  /** Counting from the top, bit j is 1 when some pattern has the q-gram at offset j. */
  private readonly masks: Int32Array;

  constructor(
    patterns: readonly Uint8Array[],
    private readonly plan: GramChoice,
  ) {
    this.masks = new Int32Array(2 ** plan.bits);
    eachGram(patterns, plan, (hash, offset) => {
      this.masks[hash >>> (32 - plan.bits)] |= 1 << (31 - offset);
    });
    this.tableBytes = this.masks.byteLength;
  }

  filter(text: DataView, from: number, to: number, queue: Queue): number {
    const { masks } = this;
    const { q, bits, G } = this.plan;
    const { positions } = queue;
    const shift = 32 - bits;
    let count = 0;
    let start = from | 0;
    while (start < to) {
      let at = (start + G - 1) | 0;
      let state = masks[hashGram(text, at, q) >>> shift];
      if (G > 1) state = (state << 1) & masks[hashGram(text, --at, q) >>> shift];
      while (state !== 0 && at > start) state = (state << 1) & masks[hashGram(text, --at, q) >>> shift];
      if (state !== 0) positions[count++] = start;
      start = (at + 1) | 0;
    }
    queue.count = count;
    return start;
  }
}
