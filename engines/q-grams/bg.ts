/**
 * BG, BNDM on q-grams. It reads a window's overlapping q-grams from right to left while they form a factor
 * of the superimposed pattern, and shifts to the longest prefix that it saw. A whole window is verified.
 *
 * At best one q-gram in m − q + 1 bytes, and O(nrm) at worst. It wins with long patterns while few q-grams
 * of the text are in the set. Its state is 64 bits, so a longer pattern is filtered on its first 64 q-grams.
 *
 * Source: Salmela, Tarhio and Kytöjoki, "Multipattern String Matching with q-Grams"; a reconstruction.
 * The published form has their q-grams and verifier, and a state of 32 bits. The free form hashes q-grams of
 * up to 16 bytes, and tests a bitmap before the masks.
 */

import type { OnMatch, SetEngine } from "../core/types.js";
import { cacheCost, hashCost } from "../shared/costs.js";
import * as grams from "../shared/gram-hash.js";
import type { Queue } from "./candidates.js";
import { eachGram, type GramChoice, gramEngine, SALMELA } from "./gram-filter.js";
import type { PublishedFilter, PublishedGrams } from "./published-grams.js";
import * as publishedGrams from "./published-grams.js";
import type { TwoLevelHash } from "./two-level-hash.js";
import type { WindowFilter } from "./windows.js";

const { bitsFor, hashGram } = grams;
const { slotAt } = publishedGrams;

const published: PublishedFilter = {
  mostGrams: 32,
  classesAtOnce: (G) => G,
  build(patterns, grams, verifier) {
    // Class 0 takes the sign bit, so that a prefix shows as a negative state.
    const masks = new Int32Array(grams.size);
    grams.each(patterns, (slot, offset) => {
      masks[slot] |= 1 << (31 - offset);
    });
    return {
      tableBytes: masks.byteLength,
      search: (text, from, to, onMatch) => search(text, grams, masks, verifier, from, to, onMatch),
    };
  },
};

function search(
  text: DataView,
  shape: PublishedGrams,
  masks: Int32Array,
  verifier: TwoLevelHash,
  from: number,
  to: number,
  onMatch: OnMatch,
): number {
  const q = shape.q | 0;
  const G = shape.G | 0;
  const slotShift = shape.shift | 0;
  const end = to | 0;
  let start = from | 0;
  while (start < end) {
    let shift = G;
    for (let j = (G - 1) | 0, D = -1; D !== 0; j--, D <<= 1) {
      D &= masks[slotAt(text, (start + j) | 0, q, slotShift)];
      if (D < 0 && j > 0) shift = j;
      if (j > 0) continue;
      if (D < 0) verifier.test(text, start, onMatch);
      break;
    }
    start = (start + shift) | 0;
  }
  return start;
}

export const bg: SetEngine = gramEngine({
  id: "bg",
  source: SALMELA,
  mostGrams: 64,
  cost({ q, bits, G }, odds) {
    const further = Math.min(G, 1 / (1 - Math.sqrt(odds(1))));
    return (
      (hashCost(q) + cacheCost(2 ** bits / 8) + odds(G) * (10 + 6 * further)) / (1 + (G - 1) * (1 - odds(1)))
    );
  },
  build: (patterns, plan) => new Bg(patterns, plan),
  published,
});

class Bg implements WindowFilter {
  readonly tableBytes: number;
  /** A bit for each slot, set where some class has the q-gram. Most windows end at this small table. */
  private readonly present: Int32Array;
  /** Pairs of words, high then low. Counting from the top, bit j is 1 when the q-gram is in class j. */
  private readonly masks: Int32Array;
  private readonly maskShift: number;

  constructor(
    patterns: readonly Uint8Array[],
    private readonly plan: GramChoice,
  ) {
    const { bits } = plan;
    // One class has only r q-grams, so the masks need fewer slots than the bitmap does.
    const maskBits = Math.min(bits, bitsFor(patterns.length) + 4);
    this.maskShift = 32 - maskBits;
    this.present = new Int32Array(2 ** (bits - 5));
    this.masks = new Int32Array(2 * 2 ** maskBits);
    eachGram(patterns, plan, (hash, offset) => {
      const slot = hash >>> (32 - bits);
      this.present[slot >> 5] |= 1 << slot;
      this.masks[2 * (hash >>> this.maskShift) + (offset >> 5)] |= 1 << (31 - (offset & 31));
    });
    this.tableBytes = this.present.byteLength + this.masks.byteLength;
  }

  filter(text: DataView, from: number, to: number, queue: Queue): number {
    const { present, masks, maskShift } = this;
    const { q, bits, G } = this.plan;
    const { positions } = queue;
    const slotShift = 32 - bits;
    let count = 0;
    let start = from | 0;
    while (start < to) {
      let j = (G - 1) | 0;
      const hash = hashGram(text, (start + j) | 0, q);
      const slot = hash >>> slotShift;
      let shift = G;
      if (((present[slot >> 5] >> slot) & 1) !== 0) {
        let at = (hash >>> maskShift) << 1;
        let high = masks[at];
        let low = masks[at + 1];
        do {
          if (j === 0) {
            if (high < 0) positions[count++] = start;
            break;
          }
          if (high < 0) shift = j;
          j--;
          at = (hashGram(text, (start + j) | 0, q) >>> maskShift) << 1;
          high = ((high << 1) | (low >>> 31)) & masks[at];
          low = (low << 1) & masks[at + 1];
        } while ((high | low) !== 0);
      }
      start = (start + shift) | 0;
    }
    queue.count = count;
    return start;
  }
}
