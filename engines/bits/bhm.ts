/**
 * BINARY-HASH-MATCHING: shift by the window's last eight bits, and verify when they are the pattern's own.
 *
 * A table Hs of 256 entries. Two reads for each window, and O(nm/8) at worst. Shifts level off near 256
 * bits, since a long pattern holds most blocks.
 *
 * Source: Faro and Lecroq, "Efficient Pattern Matching on Binary Strings", section 2. Errata: the block
 * takes T[j − 1] shifted by sℓ, not sℓ + 1. The shift after a check must also count a whole recurrence
 * of the last block, which "proper suffix" leaves out, or it passes over overlapping matches.
 */
import { unpackBits } from "../core/bit-string.js";
import type { BitString, Matcher, OnMatch, SingleBitEngine } from "../core/types.js";
import { FARO_LECROQ } from "../shared/sources.js";
import { blockShifts } from "./block-shifts.js";
import { type BitModel, buildModel, lastStart, modelBytes, rowMatches } from "./model.js";
import { advance, isPast, placeOf, type WindowEnd } from "./window-end.js";

interface Tables {
  readonly model: BitModel;
  readonly hs: Int32Array;
  readonly afterCheck: number;
}

export const bhm: SingleBitEngine = {
  id: "bhm",
  unit: "bit",
  takes: "one",
  source: FARO_LECROQ,
  shortest: 8,
  compile(pattern: BitString): Matcher {
    const model = buildModel(pattern);
    const bits = unpackBits(pattern);
    const hs = blockShifts(bits, 8, 0);
    const tables = { model, hs, afterCheck: blockShifts(bits, 8, 1)[hs.indexOf(0)] };
    return {
      tableBytes: modelBytes(model) + hs.byteLength,
      scan: (text: DataView, onMatch: OnMatch, bitLength?: number): void =>
        search(text, tables, lastStart(model, text, bitLength), onMatch),
    };
  },
};

function search(text: DataView, { model, hs, afterCheck }: Tables, last: number, onMatch: OnMatch): void {
  if (last < 0) return;
  const reach = model.m - 1;
  // A block is cut from two bytes, and the first window of an 8-bit pattern has only one.
  if (reach < 8 && rowMatches(model, text, 0, 0)) onMatch(0, 0);
  const limit = placeOf(last + reach);
  for (const end = placeOf(Math.max(8, reach)); ; advance(end, afterCheck)) {
    skipToLastBlock(text, hs, end, limit.byte);
    if (isPast(end, limit)) return;
    const i = (end.bit - reach) & 7;
    const j = end.byte - model.last[i];
    if (rowMatches(model, text, j, i)) onMatch(8 * j + i, 0);
  }
}

/** Moves `end` until the block there has no shift, or it is past `lastByte`. */
function skipToLastBlock(text: DataView, hs: Int32Array, end: WindowEnd, lastByte: number): void {
  let { byte, bit } = end;
  while (byte <= lastByte) {
    const shift = hs[(text.getUint16(byte - 1) >> (7 - bit)) & 0xff];
    if (shift === 0) break;
    bit += shift;
    byte += bit >> 3;
    bit &= 7;
  }
  end.byte = byte;
  end.bit = bit;
}
