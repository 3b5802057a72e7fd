/**
 * BINARY-BOYER-MOORE: compare whole bytes right to left, and shift in bits by the larger of a bad-block
 * and a good-suffix rule.
 *
 * Eight bad-block tables, one for each number of window bits in the last byte, and m + 1 good-suffix
 * shifts. O(nm/8) at worst. A last byte that holds few of the window's bits gives a short shift, so it
 * reads several times more than `bhm`.
 *
 * Source: Klein and Kopel Ben-Nissan, "Accelerating Boyer Moore Searches on Binary Texts". This is a
 * reconstruction, held to the inspection counts that Faro and Lecroq print for it. Like those counts, it
 * reads the window's last byte once to compare it and once more to look up the shift.
 */
import { unpackBits } from "../core/bit-string.js";
import type { BitString, Matcher, OnMatch, SingleBitEngine } from "../core/types.js";
import { suffixAgreements } from "../shared/suffix-agreements.js";
import { blockShifts } from "./block-shifts.js";
import { type BitModel, buildModel, lastStart, modelBytes } from "./model.js";
import { advance, isPast, placeOf, type WindowEnd } from "./window-end.js";

interface Tables {
  readonly model: BitModel;
  /** Entry 256·bit + c is the shift when the window ends at that bit of a byte that holds c. */
  readonly badBlock: Int32Array;
  /** By the number of bits matched. */
  readonly goodSuffix: Int32Array;
}

export const bbm: SingleBitEngine = {
  id: "bbm",
  unit: "bit",
  takes: "one",
  source: 'Klein and Kopel Ben-Nissan, "Accelerating Boyer Moore Searches on Binary Texts"',
  compile(pattern: BitString): Matcher {
    const model = buildModel(pattern);
    const bits = unpackBits(pattern);
    const tables = { model, badBlock: badBlockShifts(bits), goodSuffix: weakSuffixShifts(bits) };
    return {
      tableBytes: modelBytes(model) + tables.badBlock.byteLength + tables.goodSuffix.byteLength,
      scan: (text: DataView, onMatch: OnMatch, bitLength?: number): void =>
        search(text, tables, lastStart(model, text, bitLength), onMatch),
    };
  },
};

function badBlockShifts(bits: Uint8Array): Int32Array {
  const table = new Int32Array(8 * 256);
  for (let bit = 0; bit < 8; bit++) {
    const shifts = blockShifts(bits, bit + 1, 1);
    for (let c = 0; c < 256; c++) table[256 * bit + c] = shifts[c >> (7 - bit)];
  }
  return table;
}

/** The least shift that agrees with the matched bits, whatever comes before them. Entry m is the period. */
export function weakSuffixShifts(bits: Uint8Array): Int32Array {
  const m = bits.length;
  const agreement = suffixAgreements(bits);
  const shifts = new Int32Array(m + 1);
  for (let u = 1, matched = 0; matched <= m; u++) {
    const serves = agreement[u] === m - u ? m : agreement[u];
    while (matched <= serves) shifts[matched++] = u;
  }
  return shifts;
}

function search(text: DataView, tables: Tables, last: number, onMatch: OnMatch): void {
  if (last < 0) return;
  const { model, badBlock, goodSuffix } = tables;
  const { m, patt, mask } = model;
  const limit = placeOf(last + m - 1);
  const end = placeOf(m - 1);
  for (;;) {
    skipToLastByte(text, tables, end, limit.byte);
    if (isPast(end, limit)) return;
    const i = (end.bit - m + 1) & 7;
    const j = end.byte - model.last[i];
    let h = model.last[i] - 1;
    while (h >= 0 && (text.getUint8(j + h) & mask[8 * h + i]) === patt[8 * h + i]) h--;
    if (h < 0) onMatch(8 * j + i, 0);
    const matched = h < 0 ? m : m + i - 8 * (h + 1);
    advance(end, Math.max(goodSuffix[matched], badBlock[256 * end.bit + text.getUint8(end.byte)]));
  }
}

/** Moves `end` until the window's last byte agrees with the pattern, or it is past `lastByte`. */
function skipToLastByte(text: DataView, { model, badBlock }: Tables, end: WindowEnd, lastByte: number): void {
  const { m, patt, mask } = model;
  let { byte, bit } = end;
  while (byte <= lastByte) {
    // The entry of the last byte of the row that ends at this bit.
    const entry = ((m + 6 - bit) & ~7) + ((bit - m + 1) & 7);
    if ((text.getUint8(byte) & mask[entry]) === patt[entry]) break;
    bit += badBlock[(bit << 8) | text.getUint8(byte)];
    byte += bit >> 3;
    bit &= 7;
  }
  end.byte = byte;
  end.bit = bit;
}
