/**
 * The right matches of a timed input. It shares no code with any engine, and skips no position: a
 * rolling hash of every window picks the patterns to compare in full.
 */
import { bitAt } from "../core/bit-string.js";
import type { BitString, OnMatch, Unit } from "../core/types.js";
import { emptyTally, type Tally, tallyInto } from "./tally.js";

const BASE = 0x01000193;
const SPREAD = 0x9e3779b1;
const WIDEST_WINDOW = 64;
/** From this length, a bit pattern covers a whole byte of the text at each of its eight alignments. */
const COVERS_A_BYTE = 15;

/** A tally for each set, from one search for all of them. */
export function expectedTallies(
  text: BitString,
  sets: readonly (readonly BitString[])[],
  unit: Unit,
): Tally[] {
  const tallies = sets.map(emptyTally);
  const adders = tallies.map((tally) => tallyInto(tally, unit));
  const owners = sets.flatMap((set, owner) => set.map((_, index) => ({ owner, index })));
  const report: OnMatch = (start, k) => adders[owners[k].owner](start, owners[k].index);
  if (unit === "bit") findBits(text, sets.flat(), report);
  else
    findBytes(
      text.bytes,
      sets.flat().map(({ bytes }) => bytes),
      report,
    );
  return tallies;
}

/** One pass for each power of two among the lengths, so that a short pattern dulls no long one's hash. */
function findBytes(text: Uint8Array, patterns: readonly Uint8Array[], report: OnMatch): void {
  const classes: number[][] = Array.from({ length: 33 }, () => []);
  for (let k = 0; k < patterns.length; k++)
    classes[Math.clz32(Math.min(patterns[k].length, WIDEST_WINDOW))].push(k);
  for (const members of classes.filter(({ length }) => length > 0)) {
    const width = members.reduce((least, k) => Math.min(least, patterns[k].length), WIDEST_WINDOW);
    const bits = Math.min(24, Math.max(12, 38 - Math.clz32(members.length)));
    const first = new Int32Array(2 ** bits).fill(-1);
    const next = new Int32Array(patterns.length);
    for (const k of members) {
      const slot = Math.imul(hashOf(patterns[k], width), SPREAD) >>> (32 - bits);
      next[k] = first[slot];
      first[slot] = k;
    }
    slide(text, width, first, 32 - bits, (start, head) => {
      for (let k = head; k >= 0; k = next[k]) {
        const pattern = patterns[k];
        if (start + pattern.length > text.length) continue;
        let j = 0;
        while (j < pattern.length && pattern[j] === text[start + j]) j++;
        if (j === pattern.length) report(start, k);
      }
    });
  }
}

function hashOf(bytes: Uint8Array, width: number): number {
  let hash = 0;
  for (let j = 0; j < width; j++) hash = (Math.imul(hash, BASE) + bytes[j]) | 0;
  return hash;
}

function slide(
  text: Uint8Array,
  width: number,
  first: Int32Array,
  shift: number,
  onCandidate: OnMatch,
): void {
  const last = text.length - width;
  if (last < 0) return;
  let leaving = 1;
  for (let j = 0; j < width; j++) leaving = Math.imul(leaving, BASE);
  let hash = hashOf(text, width);
  for (let start = 0; ; start++) {
    const head = first[Math.imul(hash, SPREAD) >>> shift];
    if (head >= 0) onCandidate(start, head);
    if (start === last) return;
    hash = (Math.imul(hash, BASE) + (text[start + width] - Math.imul(text[start], leaving))) | 0;
  }
}

/** Finds the whole bytes that each alignment of a pattern covers, then compares the bits around them. */
function findBits(text: BitString, patterns: readonly BitString[], report: OnMatch): void {
  const agrees = (pattern: BitString, start: number, from: number, to: number): boolean => {
    for (let j = from; j < to; j++)
      if (bitAt(pattern.bytes, j) !== bitAt(text.bytes, start + j)) return false;
    return true;
  };
  const cores: { k: number; skipped: number; bytes: Uint8Array }[] = [];
  patterns.forEach((pattern, k) => {
    const m = pattern.bitLength;
    if (m < COVERS_A_BYTE) {
      for (let start = 0; start + m <= text.bitLength; start++)
        if (agrees(pattern, start, 0, m)) report(start, k);
      return;
    }
    for (let skipped = 0; skipped < 8; skipped++) {
      const shifted = (_: unknown, i: number): number =>
        (pattern.bytes[i] << skipped) | ((pattern.bytes[i + 1] ?? 0) >> (8 - skipped));
      cores.push({ k, skipped, bytes: Uint8Array.from({ length: (m - skipped) >> 3 }, shifted) });
    }
  });
  findBytes(
    text.bytes,
    cores.map(({ bytes }) => bytes),
    (at, core) => {
      const { k, skipped, bytes } = cores[core];
      const pattern = patterns[k];
      const start = 8 * at - skipped;
      if (start < 0 || start + pattern.bitLength > text.bitLength) return;
      if (
        agrees(pattern, start, 0, skipped) &&
        agrees(pattern, start, skipped + 8 * bytes.length, pattern.bitLength)
      )
        report(start, k);
    },
  );
}
