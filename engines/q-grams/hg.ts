/**
 * HG, Horspool on q-grams. A q-gram passes at offset j of the window if some pattern has it at j or earlier.
 * The window's q-grams are tested from right to left, and it shifts just past the first that fails. A window
 * that passes throughout is verified.
 *
 * At best one q-gram in m − q + 1 bytes, and O(nrm) at worst. It is level with BG while few q-grams of the
 * text are in the set. Beyond that its shifts fall to 1, since it forgets their order. A long pattern is
 * filtered on its first 255 q-grams.
 *
 * Source: Salmela, Tarhio and Kytöjoki, "Multipattern String Matching with q-Grams"; a reconstruction.
 * The published form has their q-grams and verifier. The free form hashes q-grams of up to 16 bytes.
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

const { hashGram } = grams;
const { slotAt } = publishedGrams;

const ABSENT = 255;

const published: PublishedFilter = {
  mostGrams: ABSENT,
  classesAtOnce: (G) => G,
  build(patterns, grams, verifier) {
    const earliest = new Uint8Array(grams.size).fill(ABSENT);
    grams.each(patterns, (slot, offset) => {
      earliest[slot] = Math.min(earliest[slot], offset);
    });
    return {
      tableBytes: earliest.byteLength,
      search: (text, from, to, onMatch) => search(text, grams, earliest, verifier, from, to, onMatch),
    };
  },
};

function search(
  text: DataView,
  shape: PublishedGrams,
  earliest: Uint8Array,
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
    let j = (G - 1) | 0;
    while (j >= 0 && earliest[slotAt(text, (start + j) | 0, q, slotShift)] <= j) j--;
    if (j < 0) verifier.test(text, start++, onMatch);
    else start = (start + j + 1) | 0;
  }
  return start;
}

export const hg: SetEngine = gramEngine({
  id: "hg",
  source: SALMELA,
  mostGrams: ABSENT,
  cost({ q, bits, G }, odds) {
    const further = Math.min(G, 1 / (1 - odds(G / 2)));
    const read = hashCost(q) + cacheCost(2 ** bits);
    return (read + odds(G) * (10 + 3 * further * read)) / Math.max(1, G - odds(G) * further);
  },
  build: (patterns, plan) => new Hg(patterns, plan),
  published,
});

class Hg implements WindowFilter {
  readonly tableBytes: number;
  /** The least offset at which a pattern has the q-gram, which stands for the authors' table per offset. */
  private readonly earliest: Uint8Array;

  constructor(
    patterns: readonly Uint8Array[],
    private readonly plan: GramChoice,
  ) {
    const { bits } = plan;
    this.earliest = new Uint8Array(2 ** bits).fill(ABSENT);
    eachGram(patterns, plan, (hash, offset) => {
      const slot = hash >>> (32 - bits);
      this.earliest[slot] = Math.min(this.earliest[slot], offset);
    });
    this.tableBytes = this.earliest.byteLength;
  }

  filter(text: DataView, from: number, to: number, queue: Queue): number {
    const { earliest } = this;
    const { q, bits, G } = this.plan;
    const { positions } = queue;
    const slotShift = 32 - bits;
    let count = 0;
    let start = from | 0;
    while (start < to) {
      if (earliest[hashGram(text, (start + G - 1) | 0, q) >>> slotShift] === ABSENT) {
        start = (start + G) | 0;
        continue;
      }
      let j = G - 2;
      while (j >= 0 && earliest[hashGram(text, (start + j) | 0, q) >>> slotShift] <= j) j--;
      if (j < 0) positions[count++] = start++;
      else start = (start + j + 1) | 0;
    }
    queue.count = count;
    return start;
  }
}
