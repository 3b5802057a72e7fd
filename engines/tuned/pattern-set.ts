import { UnsupportedError } from "../core/errors.js";

/** An entry names its record in at most 24 bits. */
const MAX_PATTERNS = 2 ** 24 - 2;
/** Leaves room in a 32-bit memory for the tables and for a window of the text. */
const MAX_TOTAL_BYTES = 2 ** 29;
/** Zeros after the last pattern, so that wide loads stay within bounds. */
const PADDING = 16;

/** A private copy of the patterns in one array, with equal patterns chained behind the first of them. */
export class PatternSet {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** Where each pattern begins in `bytes`, and then where the last one ends. */
  readonly offsets: Int32Array;
  /** By pattern: another one that equals it, or -1. */
  readonly nextEqual: Int32Array;
  /** By first of its kind: how many patterns are of that kind. */
  readonly copies: Int32Array;
  /** The first of each kind, shortest first. A position in this list is called a rank. */
  readonly distinct: Int32Array;
  readonly longest: number;

  /** With `ignoresCase`, the patterns are in upper case, and a text is to be read as if it were. */
  constructor(
    patterns: readonly Uint8Array[],
    readonly ignoresCase: boolean = false,
  ) {
    const total = patterns.reduce((sum, pattern) => sum + pattern.length, 0);
    if (patterns.length > MAX_PATTERNS || total > MAX_TOTAL_BYTES) {
      throw new UnsupportedError(
        `the tuned engines take at most ${MAX_PATTERNS} patterns of ${MAX_TOTAL_BYTES} bytes in all`,
      );
    }
    this.bytes = new Uint8Array(total + PADDING);
    this.view = new DataView(this.bytes.buffer);
    this.offsets = new Int32Array(patterns.length + 1);
    for (let i = 0; i < patterns.length; i++) {
      this.bytes.set(patterns[i], this.offsets[i]);
      this.offsets[i + 1] = this.offsets[i] + patterns[i].length;
    }
    this.nextEqual = new Int32Array(patterns.length).fill(-1);
    this.copies = new Int32Array(patterns.length);
    this.distinct = this.byLength(this.chainEqual());
    this.longest = this.lengthAt(this.distinct.length - 1);
  }

  get hasEqual(): boolean {
    return this.distinct.length < this.nextEqual.length;
  }

  /** The bits of an entry that hold an offset: 8, which are the quickest to take apart, or all that the record leaves. */
  get offsetBits(): number {
    return this.longest <= 2 ** 8 ? 8 : Math.clz32(this.distinct.length);
  }

  lengthOf(index: number): number {
    return this.offsets[index + 1] - this.offsets[index];
  }

  lengthAt(rank: number): number {
    return this.lengthOf(this.distinct[rank]);
  }

  offsetAt(rank: number): number {
    return this.offsets[this.distinct[rank]];
  }

  /** The first rank whose pattern has that length or more, or else the number of ranks. */
  firstOfAtLeast(length: number): number {
    let [low, high] = [0, this.distinct.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.lengthAt(middle) < length) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** All the patterns, in the user's order. */
  list(): Uint8Array[] {
    return Array.from(this.nextEqual, (_, i) => this.bytes.subarray(this.offsets[i], this.offsets[i + 1]));
  }

  /** Fills `nextEqual` and `copies`, and returns the first pattern of each kind. */
  private chainEqual(): number[] {
    const count = this.nextEqual.length;
    const shift = Math.clz32(count) - 1;
    const slots = new Int32Array(2 ** (32 - shift)).fill(-1);
    const firsts: number[] = [];
    for (let index = 0; index < count; index++) {
      let slot = this.hashOf(index) >>> shift;
      while (slots[slot] >= 0 && !this.equal(slots[slot], index)) slot = (slot + 1) & (slots.length - 1);
      const first = slots[slot];
      if (first < 0) {
        slots[slot] = index;
        firsts.push(index);
      } else {
        this.nextEqual[index] = this.nextEqual[first];
        this.nextEqual[first] = index;
      }
      this.copies[slots[slot]]++;
    }
    return firsts;
  }

  /** Numbers sort several times faster than a comparator does. Equal lengths keep their order. */
  private byLength(indexes: readonly number[]): Int32Array {
    const keys = new Float64Array(indexes.length);
    for (let i = 0; i < keys.length; i++) keys[i] = this.lengthOf(indexes[i]) * 2 ** 24 + indexes[i];
    const sorted = new Int32Array(keys.sort());
    for (let i = 0; i < sorted.length; i++) sorted[i] &= 2 ** 24 - 1;
    return sorted;
  }

  private hashOf(index: number): number {
    const end = this.offsets[index + 1];
    let hash = this.lengthOf(index);
    let at = this.offsets[index];
    for (; at + 4 <= end; at += 4) hash = mix(hash, this.view.getInt32(at, true));
    for (; at < end; at++) hash = mix(hash, this.bytes[at]);
    return mix(hash, 0);
  }

  private equal(a: number, b: number): boolean {
    const { bytes, offsets } = this;
    const length = this.lengthOf(a);
    if (length !== this.lengthOf(b)) return false;
    for (let i = 0; i < length; i++) if (bytes[offsets[a] + i] !== bytes[offsets[b] + i]) return false;
    return true;
  }
}

/** Folds a word into a 32-bit hash. */
function mix(hash: number, word: number): number {
  return Math.imul(hash ^ (hash >>> 15) ^ word, 0x9e3779b1);
}
