/** What a sample of the text says about how often a filter will pass. The same inputs give the same answers. */

import { GramCounts, hashGram } from "../gram-counts.js";
import { MAX_ROW } from "../layout.js";
import type { PatternSet } from "../pattern-set.js";

const MAX_Q = 16;
/** The sample is read in pieces, spread evenly over it. A piece holds this many grams. */
const PIECE_GRAMS = 16;
const PIECE_BYTES = PIECE_GRAMS + MAX_Q;
const FEWEST_PIECES = 32;
const MOST_PIECES = 512;
const TEXT_PER_PIECE = 2 ** 16;
/** How many of the patterns' grams are looked up for one estimate, at most. */
const MOST_LOOKUPS = 4096;
/** The same for the patterns' rows, and for their letters. */
const MOST_ROWS = 128;
const LETTERS = 64;

const weights = new Float64Array(MAX_ROW + 1);

/** Pieces from all over the sample, end to end, and then four zeros. */
export function scatteredPieces(sample: Uint8Array, count: number, pieceBytes: number): Uint8Array {
  const bytes = new Uint8Array(count * pieceBytes + 4);
  const size = Math.min(pieceBytes, sample.length);
  for (let piece = 0; piece < count; piece++) {
    // An uneven step, so that the pieces of a file of fixed records do not all show the same field.
    const from = Math.floor(((piece + ((piece * 0.618) % 1)) / count) * (sample.length - size));
    for (let i = 0; i < size; i++) bytes[piece * pieceBytes + i] = sample[from + i];
  }
  return bytes;
}

export class TextProfile {
  /** The share of each byte value in the text. None is 0, since a sample cannot show that. */
  readonly frequency = new Float64Array(256);
  private readonly pieces: DataView;
  private readonly pieceCount: number;
  /** By q. Rows are chosen by one half of the pieces and priced by the other, or luck would look like rarity. */
  private readonly choosing: GramCounts[] = [];
  private readonly pricing: GramCounts[] = [];

  /** A larger set makes rarer grams matter, and a longer text repays more care, so both get a larger sample. */
  constructor(
    sample: Uint8Array,
    private readonly set: PatternSet,
    textLength: number,
  ) {
    const wanted = Math.min(
      MOST_PIECES,
      Math.max(FEWEST_PIECES, set.distinct.length >> 3, Math.floor(textLength / TEXT_PER_PIECE)),
    );
    this.pieceCount = Math.max(1, Math.min(wanted, Math.floor(sample.length / PIECE_BYTES)));
    const count = 2 * this.pieceCount;
    const bytes = scatteredPieces(sample, count, PIECE_BYTES);
    const size = Math.min(PIECE_BYTES, sample.length);
    const weight = 1 / (count * size + 64);
    this.frequency.fill(weight / 4);
    for (let piece = 0; piece < count; piece++)
      for (let i = 0; i < size; i++) this.frequency[bytes[piece * PIECE_BYTES + i]] += weight;
    this.pieces = new DataView(bytes.buffer);
  }

  /** The share of the text's positions that hold the q bytes at `at` in the set's `bytes`. */
  shareOf(at: number, q: number): number {
    this.pricing[q] ??= this.countGrams(q, 0);
    return this.pricing[q].get(hashGram(this.set.view, at, q)) / (this.pieceCount * PIECE_GRAMS);
  }

  /** The mean of `shareOf` over the grams of the patterns with ranks in [first, end). */
  meanShare(first: number, end: number, q: number): number {
    const { set } = this;
    const perPattern = Math.min(8, set.lengthAt(first) - q + 1);
    const lookups = Math.min(MOST_LOOKUPS, this.pieceCount * PIECE_GRAMS, (end - first) * perPattern);
    let seen = 0;
    for (let i = 0; i < lookups; i++) {
      const rank = first + Math.floor((i * (end - first)) / lookups);
      const grams = Math.min(set.lengthAt(rank) - q, MAX_ROW) + 1;
      seen += this.shareOf(set.offsetAt(rank) + Math.floor(((i * 0.618) % 1) * grams), q);
    }
    return Math.max(seen / lookups, this.leastShare(first, end, q));
  }

  /** The same over the grams that `rarestRow` picks. */
  meanShareOfRows(first: number, end: number, q: number, stride: number): number {
    const patterns = Math.min(end - first, MOST_ROWS);
    let seen = 0;
    for (let i = 0; i < patterns; i++) {
      const rank = first + Math.floor((i * (end - first)) / patterns);
      const row = this.set.offsetAt(rank) + this.rarestRow(rank, q, stride);
      for (let gram = 0; gram < stride; gram++) seen += this.shareOf(row + gram, q);
    }
    return Math.max(seen / patterns / stride, this.leastShare(first, end, q));
  }

  /** The offset in a pattern of the `stride` q-grams in a row that are least common in the text. */
  rarestRow(rank: number, q: number, stride: number): number {
    const { set, frequency } = this;
    const start = set.offsetAt(rank);
    const grams = Math.min(set.lengthAt(rank) - q, MAX_ROW) + 1;
    if (grams <= stride) return 0;
    this.choosing[q] ??= this.countGrams(q, 1);
    const counts = this.choosing[q];
    let best = 0;
    let least = Number.POSITIVE_INFINITY;
    let sum = 0;
    for (let gram = 0; gram < grams; gram++) {
      const at = start + gram;
      // Among grams that the sample lacks, those that begin and end with rare bytes are preferred.
      weights[gram] =
        counts.get(hashGram(set.view, at, q)) + frequency[set.bytes[at]] * frequency[set.bytes[at + q - 1]];
      sum += weights[gram] - (gram >= stride ? weights[gram - stride] : 0);
      if (gram >= stride - 1 && sum < least) {
        least = sum;
        best = gram - stride + 1;
      }
    }
    return best;
  }

  /** Grams too rare for the sample are at least as common as independent letters would make them. */
  private leastShare(first: number, end: number, q: number): number {
    const { set } = this;
    let sum = 0;
    for (let i = 0; i < LETTERS; i++) {
      const rank = first + Math.floor((i * (end - first)) / LETTERS);
      sum += this.frequency[set.bytes[set.offsetAt(rank) + (i % set.lengthAt(rank))]];
    }
    return (sum / LETTERS) ** q;
  }

  private countGrams(q: number, half: number): GramCounts {
    const counts = new GramCounts(this.pieceCount * PIECE_GRAMS);
    for (let piece = half; piece < 2 * this.pieceCount; piece += 2) {
      for (let i = 0; i < PIECE_GRAMS; i++) counts.add(hashGram(this.pieces, piece * PIECE_BYTES + i, q));
    }
    return counts;
  }
}
