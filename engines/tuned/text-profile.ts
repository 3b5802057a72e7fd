/** What a sample of the text says about how often a filter will pass. The same inputs give the same answers. */
import { mix, type PatternSet } from "./pattern-set.js";

export const MAX_Q = 16;
/** The sample is read in pieces, spread evenly over it. A piece holds this many grams. */
const PIECE_GRAMS = 16;
const PIECE_BYTES = PIECE_GRAMS + MAX_Q;
const FEWEST_PIECES = 48;
const MOST_PIECES = 512;
/** How many of the patterns' grams are looked up for one estimate, at most. */
const MOST_LOOKUPS = 4096;

/** Counts by 32-bit hash, in open addressing. */
class GramCounts {
  private readonly cells: Int32Array;
  private readonly shift: number;

  constructor(capacity: number) {
    this.shift = Math.clz32(capacity) - 1;
    this.cells = new Int32Array(2 ** (33 - this.shift));
  }

  add(hash: number): void {
    const cell = this.find(hash);
    this.cells[cell] = hash;
    this.cells[cell + 1]++;
  }

  get(hash: number): number {
    return this.cells[this.find(hash) + 1];
  }

  private find(hash: number): number {
    const { cells } = this;
    let cell = (hash >>> this.shift) << 1;
    while (cells[cell + 1] !== 0 && cells[cell] !== hash) cell = (cell + 2) & (cells.length - 1);
    return cell;
  }
}

function hashGram(view: DataView, at: number, q: number): number {
  let hash = 0;
  let left = q;
  for (; left > 4; left -= 4) hash = mix(hash, view.getInt32(at + q - left, true));
  return mix(mix(hash, view.getInt32(at + q - left, true) << (32 - 8 * left)), 0);
}

export class TextProfile {
  /** The share of each byte value in the text. None is 0, since a sample cannot show that. */
  readonly frequency = new Float64Array(256);
  private readonly pieces: DataView;
  private readonly gramCount: number;
  private readonly counts: GramCounts[] = [];

  /** A larger set makes rarer grams matter, so it gets a larger sample. */
  constructor(
    sample: Uint8Array,
    private readonly set: PatternSet,
  ) {
    const wanted = Math.min(MOST_PIECES, Math.max(FEWEST_PIECES, set.distinct.length >> 3));
    const count = Math.max(1, Math.min(wanted, Math.floor(sample.length / PIECE_GRAMS)));
    const bytes = new Uint8Array(count * PIECE_BYTES + 4);
    const size = Math.min(PIECE_BYTES, sample.length);
    const { frequency } = this;
    const weight = 1 / (count * size + 64);
    frequency.fill(weight / 4);
    for (let piece = 0; piece < count; piece++) {
      const from = Math.floor(((piece + 0.5) / count) * (sample.length - size));
      for (let i = 0; i < size; i++) {
        bytes[piece * PIECE_BYTES + i] = sample[from + i];
        frequency[sample[from + i]] += weight;
      }
    }
    this.pieces = new DataView(bytes.buffer);
    this.gramCount = count * PIECE_GRAMS;
  }

  /** The share of the text's positions that hold the q bytes at `at` in the set's `bytes`. */
  shareOf(at: number, q: number): number {
    return this.countsOf(q).get(hashGram(this.set.view, at, q)) / this.gramCount;
  }

  /** The mean of `shareOf` over the grams of the patterns with ranks in [first, end). */
  meanShare(first: number, end: number, q: number): number {
    const { set, frequency } = this;
    const perPattern = Math.min(8, set.lengthAt(first) - q + 1);
    const lookups = Math.min(MOST_LOOKUPS, this.gramCount, (end - first) * perPattern);
    let seen = 0;
    let byLetters = 0;
    for (let i = 0; i < lookups; i++) {
      const rank = first + Math.floor((i * (end - first)) / lookups);
      const at = set.offsetAt(rank) + (Math.imul(i, 7) % (set.lengthAt(rank) - q + 1));
      seen += this.shareOf(at, q);
      byLetters += frequency[set.bytes[at + (i % q)]];
    }
    // Grams too rare for the sample are at least as common as independent letters would make them.
    return Math.max(seen / lookups, (byLetters / lookups) ** q);
  }

  private countsOf(q: number): GramCounts {
    if (this.counts[q] === undefined) {
      const counts = new GramCounts(this.gramCount);
      for (let piece = 0; piece < this.gramCount / PIECE_GRAMS; piece++) {
        for (let i = 0; i < PIECE_GRAMS; i++) counts.add(hashGram(this.pieces, piece * PIECE_BYTES + i, q));
      }
      this.counts[q] = counts;
    }
    return this.counts[q];
  }
}
