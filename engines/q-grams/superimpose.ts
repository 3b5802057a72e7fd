/**
 * The superimposed pattern that FAOSO searches for, as Shift-Or masks.
 *
 * Each pattern is cut into non-overlapping q-grams at every shift o, and position p of the superimposed
 * pattern is the class of all the q-grams found at offset pq + o. Two errata in MAG's section 2: o takes q
 * values, 0 … q − 1, where the printed set has q − 1; and since every shift has to fit, there are
 * ⌊(m − q + 1)/q⌋ positions, not ⌊m/q⌋.
 */
import { viewOf } from "../core/view.js";
import { packBins } from "../shared/alphabet-maps.js";
import type { Coder } from "../shared/coders.js";
import { joinPrefixes } from "../shared/lengths.js";

export type Masks = Uint8Array | Uint16Array | Int32Array;

export function positionsOf(shortest: number, q: number): number {
  return Math.floor((shortest - q + 1) / q);
}

export function maskBytes(positions: number): number {
  return positions <= 8 ? 1 : positions <= 16 ? 2 : 4;
}

/** The narrowest masks that hold so many positions, with each position's bit set: the q-gram is absent. */
export function emptyMasks(size: number, positions: number): Masks {
  const Kind = positions <= 8 ? Uint8Array : positions <= 16 ? Uint16Array : Int32Array;
  return new Kind(size).fill(-1 >>> (32 - positions));
}

/** The mean number of codes in a class of the superimposed pattern. */
export function meanClassSize(masks: Masks, positions: number): number {
  const all = -1 >>> (32 - positions);
  let members = 0;
  for (let code = 0; code < masks.length; code++)
    for (let bits = ~masks[code] & all; bits !== 0; bits &= bits - 1) members++;
  return members / positions;
}

/**
 * Bit p of a code's mask is 0 when the code is in class p. Where `sigma` is less than the coder's size,
 * the codes are mapped once more, to that many, as in MAG's section 3.3.1.
 */
export function superimpose(
  patterns: readonly Uint8Array[],
  coder: Coder,
  positions: number,
  sigma: number = coder.size,
): Masks {
  const { q, size } = coder;
  const width = positions * q + q - 1;
  const prefixes = viewOf(joinPrefixes(patterns, width));
  const masks = emptyMasks(size, positions);
  const counts = sigma < size ? new Int32Array(size) : undefined;
  const codes = new Int32Array(positions * q);
  for (let k = 0; k < patterns.length; k++) {
    coder.encode(prefixes, k * width, 1, codes.length, codes);
    for (let offset = 0; offset < codes.length; offset++) {
      masks[codes[offset]] &= ~(1 << (offset / q));
      if (counts !== undefined) counts[codes[offset]]++;
    }
  }
  if (counts !== undefined) mergeByBin(masks, counts, sigma - 1);
  return masks;
}

/**
 * Packs the patterns' q-grams into bins, and gives each the mask of its whole bin. The paper does not say
 * where the q-grams of no pattern go. Here they keep a code of their own, which is in no class.
 */
function mergeByBin(masks: Masks, counts: Int32Array, bins: number): void {
  if (counts.reduce((used, count) => used + Math.sign(count), 0) <= bins) return;
  const binOf = packBins(counts, bins);
  const merged = new Int32Array(bins).fill(-1);
  for (let code = 0; code < masks.length; code++) if (counts[code] > 0) merged[binOf[code]] &= masks[code];
  for (let code = 0; code < masks.length; code++) if (counts[code] > 0) masks[code] = merged[binOf[code]];
}
