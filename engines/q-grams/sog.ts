/**
 * SOG, Shift-Or on q-grams. Class j holds the q-grams at offset j of any pattern, and Shift-Or seeks the
 * classes in order among the overlapping q-grams of the text. Each hit is verified.
 *
 * n reads plus verification, and O(nrm) at worst. It never skips, but its look-ups do not wait for one
 * another, and its speed hardly depends on r or m. It wins with many short patterns and loses with long ones.
 *
 * Source: Salmela, Tarhio and Kytöjoki, "Multipattern String Matching with q-Grams". The published form
 * has their q-grams and verifier. The free form hashes q-grams of up to 8 bytes, and reads a word at a time.
 */

import type { SetEngine } from "../core/types.js";
import { cacheCost, candidateCost } from "../shared/costs.js";
import { WORD_FACTORS } from "../shared/gram-hash.js";
import { SLICE_BYTES } from "../shared/slices.js";
import type { Queue } from "./candidates.js";
import { type GramChoice, gramEngine, SALMELA } from "./gram-filter.js";
import type { PublishedFilter, PublishedGrams, SliceSearch } from "./published-grams.js";
import * as publishedGrams from "./published-grams.js";
import { emptyMasks, type Masks, maskBytes } from "./superimpose.js";
import type { WindowFilter } from "./windows.js";

const { roll, slotOf } = publishedGrams;

const published: PublishedFilter = {
  mostGrams: 32,
  classesAtOnce: () => 1,
  build(patterns, grams, verifier) {
    const { q, G } = grams;
    const masks = emptyMasks(grams.size, G);
    let members = 0;
    grams.each(patterns, (slot, offset) => {
      members += (masks[slot] >> offset) & 1;
      masks[slot] &= ~(1 << offset);
    });
    const reach = G + q - 2;
    const state = new Int32Array(2);
    const search: SliceSearch = (text, from, to, onMatch) => {
      const stop = (to + reach) | 0;
      let recent = 0;
      let end = from | 0;
      for (; end < from + q - 1; end++) recent = roll(recent, text.getUint8(end), q);
      for (let D = -1; ; end++) {
        end = findHit(text, grams, masks, recent, D, end, stop, state);
        if (end === stop) return to;
        D = state[0];
        recent = state[1];
        verifier.test(text, end - reach, onMatch);
      }
    };
    return { tableBytes: masks.byteLength, facts: { classSize: members / G }, search };
  },
};

/** The first byte from `from` at which all the classes have passed, or `stop`. Leaves the word and the letters in `state`. */
function findHit(
  text: DataView,
  grams: PublishedGrams,
  masks: Masks,
  letters: number,
  word: number,
  from: number,
  stop: number,
  state: Int32Array,
): number {
  const top = 1 << (grams.G - 1);
  const shift = grams.shift | 0;
  const last = stop | 0;
  let recent = letters | 0;
  let D = word | 0;
  let end = from | 0;
  // Each q has a loop of its own, in which it is a constant: one loop for all three is a third slower.
  // They take two bytes a turn, as MAG takes two samples.
  if (grams.q === 2) {
    for (; end < last; end++) {
      recent = roll(recent, text.getUint8(end), 2);
      D = (D << 1) | masks[slotOf(recent, 2, shift)];
      if ((D & top) === 0 || ++end === last) break;
      recent = roll(recent, text.getUint8(end), 2);
      D = (D << 1) | masks[slotOf(recent, 2, shift)];
      if ((D & top) === 0) break;
    }
  } else if (grams.q === 3) {
    for (; end < last; end++) {
      recent = roll(recent, text.getUint8(end), 3);
      D = (D << 1) | masks[slotOf(recent, 3, shift)];
      if ((D & top) === 0 || ++end === last) break;
      recent = roll(recent, text.getUint8(end), 3);
      D = (D << 1) | masks[slotOf(recent, 3, shift)];
      if ((D & top) === 0) break;
    }
  } else {
    for (; end < last; end++) {
      recent = roll(recent, text.getUint8(end), 8);
      D = (D << 1) | masks[slotOf(recent, 8, shift)];
      if ((D & top) === 0 || ++end === last) break;
      recent = roll(recent, text.getUint8(end), 8);
      D = (D << 1) | masks[slotOf(recent, 8, shift)];
      if ((D & top) === 0) break;
    }
  }
  state[0] = D;
  state[1] = recent;
  return end;
}

