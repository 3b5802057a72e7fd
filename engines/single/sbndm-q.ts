/**
 * SBNDMq: BNDM without its note of prefixes, which takes the last q bytes of each window before it tests the state.
 * Most windows then end at that one test, which the processor predicts.
 *
 * A table of 256 words, and one of 65,536 for reading two bytes at once, as the paper suggests. At best q reads for
 * each shift of m − q + 1, and O(nm) at worst. It wins on patterns of 8 to 32 bytes. A longer one is filtered on its
 * first 32, so shifts stop growing there.
 *
 * Source: Ďurian, Holub, Peltola and Tarhio, "Improving Practical Exact String Matching"; a reconstruction.
 */
import type { Matcher, OnMatch, ParameterValues, SingleEngine } from "../core/types.js";
import { agrees } from "../shared/bytewise.js";
import { inSlices } from "../shared/slices.js";
import { gramLength, qParameter } from "./gram-table.js";
import { failureFunction } from "./kmp.js";

export const sbndmQ: SingleEngine = {
  id: "sbndm-q",
  unit: "byte",
  takes: "one",
  source: 'Ďurian, Holub, Peltola and Tarhio, "Improving Practical Exact String Matching"',
  parameters: qParameter,
  compile(pattern: Uint8Array, given: ParameterValues): Matcher {
    const search = new Search(pattern, gramLength(pattern.subarray(0, 32), given));
    return {
      tableBytes: search.masks.byteLength + search.pairs.byteLength,
      parameters: { q: search.q },
      scan: (text: DataView, onMatch: OnMatch): void =>
        inSlices(text.byteLength - pattern.length + 1, (from, to) => search.run(text, from, to, onMatch)),
    };
  },
};

/** The state after the q bytes at `at`. */
type Read = (text: DataView, at: number, q: number, masks: Int32Array, pairs: Int32Array) => number;

const ofWord = (pairs: Int32Array, word: number): number => pairs[word & 0xffff] & (pairs[word >>> 16] << 2);

const one: Read = (text, at, _q, masks) => masks[text.getUint8(at)];
const two: Read = (text, at, _q, _masks, pairs) => pairs[text.getUint16(at, true)];
const three: Read = (text, at, _q, masks, pairs) =>
  pairs[text.getUint16(at, true)] & (masks[text.getUint8((at + 2) | 0)] << 2);
const four: Read = (text, at, _q, _masks, pairs) => ofWord(pairs, text.getInt32(at, true));
/** The last two bytes overlap the word where q is 5. */
const upToSix: Read = (text, at, q, _masks, pairs) =>
  ofWord(pairs, text.getInt32(at, true)) & (pairs[text.getUint16((at + q - 2) | 0, true)] << (q - 2));
const upToEight: Read = (text, at, q, _masks, pairs) =>
  ofWord(pairs, text.getInt32(at, true)) & (ofWord(pairs, text.getInt32((at + q - 4) | 0, true)) << (q - 4));

class Search {
  /** Pattern byte j takes bit 31 − j, so a state drops out at the top when it runs off the pattern's start. */
  readonly masks = new Int32Array(256);
  /** The state after two bytes, read as one little-endian number. */
  readonly pairs = new Int32Array(65536);
  private readonly w: number;
  private readonly period: number;
  /** The state after the gram at which `seek` last stopped. */
  private hit = 0;

  constructor(
    private readonly pattern: Uint8Array,
    readonly q: number,
  ) {
    const prefix = pattern.subarray(0, 32);
    this.w = prefix.length;
    for (let j = 0; j < this.w; j++) this.masks[prefix[j]] |= 1 << (31 - j);
    for (const a of prefix)
      for (const b of prefix) this.pairs[a | (b << 8)] = this.masks[a] & (this.masks[b] << 1);
    this.period = this.w - failureFunction(prefix)[this.w - 1];
  }

  run(text: DataView, from: number, to: number, onMatch: OnMatch): number {
    const { masks, pattern, w } = this;
    const lastGram = w - this.q;
    for (let start = from; ; ) {
      let at = this.seek(text, start + lastGram, to + lastGram);
      start = at - lastGram;
      if (start >= to) return start;
      let state = this.hit;
      while (state !== 0 && at > start) state = (state << 1) & masks[text.getUint8(--at)];
      if (state !== 0 && agrees(text, start, pattern, w, pattern.length)) onMatch(start, 0);
      start = state !== 0 ? start + this.period : at + 1;
    }
  }

  /** Each call names its way to read, so V8 can make a loop for each that has no test of q in it. */
  private seek(text: DataView, from: number, end: number): number {
    const { q } = this;
    if (q === 4) return this.seekBy(four, text, from, end);
    if (q > 4) return q > 6 ? this.seekBy(upToEight, text, from, end) : this.seekBy(upToSix, text, from, end);
    if (q === 3) return this.seekBy(three, text, from, end);
    return q === 2 ? this.seekBy(two, text, from, end) : this.seekBy(one, text, from, end);
  }

  /** The first of `from`, `from` + w − q + 1, … before `end` whose gram is a factor, or the first from `end` on. */
  private seekBy(read: Read, text: DataView, from: number, end: number): number {
    const { masks, pairs } = this;
    const q = this.q | 0;
    const jump = (this.w - q + 1) | 0;
    const stop = end | 0;
    let at = from | 0;
    let state = 0;
    // Four grams a turn, since V8 checks the view and the tables anew on each turn of a loop.
    while (at < stop) {
      state = read(text, at, q, masks, pairs);
      if (state !== 0) break;
      at = (at + jump) | 0;
      if (at >= stop) break;
      state = read(text, at, q, masks, pairs);
      if (state !== 0) break;
      at = (at + jump) | 0;
      if (at >= stop) break;
      state = read(text, at, q, masks, pairs);
      if (state !== 0) break;
      at = (at + jump) | 0;
      if (at >= stop) break;
      state = read(text, at, q, masks, pairs);
      if (state !== 0) break;
      at = (at + jump) | 0;
    }
    this.hit = state;
    return at;
  }
}
