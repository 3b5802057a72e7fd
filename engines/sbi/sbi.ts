/**
 * SBI, sampling and bit index: take an index from the text every J = m − I + 1 bytes, so that each
 * occurrence holds a whole sample, and look it up in V, which lists where the patterns have that index.
 *
 * V has 2^i heads and rJ nodes. n/J samples, none of which waits for the one before, and O(nm) for each
 * pattern at worst. It wins on long patterns and varied bytes, and loses where two or three bytes say
 * little, as on DNA. One short pattern shortens the jump for all.
 *
 * Source: Chen, Ye and Tang, "A Multipattern Matching Algorithm Using Sampling and Bit Index", PP2 and
 * SM2. Errata: SM2 checks neither end of the text, and compares only the first m bytes of a longer pattern.
 */

import type { Hints, Matcher, OnMatch, ParameterValues, SetEngine } from "../core/types.js";
import { SampleLists } from "../shared/sample-lists.js";
import { sampledSearch } from "../shared/sampled-search.js";
import { CHEN_YE_TANG } from "../shared/sources.js";
import { packPatterns } from "../shared/verify.js";
import { chooseShape, describeShape, type IndexShape, indexAt, SBI_PARAMETERS } from "./sbi-index.js";

export const sbi: SetEngine = {
  id: "sbi",
  unit: "byte",
  takes: "set",
  source: CHEN_YE_TANG,
  parameters: SBI_PARAMETERS,
  compile(patterns: readonly Uint8Array[], parameters: ParameterValues, hints: Hints): Matcher {
    const packed = packPatterns(patterns);
    const shape = chooseShape("byte", packed.shortest, patterns.length, parameters, hints);
    const V = new SampleLists(shape.i, patterns.length * shape.J);
    for (const [k, pattern] of patterns.entries()) indexPattern(V, shape, k, pattern);
    return {
      ...describeShape(shape),
      tableBytes: V.byteLength,
      scan: (text: DataView, onMatch: OnMatch): void =>
        sampledSearch(text, V, packed, 0, text.byteLength - shape.I, shape.J, onMatch),
    };
  },
};

/** Enters the first J indices of pattern k in V. */
export function indexPattern(V: SampleLists, shape: IndexShape, k: number, pattern: Uint8Array): void {
  for (let p = 0; p < shape.J; p++) V.insert(indexAt(shape, pattern, p), k, p);
}
