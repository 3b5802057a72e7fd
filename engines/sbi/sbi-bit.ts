/**
 * SBI for bit patterns: the text is still sampled at whole bytes, and V holds each pattern's index at every
 * bit offset. With m = ⌊bits/8⌋, the jump is J = m − I, a byte less than in `sbi`.
 *
 * V has 2^i heads and 8rJ nodes. One sample for each J bytes, and O(nm) for each pattern at worst. It is
 * the only bit engine that takes a set in one pass.
 *
 * Source: Chen, Ye and Tang, "A Multipattern Matching Algorithm Using Sampling and Bit Index", section 4.2.
 * The paper leaves unsaid that m still counts bytes, and that node p of sample t proposes bit 8t − p.
 */

import type { BitString, Hints, Matcher, OnMatch, ParameterValues, SetBitEngine } from "../core/types.js";
import { NEXT, OFFSET, OWNER, SampleLists, seek } from "../shared/sample-lists.js";
import { CHEN_YE_TANG } from "../shared/sources.js";
import { chooseShape, describeShape, type IndexShape, indexAt, SBI_PARAMETERS } from "./sbi-index.js";
import { bitsMatchAt, type PackedBits, packBitPatterns } from "./verify-bits.js";

export const sbiBit: SetBitEngine = {
  id: "sbi-bit",
  unit: "bit",
  takes: "set",
  source: CHEN_YE_TANG,
  parameters: SBI_PARAMETERS,
  shortest: 16,
  compile(patterns: readonly BitString[], parameters: ParameterValues, hints: Hints): Matcher {
    const packed = packBitPatterns(patterns);
    const m = packed.lengths.reduce((least, length) => Math.min(least, length)) >> 3;
    const shape = chooseShape("bit", m, patterns.length, parameters, hints);
    const V = new SampleLists(shape.i, patterns.length * shape.offsets);
    patterns.forEach(({ bytes }, k) => {
      for (let p = 0; p < shape.offsets; p++) V.insert(indexAt(shape, bytes, p >> 3, p & 7), k, p);
    });
    return {
      ...describeShape(shape),
      tableBytes: V.byteLength,
      scan: (text: DataView, onMatch: OnMatch, bitLength: number = 8 * text.byteLength): void =>
        search(text, bitLength, V, shape, packed, onMatch),
    };
  },
};

function search(
  text: DataView,
  bitLength: number,
  V: SampleLists,
  { I, J }: IndexShape,
  patterns: PackedBits,
  onMatch: OnMatch,
): void {
  const n = text.byteLength;
  const nodes = V.nodes;
  for (let t = 0; ; t += J) {
    t = seek(V, text, t, n - I, J);
    if (t > n - I) return;
    for (let node = V.hit; node !== 0; node = nodes[node + NEXT]) {
      const k = nodes[node + OWNER];
      const p = nodes[node + OFFSET];
      const byte = t - ((p + 7) >> 3);
      const bit = (8 - (p & 7)) & 7;
      if (byte < 0 || !bitsMatchAt(patterns, k, text, n, byte, bit)) continue;
      if (8 * byte + bit + patterns.lengths[k] <= bitLength) onMatch(8 * byte + bit, k);
    }
  }
}
