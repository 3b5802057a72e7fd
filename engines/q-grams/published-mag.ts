/**
 * MAG and SMAG as published. MAG works out the code of each sample as it needs it, and SMAG reads it from the
 * text's codes, which it works out first. Each hit is verified at once. faoso-scan.ts describes the word.
 */
import { UnsupportedError } from "../core/errors.js";
import type { Matcher, OnMatch, ParameterValues } from "../core/types.js";
import type { MappedCoder } from "../shared/coders.js";
import { inSlices, SLICE_BYTES } from "../shared/slices.js";
import type { FaosoPlan } from "./faoso-scan.js";
import { GramBuckets } from "./gram-buckets.js";
import { type Masks, meanClassSize, superimpose } from "./superimpose.js";

const MOST_CODES = 2 ** 29;

export class PublishedMag implements Matcher {
  readonly tableBytes: number;
  readonly parameters: ParameterValues;
  private readonly coder: MappedCoder;
  private readonly masks: Masks;
  private readonly buckets: GramBuckets;
  private readonly hitBits: number;
  /** The last scan's codes, kept so that SMAG does not pay for fresh pages every time. */
  private spareCodes: Int32Array | undefined;
  /** The hits that the last scan verified, and its length in bytes. */
  private candidates = 0;
  private scanned = 0;

  /** The plan's coder maps letters. */
  constructor(
    patterns: readonly Uint8Array[],
    private readonly plan: FaosoPlan,
  ) {
    const { k, U, f } = plan.stride;
    this.coder = plan.coder as MappedCoder;
    this.masks = superimpose(patterns, plan.coder, k * f);
    this.buckets = new GramBuckets(patterns, this.coder);
    this.hitBits = (-1 >>> (32 - k * U)) << (k * (f - 1));
    this.tableBytes = this.masks.byteLength + plan.coder.tableBytes + this.buckets.tableBytes;
    this.parameters = plan.parameters;
  }

  get facts(): Matcher["facts"] {
    const { k, f } = this.plan.stride;
    return {
      classSize: meanClassSize(this.masks, k * f),
      candidatesPerMB: (1e6 * this.candidates) / Math.max(1, this.scanned),
    };
  }

  /** Positions here count the text's non-overlapping q-grams. */
  scan(text: DataView, onMatch: OnMatch): void {
    const { coder, masks } = this;
    const { k, U, f } = this.plan.stride;
    const grams = Math.floor(text.byteLength / coder.q);
    const codes = this.plan.encodesText ? this.encode(text, grams) : undefined;
    // Whole groups of U samples end before `tail`.
    const tail = grams - (grams % (k * U));
    this.candidates = 0;
    this.scanned = text.byteLength;
    let D = -1;
    for (let from = 0; from < tail; from += SLICE_BYTES) {
      const to = Math.min(from + SLICE_BYTES, tail);
      D = codes
        ? this.searchCodes(text, codes, from, to, D, onMatch)
        : this.searchText(text, from, to, D, onMatch);
    }
    // The last group is filled up with a q-gram that is in no class.
    for (let gram = tail; gram < tail + k * U; gram += k)
      D =
        (D << k) |
        (gram < grams ? masks[codes?.[gram] ?? coder.code(text, gram * coder.q)] : -1 >>> (32 - k * f));
    this.verify(text, tail + k * (U - 1), D, onMatch);
    this.spareCodes = codes;
  }

  private encode(text: DataView, grams: number): Int32Array {
    if (grams > MOST_CODES)
      throw new UnsupportedError(`the published SMAG holds at most ${MOST_CODES} codes`);
    const { coder, spareCodes } = this;
    const codes = spareCodes && spareCodes.length >= grams ? spareCodes : new Int32Array(grams);
    this.spareCodes = undefined;
    inSlices(grams, (from, to) => {
      coder.encode(text, from * coder.q, coder.q, to - from, codes.subarray(from));
      return to;
    });
    return codes;
  }

  /** Two samples are coded side by side, as `MappedCoder` codes one, so that they share V8's checks. */
  private searchText(text: DataView, from: number, to: number, state: number, onMatch: OnMatch): number {
    const { masks, hitBits } = this;
    const { map, pairs } = this.coder;
    const q = this.coder.q | 0;
    const base = this.coder.pairBase | 0;
    const k = this.plan.stride.k | 0;
    const U = this.plan.stride.U | 0;
    const gap = Math.imul(k, q);
    let D = state | 0;
    for (let gram = from | 0, at = Math.imul(from, q); gram < to; ) {
      for (let left = U; left > 0; left -= 2, at = (at + gap + gap) | 0) {
        let next = (at + (q & ~1)) | 0;
        let a = 0;
        let b = 0;
        if ((q & 1) !== 0) {
          a = map[text.getUint8(next)];
          b = map[text.getUint8((next + gap) | 0)];
        }
        if ((q & 2) !== 0) {
          next = (next - 2) | 0;
          a = (Math.imul(a, base) + pairs[text.getUint16(next, true)]) | 0;
          b = (Math.imul(b, base) + pairs[text.getUint16((next + gap) | 0, true)]) | 0;
        }
        while (next > at) {
          next = (next - 4) | 0;
          const v = text.getInt32(next, true);
          const w = text.getInt32((next + gap) | 0, true);
          a = (Math.imul(Math.imul(a, base) + pairs[v >>> 16], base) + pairs[v & 0xffff]) | 0;
          b = (Math.imul(Math.imul(b, base) + pairs[w >>> 16], base) + pairs[w & 0xffff]) | 0;
        }
        D = (((D << k) | masks[a]) << k) | masks[b];
      }
      gram = (gram + Math.imul(k, U)) | 0;
      if ((~D & hitBits) !== 0) this.verify(text, gram - k, D, onMatch);
    }
    return D;
  }

  private searchCodes(
    text: DataView,
    codes: Int32Array,
    from: number,
    to: number,
    state: number,
    onMatch: OnMatch,
  ): number {
    const { masks, hitBits } = this;
    const k = this.plan.stride.k | 0;
    const U = this.plan.stride.U | 0;
    let D = state | 0;
    for (let gram = from | 0; gram < to; ) {
      for (let left = U; left > 0; left -= 2, gram = (gram + k + k) | 0)
        D = (((D << k) | masks[codes[gram]]) << k) | masks[codes[(gram + k) | 0]];
      if ((~D & hitBits) !== 0) this.verify(text, gram - k, D, onMatch);
    }
    return D;
  }

  /** A hit in bit b means that the group's last sample is position b of the superimposed pattern. */
  private verify(text: DataView, lastSample: number, D: number, onMatch: OnMatch): void {
    for (let bits = ~D & this.hitBits; bits !== 0; bits &= bits - 1, this.candidates++)
      this.buckets.search(text, Math.imul(lastSample - 31 + Math.clz32(bits & -bits), this.coder.q), onMatch);
  }
}
