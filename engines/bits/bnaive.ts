/**
 * BINARY-NAIVE: try every bit as a start, comparing in whole bytes.
 *
 * About nine reads for each byte of random text, and O(nm/8) at worst. It is the baseline that the other
 * bit engines are measured against.
 *
 * Source: Faro and Lecroq, "Efficient Pattern Matching on Binary Strings", sections 1 and 3.
 */

import type { BitString, Matcher, OnMatch, SingleBitEngine } from "../core/types.js";
import { inSlices } from "../shared/slices.js";
import { FARO_LECROQ } from "../shared/sources.js";
import type { BitModel } from "./model.js";
import * as bitModel from "./model.js";

const { buildModel, lastStart, modelBytes, rowMatches } = bitModel;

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
  inSlices(Math.floor(last / 8) + 1, (from, to) => searchSlice(text, model, from, to, last, onMatch));
}

function searchSlice(
  text: DataView,
  model: BitModel,
  from: number,
  to: number,
  last: number,
  onMatch: OnMatch,
): number {
  const { patt, mask } = model;
  const lastByte = Math.floor(last / 8) | 0;
  const lastRows = (last & 7) + 1;
  for (let j = from | 0; j < to; j++) {
    const rows = j < lastByte ? 8 : lastRows;
    // A row's first byte is compared here, since V8 takes longer to enter the loop over the rest.
    for (let i = 0; i < rows; i++)
      if ((text.getUint8(j) & mask[i]) === patt[i] && rowMatches(model, text, j, i, 1)) onMatch(8 * j + i, 0);
  }
  return to;
}
