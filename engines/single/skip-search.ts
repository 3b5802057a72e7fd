/**
 * Skip Search: look at every m-th byte, and try each place where the pattern has that byte.
 *
 * 256 buckets that hold m places in all. n/m samples, about n/σ verifications on an alphabet of σ letters,
 * and O(nm) at worst. It wins on large alphabets, since no sample waits for the one before.
 *
 * Source: Charras, Lecroq and Pehoushek, "A Very Fast String Matching Algorithm for Small Alphabets and
 * Long Patterns".
 */

import type { Matcher, OnMatch, SingleEngine } from "../core/types.js";
import { SampleLists } from "../shared/sample-lists.js";
import { sampledSearch } from "../shared/sampled-search.js";
import { packPatterns } from "../shared/verify.js";

export const skipSearch: SingleEngine = {
  id: "skip-search",
  unit: "byte",
  takes: "one",
  source:
    'Charras, Lecroq and Pehoushek, "A Very Fast String Matching Algorithm for Small Alphabets and Long Patterns"',
  compile(pattern: Uint8Array): Matcher {
    const m = pattern.length;
    const buckets = new SampleLists(8, m);
    for (let j = 0; j < m; j++) buckets.insert(pattern[j], 0, j);
    const packed = packPatterns([pattern]);
    return {
      tableBytes: buckets.byteLength,
      scan: (text: DataView, onMatch: OnMatch): void =>
        sampledSearch(text, buckets, packed, m - 1, text.byteLength - 1, m, onMatch),
    };
  },
};
