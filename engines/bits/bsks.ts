/**
 * BINARY-SKIP-SEARCH: sample every S-th byte, S = ⌊m/8⌋ − 1, so that each occurrence holds a whole sample,
 * and try each place where the pattern has those eight bits.
 *
 * 256 buckets that hold 8S places in all. One read for each sample, about one verification for each 32
 * bytes of random text, and O(nm/8) at worst. It wins on long patterns.
 *
 * Source: Faro and Lecroq, "Efficient Pattern Matching on Binary Strings", section 2. Errata: the printed
 * stride ⌊m/8⌋ misses matches, since 8⌊m/8⌋ bits off a byte boundary hold one whole byte fewer. With the
 * right stride the printed buckets have one place too many, and report twice. The check must apply Mask.
 */
import { NEXT, OFFSET, OWNER, SampleLists, seek } from "../shared/sample-lists.js";
import { FARO_LECROQ } from "../single/sources.js";
import type { BitString, Matcher, OnMatch, SingleBitEngine } from "../types.js";
import { type BitModel, buildModel, lastStart, modelBytes, rowMatches } from "./model.js";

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
export function fillBuckets({ m, patt }: BitModel, count: number): SampleLists {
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
  buckets: SampleLists,
  stride: number,
  last: number,
  onMatch: OnMatch,
): void {
  const nodes = buckets.nodes;
  const lastSample = text.byteLength - 1;
  for (let t = stride; ; t += stride) {
    t = seek(buckets, text, t, lastSample, stride);
    if (t > lastSample) return;
    for (let node = buckets.hit; node !== 0; node = nodes[node + NEXT]) {
      const i = nodes[node + OWNER];
      const j = t - nodes[node + OFFSET];
      if (j >= 0 && 8 * j + i <= last && rowMatches(model, text, j, i)) onMatch(8 * j + i, 0);
    }
  }
}
