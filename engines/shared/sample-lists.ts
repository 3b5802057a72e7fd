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

/** The key is `width` bytes, 1 to 3, read as a little-endian number and cut to its low `keyBits` bits. */
export class SampleLists {
  /** The first node for each key. Node 0 stands for none. */
  readonly heads: Int32Array;
  /** Replaced when it fills, so read it afresh after an `insert`. */
  nodes: Int32Array;
  /** The first node of the list at which `seek` last stopped. */
  hit = 0;
  private used = NODE_SIZE;
  private readonly width: number;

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

  /**
   * Samples at t, t + step, … up to `last`, reading each sample once. Returns the first position whose
   * list is not empty, and leaves that list in `hit`; or else the first position past `last`.
   */
  seek(text: DataView, t: number, last: number, step: number): number {
    if (this.width === 2) return seekPair(this, text, t, last, step);
    return this.width === 1 ? seekByte(this, text, t, last, step) : seekTriple(this, text, t, last, step);
  }
}

/** The array itself if it has `length` entries, or else a copy at least twice as long. */
export function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const grown = new Int32Array(Math.max(length, 2 * array.length));
  grown.set(array);
  return grown;
}

// One loop for each width, so that none tests the width at every sample.

function seekByte(lists: SampleLists, text: DataView, t: number, last: number, step: number): number {
  const heads = lists.heads;
  const mask = heads.length - 1;
  for (; t <= last; t += step) {
    const head = heads[text.getUint8(t) & mask];
    if (head === 0) continue;
    lists.hit = head;
    break;
  }
  return t;
}

function seekPair(lists: SampleLists, text: DataView, t: number, last: number, step: number): number {
  const heads = lists.heads;
  const mask = heads.length - 1;
  for (; t <= last; t += step) {
    const head = heads[text.getUint16(t, true) & mask];
    if (head === 0) continue;
    lists.hit = head;
    break;
  }
  return t;
}

function seekTriple(lists: SampleLists, text: DataView, t: number, last: number, step: number): number {
  const heads = lists.heads;
  const mask = heads.length - 1;
  for (; t <= last; t += step) {
    const head = heads[(text.getUint16(t, true) | (text.getUint8(t + 2) << 16)) & mask];
    if (head === 0) continue;
    lists.hit = head;
    break;
  }
  return t;
}
