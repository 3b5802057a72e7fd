/**
 * What QF, BSDM, WFR and Hash Chain share: the hash of a q-gram that their papers use, Σ c[j]·2^(s·j) over its
 * bytes from the left, and the loop that steps through the text until a gram has an entry in a table.
 */
import { UnsupportedError } from "../core/errors.js";
import type { Parameter, ParameterValues } from "../core/types.js";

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

const ofPair = (pair: number, s: number): number => ((pair & 0xff) + ((pair >> 8) << s)) | 0;

/** Two bytes are summed in each half of the word. */
const ofWord = (word: number, s: number): number => {
  const halves = ((word & 0xff00ff) + (((word >> 8) & 0xff00ff) << s)) | 0;
  return ((halves & 0xffff) + ((halves >>> 16) << (2 * s))) | 0;
};

const ofFew = (text: DataView, at: number, q: number, s: number): number => {
  if (q === 1) return text.getUint8(at);
  const hash = ofPair(text.getUint16(at, true), s);
  return q === 2 ? hash : (hash + (text.getUint8((at + 2) | 0) << (2 * s))) | 0;
};

export class GramTable {
  /** By hash, and 0 for a gram that the pattern lacks. */
  readonly entries: Int32Array;
  /** The hash at which `seek` last stopped. */
  hit = 0;

  /** Each byte is shifted `s` bits further than the one before, and the hash keeps its low `bits`. */
  constructor(
    readonly q: number,
    readonly s: number,
    bits: number,
  ) {
    this.entries = new Int32Array(2 ** bits);
  }

  hash(text: DataView, at: number): number {
    const { q, s } = this;
    let hash = q < 4 ? ofFew(text, at, q, s) : ofWord(text.getInt32(at, true), s);
    if (q > 4) {
      const next = (at + 4) | 0;
      const rest = q === 8 ? ofWord(text.getInt32(next, true), s) : ofFew(text, next, q - 4, s);
      hash = (hash + (rest << (4 * s))) | 0;
    }
    return hash & (this.entries.length - 1);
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

  /** The usual q. Two grams a turn, since V8 checks the view and the table anew on each turn of a loop. */
  private seekWords(text: DataView, from: number, last: number, step: number): number {
    const { entries } = this;
    const mask = entries.length - 1;
    const s = this.s | 0;
    const jump = step | 0;
    const end = (last + 1) | 0;
    let at = from | 0;
    let hash = 0;
    while (at < end) {
      hash = ofWord(text.getInt32(at, true), s) & mask;
      if (entries[hash] !== 0) break;
      at = (at + jump) | 0;
      if (at >= end) break;
      hash = ofWord(text.getInt32(at, true), s) & mask;
      if (entries[hash] !== 0) break;
      at = (at + jump) | 0;
    }
    this.hit = hash;
    return at;
  }
}
