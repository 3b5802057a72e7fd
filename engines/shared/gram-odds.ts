/**
 * How often a q-gram of the text will pass a filter, judged from the patterns alone. The patterns are taken
 * to be like the text: some are held out to play its part, and their q-grams are sought among the others'.
 * That sees the repeated words of English and the motifs of proteins, which letter frequencies miss.
 */
import { viewOf } from "../core/view.js";
import * as grams from "./gram-hash.js";
import { joinPrefixes, shortestOf } from "./lengths.js";

const { bitsFor, hashGram } = grams;

const SAMPLE_BYTES = 49152;
const WIDEST_ROW = 64;

/** The chance that a q-gram of the text is among `count` q-grams of the patterns. */
export type Odds = (count: number) => number;

/** Prefixes of some of the patterns, end to end. */
export interface Sample {
  readonly bytes: Uint8Array;
  readonly width: number;
}

export function sampleOf(patterns: readonly Uint8Array[]): Sample {
  const r = patterns.length;
  const width = Math.min(shortestOf(patterns), WIDEST_ROW);
  // A large prime stride visits a sorted set in no order.
  const rows = Array.from(
    { length: Math.min(r, Math.floor(SAMPLE_BYTES / width)) },
    (_, i) => patterns[(i * 2147483647) % r],
  );
  return { bytes: joinPrefixes(rows, width), width };
}

export function gramOdds(sample: Sample, q: number): Odds {
  const independent = letterCollision(sample.bytes) ** q;
  const { found, known } = heldOutHits(sample, q);
  const top = found.length - 1;
  // Between and beyond the measured counts it is the hazard, −ln(1 − p), that grows with the count.
  const hazards = found.map((share) => -Math.log(1 - Math.min(share, 0.999)));
  return (count) => {
    const level = Math.log2((count * 2 ** top) / known);
    const below = Math.floor(level);
    let measured = hazards[0] * 2 ** level;
    if (level >= top) measured = hazards[top] * 2 ** (0.7 * (level - top));
    else if (level >= 0)
      measured = hazards[below] + (hazards[below + 1] - hazards[below]) * (2 ** (level - below) - 1);
    // A small sample may show no hit at all, so independent letters set a floor.
    return 1 - Math.min(Math.exp(-measured), (1 - independent) ** count);
  };
}

/** The same odds once the q-grams are hashed into `slots` slots, where strangers collide too. */
export function hashedOdds(odds: Odds, slots: number): Odds {
  return (count) => 1 - (1 - odds(count)) * Math.exp(-count / slots);
}

/** The chance that two letters are equal, with one equal pair added to steady a tiny sample. */
export function letterCollision(bytes: Uint8Array): number {
  const counts = new Int32Array(256);
  let pairs = 1;
  for (let i = 0; i < bytes.length; i++) pairs += counts[bytes[i]]++;
  return pairs / (1 + (bytes.length * (bytes.length - 1)) / 2);
}

/**
 * Holds out a quarter of the rows, which leaves `known` q-grams in the others. `found` is the share of the
 * held-out q-grams that are among the first … known/4, known/2 and all of those.
 */
function heldOutHits({ bytes, width }: Sample, q: number): { found: number[]; known: number } {
  const view = viewOf(bytes);
  const perRow = width - q + 1;
  const rows = bytes.length / width;
  const heldOut = Math.ceil(rows / 4);
  const known = (rows - heldOut) * perRow;
  if (known === 0) return { found: [0], known: 1 };

  const bits = bitsFor(heldOut * perRow) + 2;
  const hashes = new Int32Array(2 ** bits);
  // How many held-out q-grams have the slot's hash; -1 once they have been found.
  const waiting = new Int32Array(2 ** bits);
  const top = Math.max(0, bitsFor(known) - 8);
  const found: number[] = [];
  let hits = 0;
  for (let row = 0, seen = 0, mark = known >> top; row < rows; row++) {
    for (let j = 0; j < perRow; j++) {
      const hash = hashGram(view, row * width + j, q);
      let slot = hash >>> (32 - bits);
      while (waiting[slot] !== 0 && hashes[slot] !== hash) slot = (slot + 1) & (hashes.length - 1);
      if (row < heldOut) {
        hashes[slot] = hash;
        waiting[slot]++;
        continue;
      }
      if (waiting[slot] > 0) {
        hits += waiting[slot];
        waiting[slot] = -1;
      }
      if (++seen === mark) mark = known >> (top - found.push(hits / (heldOut * perRow)));
    }
  }
  return { found, known };
}
