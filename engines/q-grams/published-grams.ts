/**
 * The q-grams of SOG, BG and HG as published: 2 bytes indexed directly, 3 bytes hashed, or on DNA 8 bases of
 * 2 bits each. Their filters verify each candidate at once, with the two-level hash.
 *
 * Their loops take the tables as arguments, and keep q and the rest in locals. Read from a closure, those are
 * constants to V8 only until a second matcher is built, which then costs a third of the speed.
 */
import { UnsupportedError } from "../core/errors.js";
import type { Matcher, OnMatch, ParameterValues } from "../core/types.js";
import { viewOf } from "../core/view.js";
import { letterCounts } from "../shared/alphabet-maps.js";
import { bitsFor } from "../shared/gram-hash.js";
import { joinPrefixes, shortestOf } from "../shared/lengths.js";
import { inSlices } from "../shared/slices.js";
import { TwoLevelHash } from "./two-level-hash.js";

const DNA_Q = 8;
const HASH_FACTOR = 0x9e3779b1 | 0;
/** 3-grams take over once the classes would let about this share of the text's 2-grams pass. */
const FULL_CLASS = 0.25;

export class PublishedGrams {
  /** Slots in a table. */
  readonly size: number;
  /** Cuts a hash down to a slot. */
  readonly shift: number;

  /** `G` is the number of q-grams of each pattern that the filter holds. */
  constructor(
    readonly q: number,
    readonly bits: number,
    readonly G: number,
  ) {
    this.size = 2 ** bits;
    this.shift = 32 - bits;
  }

  each(patterns: readonly Uint8Array[], visit: (slot: number, offset: number) => void): void {
    const width = this.G + this.q - 1;
    const prefixes = viewOf(joinPrefixes(patterns, width));
    for (let k = 0; k < patterns.length; k++)
      for (let offset = 0; offset < this.G; offset++)
        visit(slotAt(prefixes, k * width + offset, this.q, this.shift), offset);
  }
}

const fourBases = (text: DataView, at: number): number =>
  Math.imul((text.getInt32(at, true) >> 1) & 0x03030303, 0x40100401) >>> 24;

/** The slot of the q-gram at `at`. */
export const slotAt = (text: DataView, at: number, q: number, shift: number): number => {
  if (q === 2) return text.getUint16(at);
  if (q === 3)
    return Math.imul((text.getUint16(at) << 8) | text.getUint8((at + 2) | 0), HASH_FACTOR) >>> shift;
  return (fourBases(text, at) << 8) | fourBases(text, (at + 4) | 0);
};

/** For a scan that reads each byte once: `recent` holds the letters before this byte, the last lowest. */
export const roll = (recent: number, byte: number, q: number): number =>
  q === DNA_Q ? (recent << 2) | ((byte >> 1) & 3) : (recent << 8) | byte;

/** The slot of the q-gram with which `recent` ends. */
export const slotOf = (recent: number, q: number, shift: number): number =>
  q === 3 ? Math.imul(recent & 0xffffff, HASH_FACTOR) >>> shift : recent & 0xffff;

/** Covers the starts from `from` up to `to`, and returns the next to try. */
export type SliceSearch = (text: DataView, from: number, to: number, onMatch: OnMatch) => number;

export interface PublishedFilter {
  readonly mostGrams: number;
  /** How many classes a q-gram is held against at once. */
  classesAtOnce(G: number): number;
  build(
    patterns: readonly Uint8Array[],
    grams: PublishedGrams,
    verifier: TwoLevelHash,
  ): { tableBytes: number; facts?: Matcher["facts"]; search: SliceSearch };
}

/** The q that filters these patterns best. */
function bestQ(patterns: readonly Uint8Array[], m: number, classes: number): number {
  const counts = letterCounts(joinPrefixes(patterns, m));
  const total = patterns.length * m;
  const bases = [..."ACGTacgt"].reduce((sum, base) => sum + counts[base.charCodeAt(0)], 0);
  if (m >= DNA_Q && bases >= 0.99 * total) return DNA_Q;
  const lettersAgree = counts.reduce((sum, count) => sum + count * (count - 1), 0) / total ** 2;
  return m > 2 && patterns.length * classes * lettersAgree ** 2 > FULL_CLASS ? 3 : 2;
}

export function publishedMatcher(
  filter: PublishedFilter,
  patterns: readonly Uint8Array[],
  given: ParameterValues,
): Matcher {
  const m = shortestOf(patterns);
  const q = Number(given.q ?? bestQ(patterns, m, filter.classesAtOnce(Math.min(m, filter.mostGrams))));
  if (![2, 3, DNA_Q].includes(q) || q > m || (q !== 3 && (given.bits ?? 16) !== 16)) {
    throw new UnsupportedError(
      `the published form takes q = 2, 3 or for DNA 8, patterns at least that long, and bits only with q = 3; the shortest has ${m} bytes`,
    );
  }
  const G = Math.min(m - q + 1, filter.mostGrams);
  const bits =
    q === 3 ? Number(given.bits ?? Math.min(Math.max(bitsFor(patterns.length * G) + 1, 16), 21)) : 16;
  const verifier = new TwoLevelHash(patterns);
  const { tableBytes, facts, search } = filter.build(patterns, new PublishedGrams(q, bits, G), verifier);
  return {
    tableBytes: tableBytes + verifier.tableBytes,
    parameters: { q, bits },
    facts,
    scan: (text: DataView, onMatch: OnMatch): void =>
      inSlices(text.byteLength - m + 1, (from, to) => search(text, from, to, onMatch)),
  };
}
