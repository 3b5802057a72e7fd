/**
 * SOG, Shift-Or on q-grams. Class j holds the q-grams at offset j of any pattern, and Shift-Or seeks the
 * classes in order among the overlapping q-grams of the text. Each hit is verified.
 *
 * n reads plus verification, and O(nrm) at worst. It never skips, but neither does it branch on the text,
 * so its speed hardly depends on r or m. It wins with many short patterns and loses with long ones.
 *
 * Source: Salmela, Tarhio and Kytöjoki, "Multipattern String Matching with q-Grams". The authors index
 * 2-grams and 3-grams; here q-grams of up to 8 bytes are hashed, as they are for MAG.
 */
import type { Queue } from "../shared/candidates.js";
import { cacheCost, candidateCost } from "../shared/costs.js";
import { hashWords } from "../shared/gram-hash.js";
import { emptyMasks, type Masks, maskBytes } from "../shared/superimpose.js";
import type { Matcher, ParameterValues, SetEngine } from "../types.js";
import { type GramFilter, type GramPlan, gramParameters, planGrams, SALMELA } from "./gram-plan.js";
import { verified, type WindowFilter } from "./windows.js";

const pricing: GramFilter = {
  id: "sog",
  longestGram: 8,
  mostGrams: 16,
  // Overlapping q-grams tend to pass together, so G of them filter like fewer independent ones.
  cost: ({ q, bits, G }, odds) =>
    cacheCost(2 ** bits * maskBytes(G)) / 2 + odds(1) ** (1 + (G - 1) / Math.sqrt(q)) * candidateCost(1),
};

export const sog: SetEngine = {
  id: "sog",
  unit: "byte",
  takes: "set",
  source: SALMELA,
  parameters: gramParameters(pricing.longestGram),
  compile: (patterns: readonly Uint8Array[], given: ParameterValues): Matcher =>
    verified(patterns, new Sog(patterns, planGrams(pricing, patterns, given))),
};

/** The last eight bytes roll through two words, the newest byte lowest in `near`, so each is read once. */
class Sog implements WindowFilter {
  readonly tableBytes: number;
  readonly parameters: ParameterValues;
  private readonly masks: Masks;
  private readonly nearMask: number;
  private readonly farMask: number;

  constructor(
    patterns: readonly Uint8Array[],
    private readonly plan: GramPlan,
  ) {
    const { q, bits, G } = plan;
    this.nearMask = q >= 4 ? -1 : (1 << (8 * q)) - 1;
    this.farMask = q <= 4 ? 0 : (-1 >>> (64 - 8 * q)) | 0;
    this.masks = emptyMasks(2 ** bits, G);
    for (const pattern of patterns) {
      for (let at = 0, near = 0, far = 0; at < G + q - 1; at++) {
        far = (far << 8) | (near >>> 24);
        near = (near << 8) | pattern[at];
        const slot = hashWords(near & this.nearMask, far & this.farMask) >>> (32 - bits);
        if (at >= q - 1) this.masks[slot] &= ~(1 << (at - q + 1));
      }
    }
    this.tableBytes = this.masks.byteLength;
    this.parameters = { q, bits };
  }

  filter(text: DataView, from: number, to: number, queue: Queue): number {
    const { masks } = this;
    const { q, bits, G } = this.plan;
    const { positions } = queue;
    const nearMask = this.nearMask | 0;
    const farMask = this.farMask | 0;
    const shift = 32 - bits;
    const top = G - 1;
    const reach = G + q - 2;
    let near = 0;
    let far = 0;
    let at = from | 0;
    for (; at < from + q - 1; at++) {
      far = (far << 8) | (near >>> 24);
      near = (near << 8) | text.getUint8(at);
    }
    let D = -1;
    let count = 0;
    for (const end = (to + reach) | 0; at < end; at++) {
      far = (far << 8) | (near >>> 24);
      near = (near << 8) | text.getUint8(at);
      D = (D << 1) | masks[hashWords(near & nearMask, far & farMask) >>> shift];
      positions[count] = (at - reach) | 0;
      count = (count + ((~D >>> top) & 1)) | 0;
    }
    queue.count = count;
    return to;
  }
}
