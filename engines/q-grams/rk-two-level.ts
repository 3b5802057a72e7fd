/**
 * Rabin-Karp with two-level hashing and binary search. Every window has a 32-bit hash. A second, shorter
 * hash of it indexes a bitmap, and where the bit is set, the patterns sorted by hash are searched.
 *
 * 2n reads plus verification, and O(nrm) at worst. It never skips, so it loses with long patterns. It hashes
 * the whole window, so on a large alphabet few candidates are false.
 *
 * Source: Salmela, Tarhio and Kytöjoki, "Multipattern String Matching with q-Grams". The hash is theirs, the
 * XOR of the window's words. The published form computes it afresh for each window. The free form rolls
 * it, and grows the bitmap with the set from their 2^16 bits.
 * On DNA the XOR takes only a few thousand values, so
 * `hash=polynomial` offers Karp and Rabin's hash in its place.
 */

import { UnsupportedError } from "../core/errors.js";
import type { Matcher, OnMatch, ParameterValues, SetEngine } from "../core/types.js";
import { formParameter, isPublished } from "../shared/forms.js";
import { bitsFor } from "../shared/gram-hash.js";
import { inSlices, SLICE_BYTES } from "../shared/slices.js";
import * as verifier from "../shared/verify.js";
import { Queue } from "./candidates.js";
import { bitsParameter, SALMELA } from "./gram-filter.js";
import { SortedHashes, TwoLevelHash } from "./two-level-hash.js";

const { packPatterns } = verifier;

const BASE = 0x2c9277b5;

export const rkTwoLevel: SetEngine = {
  id: "rk-two-level",
  unit: "byte",
  takes: "set",
  source: SALMELA,
  parameters: {
    hash: { about: "the first-level hash", choices: ["xor", "polynomial"], default: "xor" },
    bits: { ...bitsParameter, about: "the second-level bitmap has 2^bits bits" },
    ...formParameter,
  },
  compile(patterns: readonly Uint8Array[], given: ParameterValues): Matcher {
    const { hash, bits } = given;
    if (isPublished(given)) {
      if (hash !== "xor" || (bits ?? 16) !== 16)
        throw new UnsupportedError("the published form has hash=xor and bits=16");
      return published(new TwoLevelHash(patterns));
    }
    const chosen = Math.min(Math.max(bitsFor(patterns.length) + 8, 16), 24);
    return new RabinKarp(patterns, hash === "xor", Number(bits ?? chosen));
  },
};

function published(table: TwoLevelHash): Matcher {
  return {
    tableBytes: table.tableBytes,
    parameters: { hash: "xor", bits: 16 },
    scan: (text: DataView, onMatch: OnMatch): void =>
      inSlices(text.byteLength - table.m + 1, (from, to) => {
        for (let start = from; start < to; start++) table.test(text, start, onMatch);
        return to;
      }),
  };
}

class RabinKarp implements Matcher {
  readonly tableBytes: number;
  readonly parameters: ParameterValues;
  private readonly patterns: verifier.PackedPatterns;
  private readonly bitmap: Int32Array;
  private readonly sorted: SortedHashes;
  /** BASE^m, by which the byte that leaves the window counts in its polynomial. */
  private readonly leaving: number;

  constructor(
    patterns: readonly Uint8Array[],
    private readonly xor: boolean,
    private readonly bits: number,
  ) {
    this.patterns = packPatterns(patterns);
    const m = this.patterns.shortest;
    let leaving = 1;
    for (let j = 0; j < m; j++) leaving = Math.imul(leaving, BASE);
    this.leaving = leaving;
    const hashes = Int32Array.from(patterns, (pattern) =>
      pattern.subarray(0, m).reduce((hash, byte) => this.roll(hash, 0, byte), 0),
    );
    this.sorted = new SortedHashes(this.patterns, hashes);
    this.bitmap = new Int32Array(2 ** (bits - 5));
    for (const hash of hashes) {
      const bit = this.secondHash(hash);
      this.bitmap[bit >> 5] |= 1 << bit;
    }
    this.tableBytes = this.bitmap.byteLength + this.sorted.tableBytes;
    this.parameters = { hash: xor ? "xor" : "polynomial", bits };
  }

