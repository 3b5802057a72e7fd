/**
 * From a filter's candidate positions to matches. A filter knows where some pattern may stand but not
 * which, so the bytes there are hashed: a bitmap turns most candidates away, a bucket names the few
 * patterns with that hash, and those are compared in full.
 *
 * Filters queue a slice's candidates and hand them over together, which keeps calls out of their loops.
 */
import type { OnMatch } from "../core/types.js";
import { viewOf } from "../core/view.js";
import * as grams from "../shared/gram-hash.js";
import { joinPrefixes } from "../shared/lengths.js";
import * as verifier from "../shared/verify.js";

const { bitsFor, hashGram, LONGEST_GRAM } = grams;
const { matchesAt, packPatterns } = verifier;

/** With a shorter key than this, too many patterns of a natural text would share a bucket. */
const SHORTEST_SHARED_KEY = 12;

/** Candidates that meet the bitmap in one go. */
const SIEVE_BATCH = 64;

export class Queue {
  readonly positions: Int32Array;
  count = 0;
  /** The verifier's work space. It lives here, with the scan, so that a callback may start another scan. */
  sifted: Int32Array | undefined;

  constructor(capacity: number) {
    this.positions = new Int32Array(capacity);
  }
}

/** How many look-ups one candidate takes when it stands for `spread` starts. */
export function lookupsPerCandidate(shortest: number, spread: number): number {
  return shortest - spread + 1 >= SHORTEST_SHARED_KEY ? 1 : spread;
}

export class Candidates {
  private readonly patterns: verifier.PackedPatterns;
  private readonly lookups: number;
  /** A key is taken from the `span` bytes at the candidate, which every start it stands for covers. */
  private readonly span: number;
  private readonly bitmap: Int32Array;
  private readonly bitmapShift: number;
  private readonly bucketStarts: Int32Array;
  private readonly bucketShift: number;
  /** Triples of (key, pattern, offset of the key in the pattern), by bucket. */
  private readonly entries: Int32Array;

  /** A candidate c stands for the starts c, c − 1 … c − spread + 1. */
  constructor(patterns: readonly Uint8Array[], spread = 1) {
    this.patterns = packPatterns(patterns);
    const { shortest } = this.patterns;
    this.lookups = lookupsPerCandidate(shortest, spread);
    const offsets = spread / this.lookups;
    this.span = shortest - offsets + 1;
    const prefixes = viewOf(joinPrefixes(patterns, shortest));
    const keys = new Int32Array(patterns.length * offsets).map((_, i) =>
      keyAt(prefixes, Math.floor(i / offsets) * shortest + (i % offsets), this.span),
    );
    const bits = Math.min(bitsFor(keys.length) + 1, 24);
    this.bitmap = new Int32Array(2 ** Math.max(bits - 1, 7));
    this.bitmapShift = 27 - Math.max(bits - 1, 7);
    this.bucketStarts = new Int32Array(2 ** bits + 1);
    this.bucketShift = 32 - bits;
    this.entries = new Int32Array(3 * keys.length);
    this.fill(keys, offsets);
  }

  get tableBytes(): number {
    return this.bitmap.byteLength + this.bucketStarts.byteLength + this.entries.byteLength;
  }

  /** Reports the matches among the queued candidates, which may lie outside the text. */
  verify(text: DataView, queue: Queue, onMatch: OnMatch): void {
    const { positions, count } = queue;
    if (this.entries.length === 3 && this.lookups === 1) {
      for (let i = 0; i < count; i++)
        if (matchesAt(this.patterns, 0, text, text.byteLength, positions[i])) onMatch(positions[i], 0);
      return;
    }
    queue.sifted ??= new Int32Array(2 * SIEVE_BATCH * this.lookups);
    for (let from = 0; from < count; from += SIEVE_BATCH) {
      const kept = this.sift(text, positions, from, Math.min(from + SIEVE_BATCH, count), queue.sifted);
      this.searchBuckets(text, queue.sifted, kept, onMatch);
    }
  }

  /** Keeps the pairs (position, key) that the bitmap lets through, with no branch on its answer. */
  private sift(text: DataView, positions: Int32Array, from: number, to: number, sifted: Int32Array): number {
    const { bitmap } = this;
    const span = this.span | 0;
    const back = (this.lookups - 1) | 0;
    const shift = this.bitmapShift | 0;
    const limit = (text.byteLength - span) | 0;
    let kept = 0;
    for (let i = from | 0; i < to; i++) {
      const last = Math.min(positions[i], limit);
      for (let at = Math.max(0, (positions[i] - back) | 0); at <= last; at++) {
        const key = keyAt(text, at, span);
        const bit = key >>> shift;
        sifted[kept] = at;
        sifted[(kept + 1) | 0] = key;
        kept = (kept + (((bitmap[bit >> 5] >> bit) & 1) << 1)) | 0;
      }
    }
    return kept;
  }

  private searchBuckets(text: DataView, sifted: Int32Array, kept: number, onMatch: OnMatch): void {
    const { patterns, entries, bucketStarts } = this;
    const shift = this.bucketShift | 0;
    const n = text.byteLength | 0;
    for (let i = 0; i < kept; i += 2) {
      const key = sifted[i + 1];
      const bucket = key >>> shift;
      for (let e = bucketStarts[bucket], end = bucketStarts[bucket + 1]; e < end; e += 3) {
        if (entries[e] !== key) continue;
        const start = (sifted[i] - entries[e + 2]) | 0;
        if (matchesAt(patterns, entries[e + 1], text, n, start)) onMatch(start, entries[e + 1]);
      }
    }
  }

  private fill(keys: Int32Array, offsets: number): void {
    const { bitmap, bitmapShift, bucketStarts, bucketShift, entries } = this;
    for (const key of keys) bucketStarts[key >>> bucketShift] += 3;
    for (let bucket = 1; bucket < bucketStarts.length; bucket++)
      bucketStarts[bucket] += bucketStarts[bucket - 1];
    keys.forEach((key, i) => {
      const bit = key >>> bitmapShift;
      bitmap[bit >> 5] |= 1 << bit;
      bucketStarts[key >>> bucketShift] -= 3;
      const e = bucketStarts[key >>> bucketShift];
      entries[e] = key;
      entries[e + 1] = Math.floor(i / offsets);
      entries[e + 2] = i % offsets;
    });
  }
}

/** Hashes the first 16 bytes of the span and its last 8, so that a common opening does not fill a bucket. */
const keyAt = (text: DataView, at: number, span: number): number => {
  const head = hashGram(text, at, Math.min(span, LONGEST_GRAM));
  if (span <= LONGEST_GRAM) return head;
  const tail = text.getInt32(at + span - 8, true) ^ Math.imul(text.getInt32(at + span - 4, true), 0x2545f491);
  return (head + Math.imul(tail, 0x165667b1)) | 0;
};
