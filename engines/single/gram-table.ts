/**
 * What QF, BSDM, WFR and Hash Chain share: a table by the hash of a q-gram, and the loop that steps through the text
 * until a gram has an entry. Their papers hash by a shift and an addition for each byte. Here one multiplication
 * takes four bytes, since V8 checks the bounds of every read.
 */
import { UnsupportedError } from "../core/errors.js";
import type { Parameter, ParameterValues } from "../core/types.js";
import * as grams from "../shared/gram-hash.js";

const { hashGram } = grams;
const [FACTOR] = grams.WORD_FACTORS;

export const qParameter: Readonly<Record<"q", Parameter>> = {
  q: { about: "bytes in a q-gram", min: 1, max: 8 },
};

/** The q that was given, or else 4, less for a short pattern and more for a long one with few letters. */
export function gramLength(pattern: Uint8Array, { q }: ParameterValues): number {
  const m = pattern.length;
  if (Number(q) > m) throw new UnsupportedError(`q = ${q} needs a pattern that long, and one has ${m} bytes`);
  if (q !== undefined) return Number(q);
  const hasFewLetters = new Set(pattern.subarray(0, 256)).size <= 4;
  if (m < 8) return Math.min(m, hasFewLetters && m > 4 ? 4 : 2);
  if (hasFewLetters) return m < 32 ? 4 : m < 128 ? 6 : 8;
  return m < 512 ? 4 : 8;
}

export class GramTable {
  /** By hash, and 0 for a gram that the pattern lacks. */
  readonly entries: Int32Array;
  /** The hash at which `seek` last stopped. */
  hit = 0;

  /** A hash has at most 16 bits. */
  constructor(
    readonly q: number,
    bits: number,
  ) {
    this.entries = new Int32Array(2 ** bits);
  }

  hash(text: DataView, at: number): number {
    return (hashGram(text, at, this.q) >>> 16) & (this.entries.length - 1);
  }

  /** The first of `from`, `from` + `step`, … whose gram has an entry, or the first past `last`. */
  seek(text: DataView, from: number, last: number, step: number): number {
    if (this.q === 4) return this.seekWords(text, from, last, step);
    let at = from | 0;
    for (; at <= last; at = (at + step) | 0) {
      this.hit = this.hash(text, at);
      if (this.entries[this.hit] !== 0) break;
    }
    return at;
  }

  /** The usual q. Four grams a turn, since V8 checks the view and the table anew on each turn of a loop. */
  private seekWords(text: DataView, from: number, last: number, step: number): number {
    const { entries } = this;
    const mask = entries.length - 1;
    const factor = FACTOR | 0;
    const jump = step | 0;
    const end = (last + 1) | 0;
    let at = from | 0;
    let hash = 0;
    while (at < end) {
      hash = (Math.imul(text.getInt32(at, true), factor) >>> 16) & mask;
      if (entries[hash] !== 0) break;
      at = (at + jump) | 0;
      if (at >= end) break;
      hash = (Math.imul(text.getInt32(at, true), factor) >>> 16) & mask;
      if (entries[hash] !== 0) break;
      at = (at + jump) | 0;
      if (at >= end) break;
      hash = (Math.imul(text.getInt32(at, true), factor) >>> 16) & mask;
      if (entries[hash] !== 0) break;
      at = (at + jump) | 0;
      if (at >= end) break;
      hash = (Math.imul(text.getInt32(at, true), factor) >>> 16) & mask;
      if (entries[hash] !== 0) break;
      at = (at + jump) | 0;
    }
    this.hit = hash;
    return at;
  }
}
