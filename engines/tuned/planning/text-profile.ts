/** What a sample of the text says about how often a filter will pass. The same inputs give the same answers. */
import { upperCased } from "../../core/folding.js";
import type { Profile } from "../filters/filter.js";
import { FREQUENCIES, SAMPLE, SAMPLE_BYTES, SAMPLE_MARGIN, TRIAL_TEXT } from "../layout.js";
import type { TableBuilder } from "../scanning/table-builder.js";
import type { Allowance } from "./allowance.js";

/** The sample is read in pieces, spread evenly over it. */
const PIECE_BYTES = 128;
const FEWEST_BYTES = 1024;
/** One byte is sampled for this many cycles that planning is allowed. */
const CYCLES_PER_BYTE = 512;
/** Counting one gram, and looking one up, in cycles. */
const COUNTING_PRICE = 20;
const LOOKUP_PRICE = 40;
/** For one estimate, a gram of the patterns is looked up for this many bytes of the sample, or this many letters. */
const BYTES_PER_LOOKUP = 8;
const LETTERS = 64;

export class TextProfile implements Profile {
  readonly frequency: Float32Array;
  /** The length of the pieces that are counted, and that of the pieces that trials run on. */
  readonly length: number;
  private readonly counted = new Set<number>();
  private knownLetters: number | undefined;

  constructor(
    private readonly builder: TableBuilder,
    sample: Uint8Array,
    private readonly allowance: Allowance,
    readonly textLength: number,
  ) {
    const { bytes, kernels } = builder.workspace;
    const affordable = Math.max(FEWEST_BYTES, Math.floor(allowance.left / CYCLES_PER_BYTE));
    this.length = Math.max(1, Math.min(SAMPLE_BYTES, affordable, sample.length));
    // Rows are chosen by one lot of pieces and priced on another, or luck would look like rarity.
    const [counted] = [SAMPLE, TRIAL_TEXT].map((address, half) => {
      const pieces = bytes.subarray(address, address + this.length + SAMPLE_MARGIN).fill(0);
      scatter(sample, pieces, this.length, half);
      return pieces;
    });
    if (builder.set.ignoresCase) upperCased(counted, counted);
    kernels.countBytes(this.length);
    this.frequency = new Float32Array(bytes.buffer, FREQUENCIES, 256).slice();
  }

  get letters(): number {
    this.knownLetters ??= Math.exp(-this.frequency.reduce((sum, share) => sum + share * Math.log(share), 0));
    return this.knownLetters;
  }

  countGrams(q: number): number {
    if (!this.counted.has(q)) {
      this.counted.add(q);
      this.allowance.spend(COUNTING_PRICE * this.length);
      this.builder.workspace.kernels.countGrams(this.length, q);
    }
    return this.length;
  }

  /** The mean share of the text's positions that hold a q-gram of the patterns with ranks in [first, end). */
  meanShare(first: number, end: number, q: number): number {
    const { set, records, workspace } = this.builder;
    const count = end - first;
    const most = q === 1 ? LETTERS : Math.ceil(this.length / BYTES_PER_LOOKUP);
    const lookups = Math.min(most, count * (set.lengthAt(end - 1) - q + 1));
    if (q > 1) this.countGrams(q);
    this.allowance.spend(LOOKUP_PRICE * lookups);
    return workspace.kernels.meanShare(records, first, count, q, lookups, this.length);
  }
}

/** Fills the first `length` bytes of `target` with every other piece of the sample, from the first or the second. */
function scatter(sample: Uint8Array, target: Uint8Array, length: number, half: number): void {
  const count = 2 * Math.ceil(length / PIECE_BYTES);
  for (let at = 0, piece = half; at < length; at += PIECE_BYTES, piece += 2) {
    const size = Math.min(PIECE_BYTES, length - at, sample.length);
    // An uneven step, so that the pieces of a file of fixed records do not all show the same field.
    const from = Math.floor(((piece + ((piece * 0.618) % 1)) / count) * (sample.length - size));
    target.set(sample.subarray(from, from + size), at);
  }
}