  scan(text: DataView, onMatch: OnMatch): void {
    const m = this.patterns.shortest;
    const starts = text.byteLength - m + 1;
    if (starts <= 0) return;
    const queue = new Queue(2 * Math.min(starts, SLICE_BYTES) + 2);
    let hash = 0;
    for (let at = 0; at < m; at++) hash = this.roll(hash, 0, text.getUint8(at));
    this.sorted.search(text, 0, hash, onMatch);
    inSlices(starts - 1, (from, to) => {
      hash = this.filter(text, from, to, hash, queue);
      const noted = queue.positions;
      for (let i = 0; i < queue.count; i += 2) this.sorted.search(text, noted[i], noted[i + 1], onMatch);
      return to;
    });
  }

  /** Rolls past the bytes from `from` up to `to`, and queues (start, hash) where the bitmap agrees. */
  private filter(text: DataView, from: number, to: number, initial: number, queue: Queue): number {
    const m = this.patterns.shortest;
    const noted = queue.positions;
    let at = this.xor ? from : to - ((to - from) & 3);
    let count = this.filterByWords(text, from, at, initial, noted);
    let hash = noted[count];
    for (; at < to; at++) {
      hash = this.roll(hash, text.getUint8(at), text.getUint8(at + m));
      if (bitOf(this.bitmap, this.secondHash(hash)) === 0) continue;
      noted[count++] = at + 1;
      noted[count++] = hash;
    }
    queue.count = count;
    return hash;
  }

  /**
   * The polynomial for four windows at a step, from one word that leaves and one that enters. Returns how much
   * it noted, and leaves the last hash after that.
   */
  private filterByWords(
    text: DataView,
    from: number,
    to: number,
    initial: number,
    noted: Int32Array,
  ): number {
    const { bitmap } = this;
    const m = this.patterns.shortest | 0;
    const leaving = this.leaving | 0;
    const shift = (32 - this.bits) | 0;
    let hash = initial | 0;
    let count = 0;
    for (let at = from | 0, end = to | 0; at < end; at = (at + 4) | 0) {
      const out = text.getInt32(at, true);
      const entering = text.getInt32((at + m) | 0, true);
      const first = rollPolynomial(hash, out & 255, entering & 255, leaving);
      const second = rollPolynomial(first, (out >> 8) & 255, (entering >> 8) & 255, leaving);
      const third = rollPolynomial(second, (out >> 16) & 255, (entering >> 16) & 255, leaving);
      hash = rollPolynomial(third, out >>> 24, entering >>> 24, leaving);
      const a = bitOf(bitmap, first >>> shift);
      const b = bitOf(bitmap, second >>> shift);
      const c = bitOf(bitmap, third >>> shift);
      const d = bitOf(bitmap, hash >>> shift);
      if ((a | b | c | d) === 0) continue;
      count = note(noted, count, at + 1, first, a);
      count = note(noted, count, at + 2, second, b);
      count = note(noted, count, at + 3, third, c);
      count = note(noted, count, at + 4, hash, d);
    }
    noted[count] = hash;
    return count;
  }

  /** The hash of the next window. Under XOR, a step turns the four byte lanes by one. */
  private roll(hash: number, out: number, entering: number): number {
    if (!this.xor) return rollPolynomial(hash, out, entering, this.leaving);
    const rest = hash ^ out;
    return ((rest >>> 8) | (rest << 24)) ^ (entering << ((this.patterns.shortest - 1) << 3));
  }

  /** The polynomial's top bits. Under XOR at 16 bits, the XOR of the hash's two halves. */
  private secondHash(hash: number): number {
    return (this.xor ? hash ^ (hash << 16) : hash) >>> (32 - this.bits);
  }
}

const rollPolynomial = (hash: number, out: number, entering: number, leaving: number): number =>
  Math.imul(hash + (entering - Math.imul(out, leaving)), BASE);

const bitOf = (bitmap: Int32Array, bit: number): number => (bitmap[bit >> 5] >> bit) & 1;

/** Writes the pair, and keeps it if `hit` is 1. */
const note = (noted: Int32Array, count: number, start: number, hash: number, hit: number): number => {
  noted[count] = start;
  noted[count + 1] = hash;
  return (count + (hit << 1)) | 0;
};
