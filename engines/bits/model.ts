/**
 * The model of Faro and Lecroq, "Efficient Pattern Matching on Binary Strings", section 1, with blocks of
 * k = 8 bits: the pattern is stored at each of the eight alignments, so it is compared in whole bytes.
 *
 * The engines on this model hold a start s as its byte j = ⌊s/8⌋ and its row i = s mod 8, which keeps
 * their arithmetic in 32 bits where s passes 2^31.
 *
 * Errata: the paper's Last[i] counts the bytes of row i but is used as the index of its last, which it
 * is here. The zeros that pad the text's last byte can complete a match, so `lastStart` bounds s.
 */
import type { BitString } from "../core/types.js";

export interface BitModel {
  /** The pattern's length in bits. */
  readonly m: number;
  /** Byte h of row i is entry 8h + i: the pattern shifted right by i bits. */
  readonly patt: Uint8Array;
  /** Laid out like `patt`: the bits that belong to the pattern. */
  readonly mask: Uint8Array;
  /** By row, the index of its last byte. */
  readonly last: Int32Array;
}

export function buildModel({ bytes, bitLength: m }: BitString): BitModel {
  const last = new Int32Array(8).map((_, i) => (m + i - 1) >> 3);
  const patt = new Uint8Array(8 * (last[7] + 1));
  const mask = new Uint8Array(patt.length);
  for (let i = 0; i < 8; i++) {
    for (let h = 0; h <= last[i]; h++) {
      const front = h === 0 ? 0xff >> i : 0xff;
      const back = h === last[i] ? 0xff << (-(m + i) & 7) : 0xff;
      const pair = (h > 0 ? bytes[h - 1] << 8 : 0) | (h < bytes.length ? bytes[h] : 0);
      mask[8 * h + i] = front & back;
      patt[8 * h + i] = (pair >> i) & front & back;
    }
  }
  return { m, patt, mask, last };
}

export function modelBytes({ patt, mask, last }: BitModel): number {
  return patt.byteLength + mask.byteLength + last.byteLength;
}

/** The last bit at which an occurrence can start. Negative when the text is too short. */
export function lastStart({ m }: BitModel, text: DataView, bitLength: number = 8 * text.byteLength): number {
  return bitLength - m;
}

/** Compares row i, left to right from its byte `from`, with the text at byte j. Checks no bounds. */
export function rowMatches(
  { patt, mask, last }: BitModel,
  text: DataView,
  j: number,
  i: number,
  from: number = 0,
): boolean {
  for (let h = from, end = last[i]; h <= end; h++) {
    if ((text.getUint8(j + h) & mask[8 * h + i]) !== patt[8 * h + i]) return false;
  }
  return true;
}
