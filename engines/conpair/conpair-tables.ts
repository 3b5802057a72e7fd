/**
 * ConPair's PHash and MTable (Algorithms 1 and 2), which grow a pattern at a time, and its Master Record.
 * A ConPair is two neighbouring bytes, and its 16-bit value serves as its hash, with no collisions.
 */

import { viewOf } from "../core/view.js";
import { agrees } from "../shared/bytewise.js";
import { SampleLists, withRoom } from "../shared/sample-lists.js";

export class ConPairTables {
  /** By pattern, which the paper calls its Offset. */
  pHash: Int32Array;
  lengths: Int32Array;
  /**
   * The paper's set (Offset, Pos, LExt, RExt) is a node whose owner is Offset and whose offset is Pos.
   * LExt always equals Pos, and RExt is the pattern's length − 1 − Pos.
   */
  readonly mTable: SampleLists;
  /** Where each pattern's slots begin in a Master Record: it has one for each of its pairs. */
  firstSlot: Int32Array;
  shortest = Number.POSITIVE_INFINITY;
  longest = 0;
  uniquePairs = 0;
  totalPairs = 0;
  private readonly patterns: Uint8Array[];

  /** Every pattern has at least two bytes. */
  constructor(patterns: readonly Uint8Array[]) {
    this.patterns = [...patterns];
    this.pHash = new Int32Array(patterns.length);
    this.lengths = new Int32Array(patterns.length);
    this.firstSlot = new Int32Array(patterns.length);
    this.mTable = new SampleLists(
      16,
      patterns.reduce((sum, { length }) => sum + length - 1, 0),
    );
    // Lists grow at the front, so entering backwards leaves them in the paper's order.
    for (let k = patterns.length - 1; k >= 0; k--) this.enter(k);
  }

  get byteLength(): number {
    return this.mTable.byteLength + this.pHash.byteLength + this.firstSlot.byteLength;
  }

  /** Returns the new pattern's Offset. */
  add(pattern: Uint8Array): number {
    const count = this.patterns.push(pattern);
    this.pHash = withRoom(this.pHash, count);
    this.lengths = withRoom(this.lengths, count);
    this.firstSlot = withRoom(this.firstSlot, count);
    this.enter(count - 1);
    return count - 1;
  }

  /** Erratum: the paper takes equal hashes for a match, so the bytes are compared as well. Checks no bounds. */
  holds(k: number, text: DataView, start: number): boolean {
    const m = this.lengths[k];
    return hashOf(text, start, m) === this.pHash[k] && agrees(text, start, this.patterns[k], 0, m);
  }

  private enter(k: number): void {
    const view = viewOf(this.patterns[k]);
    const m = view.byteLength;
    this.pHash[k] = hashOf(view, 0, m);
    this.lengths[k] = m;
    this.firstSlot[k] = this.totalPairs;
    this.totalPairs += m - 1;
    this.shortest = Math.min(this.shortest, m);
    this.longest = Math.max(this.longest, m);
    for (let pos = m - 1; pos >= 1; pos--) {
      const pair = view.getUint16(pos - 1, true);
      if (this.mTable.heads[pair] === 0) this.uniquePairs++;
      // Erratum: Algorithm 2 adds the set only to a pair that is already there. A new pair needs it too.
      this.mTable.insert(pair, k, pos);
    }
  }
}

/** The paper names no hash. This is a polynomial one over words, then over the bytes left. */
export function hashOf(bytes: DataView, start: number, length: number): number {
  const end = start + length;
  let hash = 0;
  let at = start;
  for (; at + 4 <= end; at += 4) hash = (Math.imul(hash, 0x01000193) + bytes.getInt32(at, true)) | 0;
  for (; at < end; at++) hash = (Math.imul(hash, 0x01000193) + bytes.getUint8(at)) | 0;
  return hash;
}

/**
 * The matches of one search that a later sample could find again, for the redundancy check.
 *
 * Errata: Algorithm 3 goes through every match so far, which is quadratic, and its key (LPos, RPos) cannot
 * tell equal patterns apart. A sample can lie in only m − 1 placings of a pattern of m bytes, and those
 * are consecutive, so here each pattern has m − 1 slots, taken by LPos modulo m − 1.
 */
export class MasterRecord {
  /** LPos + 1, so that zero is an empty slot. */
  private slots: Float64Array;
  private readonly tables: ConPairTables;

  constructor(tables: ConPairTables) {
    this.tables = tables;
    this.slots = new Float64Array(tables.totalPairs);
  }

  /** Call after adding a pattern to the tables. */
  makeRoom(): void {
    if (this.slots.length >= this.tables.totalPairs) return;
    const grown = new Float64Array(2 * this.tables.totalPairs);
    grown.set(this.slots);
    this.slots = grown;
  }

  has(k: number, lPos: number): boolean {
    return this.slots[this.slotOf(k, lPos)] === lPos + 1;
  }

  add(k: number, lPos: number): void {
    this.slots[this.slotOf(k, lPos)] = lPos + 1;
  }

  private slotOf(k: number, lPos: number): number {
    return this.tables.firstSlot[k] + (lPos % (this.tables.lengths[k] - 1));
  }
}
