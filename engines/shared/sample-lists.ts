/**
 * What the sampling engines share: an array of linked lists that says where in the patterns each short
 * key occurs, and the loops that step through the text until a sample has a list. It is SBI's V,
 * ConPair's MTable and Skip Search's buckets.
 */

/** A node is three neighbouring entries of `nodes`: whose key it is, where in it, and the next node. */
export const OWNER = 0;
export const OFFSET = 1;
export const NEXT = 2;
const NODE_SIZE = 3;

/** A table that `seek` consults. A key is `width` bytes, read little-endian and cut to the table's size. */
export interface SampleTable {
  /** By key, and 0 for none. Its length is a power of two. */
  readonly heads: Int32Array;
  /** 1, 2 or 3. */
  readonly width: number;
  /** The entry of `heads` at which `seek` last stopped. */
  hit: number;
}

export class SampleLists implements SampleTable {
  /** The first node for each key. */
  readonly heads: Int32Array;
  readonly width: number;
  /** Replaced when it fills, so read it afresh after an `insert`. */
  nodes: Int32Array;
  hit = 0;
  private used = NODE_SIZE;

  constructor(keyBits: number, expectedNodes: number) {
    this.heads = new Int32Array(2 ** keyBits);
    this.nodes = new Int32Array(NODE_SIZE * (expectedNodes + 1));
    this.width = (keyBits + 7) >> 3;
  }

  get byteLength(): number {
    return this.heads.byteLength + this.nodes.byteLength;
  }

  /** Puts a node at the front of its list. */
  insert(key: number, owner: number, offset: number): void {
    const node = this.used;
    this.used += NODE_SIZE;
    this.nodes = withRoom(this.nodes, this.used);
    this.nodes[node + OWNER] = owner;
    this.nodes[node + OFFSET] = offset;
    this.nodes[node + NEXT] = this.heads[key];
    this.heads[key] = node;
  }
}

/** The array itself if it has `length` entries, or else a copy at least twice as long. */
export function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const grown = new Int32Array(Math.max(length, 2 * array.length));
  grown.set(array);
  return grown;
}

/**
 * Samples at `from`, `from` + `step`, … up to `last`, reading each sample once. Returns the first position
 * that has an entry, and leaves the entry in `table.hit`; or else the first position past `last`.
 */
export function seek(table: SampleTable, text: DataView, from: number, last: number, step: number): number {
  if (table.width === 2) return seekPair(table, text, from, last, step);
  return table.width === 1
    ? seekByte(table, text, from, last, step)
    : seekTriple(table, text, from, last, step);
}

// A loop for each width, since a test of the width at each sample slows the loop. The first two
// take four samples a turn, because V8 checks the view and the table anew on each turn of a loop.

function seekByte(table: SampleTable, text: DataView, from: number, last: number, step: number): number {
  const heads = table.heads;
  const mask = heads.length - 1;
  const jump = step | 0;
  const end = last + 1;
  let t = from | 0;
  let head = 0;
  while (t < end) {
    head = heads[text.getUint8(t) & mask];
    if (head !== 0) break;
    t = (t + jump) | 0;
    if (t >= end) break;
    head = heads[text.getUint8(t) & mask];
    if (head !== 0) break;
    t = (t + jump) | 0;
    if (t >= end) break;
    head = heads[text.getUint8(t) & mask];
    if (head !== 0) break;
    t = (t + jump) | 0;
    if (t >= end) break;
    head = heads[text.getUint8(t) & mask];
    if (head !== 0) break;
    t = (t + jump) | 0;
  }
  table.hit = head;
  return t;
}

function seekPair(table: SampleTable, text: DataView, from: number, last: number, step: number): number {
  const heads = table.heads;
  const mask = heads.length - 1;
  const jump = step | 0;
  const end = last + 1;
  let t = from | 0;
  let head = 0;
  while (t < end) {
    head = heads[text.getUint16(t, true) & mask];
    if (head !== 0) break;
    t = (t + jump) | 0;
    if (t >= end) break;
    head = heads[text.getUint16(t, true) & mask];
    if (head !== 0) break;
    t = (t + jump) | 0;
    if (t >= end) break;
    head = heads[text.getUint16(t, true) & mask];
    if (head !== 0) break;
    t = (t + jump) | 0;
    if (t >= end) break;
    head = heads[text.getUint16(t, true) & mask];
    if (head !== 0) break;
    t = (t + jump) | 0;
  }
  table.hit = head;
  return t;
}

/** Three bytes serve large sets, where hits are too frequent for unrolling to repay. */
function seekTriple(table: SampleTable, text: DataView, t: number, last: number, step: number): number {
  const heads = table.heads;
  const mask = heads.length - 1;
  let head = 0;
  for (; t <= last; t += step) {
    head = heads[(text.getUint16(t, true) | (text.getUint8(t + 2) << 16)) & mask];
    if (head !== 0) break;
  }
  table.hit = head;
  return t;
}