export const sog: SetEngine = gramEngine({
  id: "sog",
  source: SALMELA,
  longestGram: 8,
  mostGrams: 16,
  // Overlapping q-grams tend to pass together, so G of them filter like fewer independent ones.
  cost: ({ q, bits, G }, odds) =>
    cacheCost(2 ** bits * maskBytes(G)) / 2 + odds(1) ** (1 + (G - 1) / Math.sqrt(q)) * candidateCost(1),
  build: (patterns, plan) => new Sog(patterns, plan),
  published,
});

/**
 * The text is read a word at a time, and each word ends four q-grams. A q-gram is held as the four bytes that
 * end it and the four before, big-endian, so that a factor shifted left drops the bytes that are too old.
 */
class Sog implements WindowFilter {
  readonly tableBytes: number;
  private readonly masks: Masks;
  /** Room for the words of a slice and of its last window. */
  private readonly notes = new Int32Array(SLICE_BYTES / 4 + 8);
  private readonly nearFactor: number;
  private readonly farFactor: number;

  constructor(
    patterns: readonly Uint8Array[],
    private readonly plan: GramChoice,
  ) {
    const { q, bits, G } = plan;
    this.nearFactor = WORD_FACTORS[0] << (8 * Math.max(0, 4 - q));
    this.farFactor = q <= 4 ? 0 : WORD_FACTORS[1] << (8 * (8 - q));
    this.masks = emptyMasks(2 ** bits, G);
    for (const pattern of patterns) {
      for (let at = 0, near = 0, far = 0; at < G + q - 1; at++) {
        far = (far << 8) | (near >>> 24);
        near = (near << 8) | pattern[at];
        const slot = (Math.imul(near, this.nearFactor) + Math.imul(far, this.farFactor)) >>> (32 - bits);
        if (at >= q - 1) this.masks[slot] &= ~(1 << (at - q + 1));
      }
    }
    this.tableBytes = this.masks.byteLength;
  }

  filter(text: DataView, from: number, to: number, queue: Queue): number {
    const { notes } = this;
    const { positions } = queue;
    // A window's last byte is `reach` past its start.
    const reach = this.plan.G + this.plan.q - 2;
    const words = Math.min((to + reach - from + 3) >> 2, (text.byteLength - from) >> 2);
    const noted = this.shiftOr(text, from, words);
    let count = 0;
    for (let i = 0; i < noted; i++) {
      for (let hits = notes[i] & 15; hits !== 0; hits &= hits - 1) {
        const start = from + 4 * (notes[i] >> 4) + (Math.clz32(hits & -hits) - 28) - reach;
        if (start >= from && start < to) positions[count++] = start;
      }
    }
    // Up to three windows end after the text's last whole word, and go straight to the verifier.
    for (let start = Math.max(from, from + 4 * words - reach); start < to; start++)
      positions[count++] = start;
    queue.count = count;
    return to;
  }

  /**
   * Notes each word in which windows end with a hit, as 16 times its number plus a bit for each. There is no
   * rare branch here: taking one makes V8 drop the optimised code, and it may then stay on slower code.
   */
  private shiftOr(text: DataView, from: number, words: number): number {
    const { masks, notes } = this;
    const near = this.nearFactor | 0;
    const far = this.farFactor | 0;
    const shift = (32 - this.plan.bits) | 0;
    const top = (this.plan.G - 1) | 0;
    const origin = from | 0;
    let D = -1;
    let w0 = 0;
    let w1 = 0;
    let w2 = 0;
    let w3 = 0;
    let noted = 0;
    for (let word = 0, end = words | 0; word < end; word++) {
      const v3 = text.getInt32((origin + (word << 2)) | 0);
      const v0 = (w3 << 8) | (v3 >>> 24);
      const v1 = (w3 << 16) | (v3 >>> 16);
      const v2 = (w3 << 24) | (v3 >>> 8);
      D = (D << 1) | masks[(Math.imul(v0, near) + Math.imul(w0, far)) >>> shift];
      D = (D << 1) | masks[(Math.imul(v1, near) + Math.imul(w1, far)) >>> shift];
      D = (D << 1) | masks[(Math.imul(v2, near) + Math.imul(w2, far)) >>> shift];
      D = (D << 1) | masks[(Math.imul(v3, near) + Math.imul(w3, far)) >>> shift];
      w0 = v0;
      w1 = v1;
      w2 = v2;
      w3 = v3;
      // A hit stays in D for three more steps, so one test covers four.
      const hits = (~D >>> top) & 15;
      notes[noted] = (word << 4) | hits;
      noted = (noted + ((hits + 15) >> 4)) | 0;
    }
    return noted;
  }
}
