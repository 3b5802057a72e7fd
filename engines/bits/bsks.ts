/**
 * BINARY-SKIP-SEARCH: sample every S-th byte, S = ⌊m/8⌋ − 1, so that each occurrence holds a whole sample,
 * and try each place where the pattern has those eight bits.
 *
 * 256 buckets that hold 8S places in all. One read for each sample, about one verification for each 32
 * bytes of random text, and O(nm/8) at worst. Longer patterns save samples, but no verifications.
 *
 * Source: Faro and Lecroq, "Efficient Pattern Matching on Binary Strings", section 2. Errata: the printed
 * stride ⌊m/8⌋ misses matches, since 8⌊m/8⌋ bits off a byte boundary hold one whole byte fewer. With the
 * right stride the printed buckets have one place too many, and report twice. The check must apply Mask.
 */

import type { BitString, Matcher, OnMatch, SingleBitEngine } from "../core/types.js";
import * as lists from "../shared/sample-lists.js";
import { inSlices } from "../shared/slices.js";
import { FARO_LECROQ } from "../shared/sources.js";
import type { BitModel } from "./model.js";
import * as bitModel from "./model.js";

const { NEXT, OFFSET, OWNER, SampleLists } = lists;
const { buildModel, lastStart, modelBytes, rowMatches } = bitModel;

export const bsks: SingleBitEngine = {
  id: "bsks",
  unit: "bit",
  takes: "one",
  source: FARO_LECROQ,
  shortest: 16,
  compile(pattern: BitString): Matcher {
    const model = buildModel(pattern);
    const stride = (model.m >> 3) - 1;
    const buckets = fillBuckets(model, 8 * stride);
    return {
      tableBytes: modelBytes(model) + buckets.byteLength,
      scan: (text: DataView, onMatch: OnMatch, bitLength?: number): void =>
        search(text, model, buckets, stride, lastStart(model, text, bitLength), onMatch),
    };
  },
};

/** The pattern's last `count` blocks, each as the row i (the owner) and byte h (the offset) of its place in Patt. */
export function fillBuckets({ m, patt }: BitModel, count: number): lists.SampleLists {
  const buckets = new SampleLists(8, count);
  for (let x = m - 7 - count; x <= m - 8; x++) {
    const i = -x & 7;
    const h = (x + 7) >> 3;
    buckets.insert(patt[8 * h + i], i, h);
  }
  return buckets;
}

export function search(
  text: DataView,
  model: BitModel,
  buckets: lists.SampleLists,
  stride: number,
  last: number,
  onMatch: OnMatch,
): void {
  inSlices(text.byteLength, (from, to) => searchSlice(text, model, buckets, stride, last, from, to, onMatch));
}

function searchSlice(
  text: DataView,
  model: BitModel,
  { heads, nodes }: lists.SampleLists,
  stride: number,
  last: number,
  from: number,
  to: number,
  onMatch: OnMatch,
): number {
  const { patt, mask } = model;
  const lastByte = Math.floor(last / 8) | 0;
  const lastRow = last & 7;
  let t = Math.max(from, stride) | 0;
  for (; t < to; t = (t + stride) | 0) {
    for (let node = heads[text.getUint8(t)]; node !== 0; node = nodes[node + NEXT]) {
      const i = nodes[node + OWNER];
      const j = (t - nodes[node + OFFSET]) | 0;
      if (j < 0 || (j >= lastByte && (j > lastByte || i > lastRow))) continue;
      // A row's first byte is compared here, since V8 takes longer to enter the loop over the rest.
      if ((text.getUint8(j) & mask[i]) === patt[i] && rowMatches(model, text, j, i, 1)) onMatch(8 * j + i, 0);
    }
  }
  return t;
}
