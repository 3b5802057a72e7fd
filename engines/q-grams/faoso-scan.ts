/**
 * Fast Average-Optimal Shift-Or, the filter of `faoso`, `mag` and `smag`.
 *
 * It samples every kth q-gram of the text, and runs Shift-Or for the k subpatterns that take every kth
 * position of the (superimposed) pattern, each f positions long. Hits are looked for once in U samples.
 *
 * The authors give each subpattern a field of the word. Here the same bits are interleaved: bit ik + j is
 * step i of subpattern j, and a sample shifts the word by k. The U − 1 spare bits of each subpattern then lie
 * together above all the others, so a mask needs only kf bits and the table is up to four times smaller.
 *
 * Source: Fredriksson and Grabowski, "Average-Optimal String Matching".
 */
import type { Matcher, OnMatch, Parameter, ParameterValues } from "../core/types.js";
import type { Coder } from "../shared/coders.js";
import { givenOr, range } from "../shared/costs.js";
import { Candidates, Queue } from "./candidates.js";
import { type Masks, superimpose } from "./superimpose.js";

/** Groups of U samples that are coded, filtered and verified together. */
const BATCH_GROUPS = 384;
/** Past this many q-grams, a text that is encoded beforehand is taken in pieces. */
const MOST_CODES = 2 ** 26;

export const strideParameters: Readonly<Record<"k" | "U", Parameter>> = {
  k: { about: "one q-gram in k is sampled", min: 1, max: 31 },
  U: { about: "samples between two tests for a hit", min: 1, max: 32 },
};

export interface Stride {
  readonly k: number;
  readonly U: number;
  readonly f: number;
}

/** Every (k, U) that the given parameters allow for a pattern of so many positions. */
export function* stridesFor(positions: number, given: ParameterValues): Generator<Stride> {
  for (const k of givenOr(given.k, range(1, Math.min(positions, 31)))) {
    for (const U of givenOr(given.U, [8, 4, 2, 1])) {
      // Erratum: MAG counts only the pattern's bits, but the word must also hold k(U − 1) for unrolling.
      const f = Math.min(Math.floor(positions / k), Math.floor(32 / k) - U + 1);
      if (f >= 1) yield { k, U, f };
    }
  }
}

/** The cost of one sample beyond coding it, if a class lets a q-gram pass with chance p. */
export function sampleCost({ k, U, f }: Stride, p: number, perCandidate: number): number {
  return 0.8 + 1.5 / U + k * p ** f * perCandidate;
}

export interface FaosoPlan {
  readonly coder: Coder;
  readonly stride: Stride;
  /** The number of codes, where the coder's are to be merged into fewer. */
  readonly sigma?: number;
  /** SMAG: encode every q-gram of the text before the search, sampled or not. */
  readonly encodesText?: boolean;
  readonly parameters: ParameterValues;
}

export class Faoso implements Matcher {
  readonly tableBytes: number;
  readonly parameters: ParameterValues;
  private readonly masks: Masks;
  private readonly candidates: Candidates;
  /** The last scan's buffer for codes, kept so that SMAG does not pay for fresh pages every time. */
  private spareCodes: Int32Array | undefined;

  constructor(
    patterns: readonly Uint8Array[],
    private readonly plan: FaosoPlan,
  ) {
    const { coder, stride, sigma } = plan;
    this.masks = superimpose(patterns, coder, stride.k * stride.f, sigma);
    this.candidates = new Candidates(patterns, coder.q);
    this.tableBytes = this.masks.byteLength + coder.tableBytes + this.candidates.tableBytes;
    this.parameters = plan.parameters;
  }

  scan(text: DataView, onMatch: OnMatch): void {
    const { coder, stride, encodesText } = this.plan;
    const { q } = coder;
    const { k, U } = stride;
    // Codes stand `gap` bytes apart in the text, and every `step`th of them is a sample.
    const [gap, step] = encodesText ? [q, k] : [k * q, 1];
    const total = Math.max(0, Math.floor((text.byteLength - q) / gap) + 1);
    const batch = BATCH_GROUPS * U * step;
    const piece = Math.min(total, encodesText ? MOST_CODES - (MOST_CODES % batch) : batch);
    const codes =
      this.spareCodes && this.spareCodes.length >= piece ? this.spareCodes : new Int32Array(piece);
    this.spareCodes = undefined;
    const hits = new Queue(2 * BATCH_GROUPS + 2);
    const queue = new Queue(Math.min(BATCH_GROUPS * U, total) * k);
    let state = -1;
    for (let done = 0; done < total; done += piece) {
      const count = Math.min(piece, total - done);
      for (let from = 0; from < count; from += batch) {
        const into = from === 0 ? codes : codes.subarray(from);
        coder.encode(text, (done + from) * gap, gap, Math.min(batch, count - from), into);
      }
      for (let from = 0; from < count; from += batch) {
        state = this.filter(codes, from, Math.min(from + batch, count), step, state, hits);
        if (hits.count === 0) continue;
        queueAnchors(hits, done * gap, gap, q, queue);
        this.candidates.verify(text, queue, onMatch);
      }
    }
    this.spareCodes = codes;
  }

  /** Notes each group with a hit as the pair (index of its last sample, bits that hit), and returns the word. */
  private filter(
    codes: Int32Array,
    from: number,
    to: number,
    codesPerSample: number,
    state: number,
    hits: Queue,
  ): number {
    const { masks } = this;
    const k = this.plan.stride.k | 0;
    const U = this.plan.stride.U | 0;
    const step = codesPerSample | 0;
    const lowestHit = k * (this.plan.stride.f - 1);
    const hitBits = (-1 >>> (32 - k * U)) << lowestHit;
    const lastGroup = (to - (U - 1) * step) | 0;
    const noted = hits.positions;
    let D = state | 0;
    let count = 0;
    let i = from | 0;
    while (i < lastGroup) {
      let left = U;
      for (; left >= 4; left = (left - 4) | 0) {
        const second = (i + step) | 0;
        const third = (second + step) | 0;
        const fourth = (third + step) | 0;
        D = (((D << k) | masks[codes[i]]) << k) | masks[codes[second]];
        D = (((D << k) | masks[codes[third]]) << k) | masks[codes[fourth]];
        i = (fourth + step) | 0;
      }
      for (; left > 0; left = (left - 1) | 0, i = (i + step) | 0) D = (D << k) | masks[codes[i]];
      if ((~D & hitBits) === 0) continue;
      noted[count++] = i - step;
      noted[count++] = ~D & hitBits;
    }
    // The text ends within a group, so only the hit bits that its samples reach are new.
    let reached = 0;
    for (; i < to; i += step, reached += k) D = (D << k) | masks[codes[i]];
    noted[count] = i - step;
    noted[count + 1] = ~D & (((1 << reached) - 1) << lowestHit);
    hits.count = noted[count + 1] === 0 ? count : count + 2;
    return D;
  }
}

/**
 * A hit in bit b means that the group's last sample is position b of the superimposed pattern. Erratum: an
 * occurrence at q-gram i is thus found by subpattern (−i) mod k, where MAG's section 3.1 prints i mod k.
 */
function queueAnchors(hits: Queue, origin: number, gap: number, q: number, queue: Queue): void {
  const noted = hits.positions;
  const anchors = queue.positions;
  let count = 0;
  for (let h = 0; h < hits.count; h += 2) {
    const sample = (origin + Math.imul(noted[h], gap)) | 0;
    for (let bits = noted[h + 1]; bits !== 0; bits &= bits - 1)
      anchors[count++] = sample - Math.imul(31 - Math.clz32(bits & -bits), q);
  }
  queue.count = count;
}
