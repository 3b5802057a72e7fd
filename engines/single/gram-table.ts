/**
 * What QF, BSDM, WFR and Hash Chain share: a table by the hash of a q-gram, and the loop that steps through the text
 * until a window's last gram has an entry. Their papers hash by a shift and an addition for each byte. Here one
 * multiplication takes four bytes, since V8 checks the bounds of every read.
 */
import { UnsupportedError } from "../core/errors.js";
import type { Matcher, OnMatch, Parameter, ParameterValues } from "../core/types.js";
import * as grams from "../shared/gram-hash.js";
import { inSlices } from "../shared/slices.js";
import { matchesAt, type PackedPatterns, packPatterns } from "../shared/verify.js";

const [A, B] = grams.WORD_FACTORS;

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

/** Reads the q bytes at `at` into one word. */
type Read = (text: DataView, at: number, q: number) => number;

const one: Read = (text, at) => text.getUint8(at);
const two: Read = (text, at) => text.getUint16(at, true);
const three: Read = (text, at) => text.getUint16(at, true) | (text.getUint8((at + 2) | 0) << 16);
const four: Read = (text, at) => text.getInt32(at, true);
const more: Read = (text, at, q) =>
  text.getInt32(at, true) ^ Math.imul(text.getInt32((at + q - 4) | 0, true), B);

/**
 * By q, up to 5 and over. V8 compiles each with its own copy of the loop, which then has no test of q in it. Closures
 * that one function made would share their code.
 */
const SEEKS: readonly ((search: GramSearch, text: DataView, from: number, to: number) => number)[] = [
  (search, text, from, to) => search.seekBy(one, text, from, to),
  (search, text, from, to) => search.seekBy(two, text, from, to),
  (search, text, from, to) => search.seekBy(three, text, from, to),
  (search, text, from, to) => search.seekBy(four, text, from, to),
  (search, text, from, to) => search.seekBy(more, text, from, to),
];

/**
 * A small table stays in the nearest cache, and a long pattern would crowd it. For QF and BSDM at m = 128 to 4,096 on
 * English, DNA and protein, 2^14 slots were up to 1.6 times as fast as 2^12, and 2^16 lost more often than they won.
 */
export const slotsFor = ({ length }: Uint8Array): number => (length <= 64 ? 2 ** 12 : 2 ** 14);

export abstract class GramSearch {
  /** The offset in a window of the gram that is read first, and the shift when it has no entry. */
  protected lastGram: number;
  protected step: number;
  private readonly packed: PackedPatterns;
  /** The hash at which `seekBy` last stopped. */
  private hit = 0;

  /** `entries` has a power of two of slots, up to 2^16, and holds 0 for a gram that the pattern lacks. */
  constructor(
    pattern: Uint8Array,
    protected readonly q: number,
    protected readonly entries: Uint8Array | Uint16Array | Int32Array,
  ) {
    this.packed = packPatterns([pattern]);
    this.lastGram = pattern.length - q;
    this.step = this.lastGram + 1;
  }

  /** Reads on in the window at `start`, whose last gram has this hash and an entry. Returns the next window's start. */
  protected abstract readWindow(text: DataView, start: number, hash: number, onMatch: OnMatch): number;

  matcher(): Matcher {
    return {
      tableBytes: this.entries.byteLength,
      parameters: { q: this.q },
      scan: (text: DataView, onMatch: OnMatch): void =>
        inSlices(text.byteLength - this.packed.longest + 1, (from, to) => this.run(text, from, to, onMatch)),
    };
  }

  protected hash(text: DataView, at: number): number {
    const { q } = this;
    let gram: number;
    if (q >= 4) gram = q === 4 ? four(text, at, q) : more(text, at, q);
    else gram = q === 3 ? three(text, at, q) : q === 2 ? two(text, at, q) : one(text, at, q);
    return (Math.imul(gram, A) >>> 16) & (this.entries.length - 1);
  }

  protected verify(text: DataView, start: number, onMatch: OnMatch): void {
    if (matchesAt(this.packed, 0, text, text.byteLength, start)) onMatch(start, 0);
  }

  private run(text: DataView, from: number, to: number, onMatch: OnMatch): number {
    const { lastGram } = this;
    const seek = SEEKS[Math.min(this.q, 5) - 1];
    for (let start = from; ; start = this.readWindow(text, start, this.hit, onMatch)) {
      start = seek(this, text, start + lastGram, to + lastGram) - lastGram;
      if (start >= to) return start;
    }
  }

  /**
   * The first of `from`, `from` + step, … whose gram has an entry, or the first from `to` on. It takes four grams a
   * turn, since V8 checks the view and the table anew on each turn of a loop.
   */
  seekBy(read: Read, text: DataView, from: number, to: number): number {
    const { entries } = this;
    const q = this.q | 0;
    const mask = entries.length - 1;
    const jump = this.step | 0;
    const end = to | 0;
    let at = from | 0;
    let hash = 0;
    while (at < end) {
      hash = (Math.imul(read(text, at, q), A) >>> 16) & mask;
      if (entries[hash] !== 0) break;
      at = (at + jump) | 0;
      if (at >= end) break;
      hash = (Math.imul(read(text, at, q), A) >>> 16) & mask;
      if (entries[hash] !== 0) break;
      at = (at + jump) | 0;
      if (at >= end) break;
      hash = (Math.imul(read(text, at, q), A) >>> 16) & mask;
      if (entries[hash] !== 0) break;
      at = (at + jump) | 0;
      if (at >= end) break;
      hash = (Math.imul(read(text, at, q), A) >>> 16) & mask;
      if (entries[hash] !== 0) break;
      at = (at + jump) | 0;
    }
    this.hit = hash;
    return at;
  }
}
