/**
 * BINARY-NAIVE: try every bit as a start, comparing in whole bytes.
 *
 * About nine reads for each byte of random text, and O(nm/8) at worst. It is the baseline that the other
 * bit engines are measured against.
 *
 * Source: Faro and Lecroq, "Efficient Pattern Matching on Binary Strings", sections 1 and 3.
 */

import type { BitString, Matcher, OnMatch, SingleBitEngine } from "../core/types.js";
import { FARO_LECROQ } from "../shared/sources.js";
import { type BitModel, buildModel, lastStart, modelBytes, rowMatches } from "./model.js";

export const bnaive: SingleBitEngine = {
  id: "bnaive",
  unit: "bit",
  takes: "one",
  source: FARO_LECROQ,
  compile(pattern: BitString): Matcher {
    const model = buildModel(pattern);
    return {
      tableBytes: modelBytes(model),
      scan: (text: DataView, onMatch: OnMatch, bitLength?: number): void =>
        search(text, model, lastStart(model, text, bitLength), onMatch),
    };
  },
};

function search(text: DataView, model: BitModel, last: number, onMatch: OnMatch): void {
  if (last < 0) return;
  const lastByte = Math.floor(last / 8) | 0;
  for (let j = 0; j <= lastByte; j++) {
    const rows = j < lastByte ? 8 : (last & 7) + 1;
    for (let left = firstBytesAgree(text, model, j, rows); left !== 0; left &= left - 1) {
      const i = 31 - Math.clz32(left & -left);
      if (rowMatches(model, text, j, i, 1)) onMatch(8 * j + i, 0);
    }
  }
}

/** Makes the first comparison for each of the first `rows` starts in byte j, and sets bit i if row i passes. */
function firstBytesAgree(text: DataView, { patt, mask }: BitModel, j: number, rows: number): number {
  let agree = 0;
  for (let i = 0; i < rows; i++) agree |= ((((text.getUint8(j) & mask[i]) ^ patt[i]) - 1) >>> 31) << i;
  return agree;
}
