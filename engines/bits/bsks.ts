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

import type { BitString, Matcher, OnMatch, SingleBitEngine } from "../core/types.js";
import { NEXT, OFFSET, OWNER, SampleLists, seek } from "../shared/sample-lists.js";
import { SLICE_BYTES } from "../shared/slices.js";
import { FARO_LECROQ } from "../shared/sources.js";
import { type BitModel, buildModel, lastStart, modelBytes, rowMatches } from "./model.js";

const QUEUE_LENGTH = 512;
/** Up to this stride most buckets are empty, and an unrolled loop crosses them faster. */
const SPARSE_STRIDE = 3;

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
  const end = text.byteLength;
  // A sample has at most one candidate for each node, and a slice ends before the queue can overflow.
  const room = buckets.nodes.length;
  const queue = new Int32Array(QUEUE_LENGTH + room);
  for (let t = stride; t < end; ) {
    t = propose(text, model, buckets, t, stride, last, queue);
    for (let at = 1; at < queue[0]; at += 2) {
      if (rowMatches(model, text, queue[at], queue[at + 1], 1)) onMatch(8 * queue[at] + queue[at + 1], 0);
    }
  }
}

/**
 * Samples from byte t on, and queues (j, i) for each candidate whose first byte agrees. That byte is masked,
 * so it agrees too often and too erratically for a branch. Leaves the end of the queue in its entry 0, and
 * returns the next sample.
 */
function propose(
  text: DataView,
  { patt, mask }: BitModel,
  buckets: SampleLists,
  from: number,
  stride: number,
  last: number,
  queue: Int32Array,
): number {
  const { heads, nodes } = buckets;
  const lastByte = Math.floor(last / 8) | 0;
  const lastRow = last & 7;
  const step = stride | 0;
  const end = Math.min(text.byteLength, from + SLICE_BYTES) | 0;
  let at = 1;
  let t = from | 0;
  for (; t < end && at < QUEUE_LENGTH; t = (t + step) | 0) {
    let node = 0;
    if (step > SPARSE_STRIDE) node = heads[text.getUint8(t)];
    else {
      t = seek(buckets, text, t, end - 1, step);
      if (t >= end) break;
      node = buckets.hit;
    }
    for (; node !== 0; node = nodes[node + NEXT]) {
      const i = nodes[node + OWNER];
      const j = (t - nodes[node + OFFSET]) | 0;
      if (j < 0 || (j >= lastByte && (j > lastByte || i > lastRow))) continue;
      queue[at] = j;
      queue[at + 1] = i;
      at = (at + (((((text.getUint8(j) & mask[i]) ^ patt[i]) - 1) >> 31) & 2)) | 0;
    }
  }
  queue[0] = at;
  return t;
}
