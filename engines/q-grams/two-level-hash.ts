/**
 * Salmela, Tarhio and Kytöjoki's test of one window, as published. The XOR of its words is the first hash, and
 * the XOR of that one's halves indexes a bitmap. Where the bit is set, the patterns sorted by hash are searched.
 * Their RK does this at every position, and their three filters at each candidate.
 */
import type { OnMatch } from "../core/types.js";
import { viewOf } from "../core/view.js";
import { joinPrefixes } from "../shared/lengths.js";
import * as verifier from "../shared/verify.js";

const { matchesAt, packPatterns } = verifier;

/** A last word that is not whole is padded with zeros. */
export function xorOfWords(text: DataView, start: number, m: number): number {
  const end = (start + m) | 0;
  let hash = 0;
  let at = start | 0;
  for (; at + 4 <= end; at = (at + 4) | 0) hash ^= text.getInt32(at, true);
  for (let shift = 0; at < end; at++, shift += 8) hash ^= text.getUint8(at) << shift;
  return hash;
}

/** The patterns in order of their hashes. */
export class SortedHashes {
  readonly tableBytes: number;
  private readonly order: Int32Array;
  private readonly hashes: Int32Array;

  constructor(
    private readonly patterns: verifier.PackedPatterns,
    hashes: Int32Array,
  ) {
    this.order = Int32Array.from(hashes.keys()).sort((a, b) => hashes[a] - hashes[b]);
    this.hashes = this.order.map((k) => hashes[k]);
    this.tableBytes = 2 * this.order.byteLength;
  }

  /** Reports those with this hash that stand at `start`. */
  search(text: DataView, start: number, hash: number, onMatch: OnMatch): void {
    const { hashes, order } = this;
    let low = 0;
    for (let size = hashes.length; size > 1; ) {
      const half = size >> 1;
      low += half & -Number(hashes[low + half - 1] < hash);
      size -= half;
    }
    for (; low < hashes.length && hashes[low] === hash; low++)
      if (matchesAt(this.patterns, order[low], text, text.byteLength, start)) onMatch(start, order[low]);
  }
}

const secondHash = (hash: number): number => (hash ^ (hash >>> 16)) & 0xffff;

export class TwoLevelHash {
  /** The length of a window: that of the shortest pattern. */
  readonly m: number;
  readonly tableBytes: number;
  private readonly bitmap = new Int32Array(2 ** 16 / 32);
  private readonly sorted: SortedHashes;

  constructor(patterns: readonly Uint8Array[]) {
    const packed = packPatterns(patterns);
    const m = packed.shortest;
    const prefixes = viewOf(joinPrefixes(patterns, m));
    const hashes = Int32Array.from(patterns, (_, k) => xorOfWords(prefixes, k * m, m));
    for (const bit of hashes.map(secondHash)) this.bitmap[bit >> 5] |= 1 << bit;
    this.m = m;
    this.sorted = new SortedHashes(packed, hashes);
    this.tableBytes = this.bitmap.byteLength + this.sorted.tableBytes;
  }

  /** The window at `start` lies within the text. */
  test(text: DataView, start: number, onMatch: OnMatch): void {
    const hash = xorOfWords(text, start, this.m);
    const bit = secondHash(hash);
    if (((this.bitmap[bit >> 5] >> bit) & 1) !== 0) this.sorted.search(text, start, hash, onMatch);
  }
}
