/**
 * The right matches of a timed input, in time linear in the text, the patterns and the matches. It shares no
 * code with any engine, and skips no position: a rolling hash of every window picks the patterns to compare in
 * full. Where that takes more than a few steps for each byte, an automaton does the comparing instead.
 */
import { bitAt } from "../core/bit-string.js";
import type { BitString, OnMatch, Unit } from "../core/types.js";
import { CheckerAutomaton } from "./checker-automaton.js";
import { emptyTally, type Tally, tallyInto } from "./tally.js";

type Sets = readonly (readonly BitString[])[];
/** Hears the share of the work that is done. */
type OnProgress = (share: number) => void;

const BASE = 0x01000193;
const SPREAD = 0x9e3779b1;
const WIDEST_WINDOW = 64;
/** The comparing that each byte of the text and of the patterns pays for. */
const STEPS_PER_BYTE = 8;
const PROGRESS_BYTES = 2 ** 20;
/** From this length, a bit pattern covers a whole byte of the text at each of its eight alignments. */
const COVERS_A_BYTE = 15;

/** A tally for each set, from one search for all of them. */
export function expectedTallies(
  text: BitString,
  sets: Sets,
  unit: Unit,
  onProgress: OnProgress = () => {},
): Tally[] {
  const tallies = sets.map(emptyTally);
  const adders = tallies.map((tally) => tallyInto(tally, unit));
  const patterns = sets.flat();
  const owners = new Int32Array(patterns.length);
  const firsts: number[] = [0];
  for (const [owner, { length }] of sets.entries()) {
    firsts.push(firsts[owner] + length);
    owners.fill(owner, firsts[owner], firsts[owner + 1]);
  }
  findMatches(
    text,
    patterns,
    unit,
    (start, k) => adders[owners[k]](start, k - firsts[owners[k]]),
    onProgress,
  );
  return tallies;
}

/** For each set, the count of an engine that skips overlaps. */
export function disjointTallies(
  text: BitString,
  sets: Sets,
  unit: Unit,
  onProgress: OnProgress = () => {},
): Tally[] {
  const size = ({ bytes, bitLength }: BitString): number => (unit === "bit" ? bitLength : bytes.length);
  // By start, one more than the first pattern that stands there.
  const first = new Int32Array(size(text));
  const keep: OnMatch = (start, k) => {
    if (first[start] === 0 || k < first[start]) first[start] = k + 1;
  };
  return sets.map((set, done) => {
    first.fill(0);
    findMatches(text, set, unit, keep, (share) => onProgress((done + share) / sets.length));
    let count = 0;
    for (let start = 0; start < first.length; start += first[start] === 0 ? 1 : size(set[first[start] - 1])) {
      if (first[start] !== 0) count++;
    }
    return { count, checksum: 0 };
  });
}

export function findMatches(
  text: BitString,
  patterns: readonly BitString[],
  unit: Unit,
  report: OnMatch,
  onProgress: OnProgress = () => {},
): void {
  if (unit === "bit") findBits(text, patterns, report, onProgress);
  else
    findBytes(
      text.bytes,
      patterns.map(({ bytes }) => bytes),
      report,
      onProgress,
    );
}

/** One pass for each power of two among the lengths, so that a short pattern dulls no long one's hash. */
function findBytes(
  text: Uint8Array,
  patterns: readonly Uint8Array[],
  report: OnMatch,
  onProgress: OnProgress,
): void {
  const classes: number[][] = Array.from({ length: 33 }, () => []);
  for (let k = 0; k < patterns.length; k++)
    classes[Math.clz32(Math.min(patterns[k].length, WIDEST_WINDOW))].push(k);
  const passes = classes.filter(({ length }) => length > 0);
  for (const [done, members] of passes.entries()) {
    const width = members.reduce((least, k) => Math.min(least, patterns[k].length), WIDEST_WINDOW);
    const memberBytes = members.reduce((sum, k) => sum + patterns[k].length, 0);
    const bits = Math.min(24, Math.max(12, 38 - Math.clz32(members.length)));
    const first = new Int32Array(2 ** bits).fill(-1);
    const next = new Int32Array(patterns.length);
    for (const k of members) {
      const slot = Math.imul(hashOf(patterns[k], 0, width), SPREAD) >>> (32 - bits);
      next[k] = first[slot];
      first[slot] = k;
    }
    let steps = 0;
    let automaton: CheckerAutomaton | undefined;
    const compare: OnMatch = (start, head) => {
      if (steps > STEPS_PER_BYTE * (start + memberBytes)) {
        automaton ??= new CheckerAutomaton(patterns, members, memberBytes);
        steps = Infinity;
        automaton.cover(text, start, report);
        return;
      }
      for (let k = head; k >= 0; k = next[k]) {
        const pattern = patterns[k];
        const room = Math.min(pattern.length, text.length - start);
        let j = 0;
        while (j < room && pattern[j] === text[start + j]) j++;
        steps += j + 1;
        if (j === pattern.length) report(start, k);
      }
    };
    const starts = text.length - width + 1;
    for (let from = 0; from < starts; from += PROGRESS_BYTES) {
      onProgress((done + from / starts) / passes.length);
      slide(text, from, Math.min(starts, from + PROGRESS_BYTES) - 1, width, first, 32 - bits, compare);
    }
  }
}

function hashOf(bytes: Uint8Array, from: number, width: number): number {
  let hash = 0;
  for (let j = from; j < from + width; j++) hash = (Math.imul(hash, BASE) + bytes[j]) | 0;
  return hash;
}

function slide(
  text: Uint8Array,
  from: number,
  last: number,
  width: number,
  first: Int32Array,
  shift: number,
  onCandidate: OnMatch,
): void {
  let leaving = 1;
  for (let j = 0; j < width; j++) leaving = Math.imul(leaving, BASE);
  let hash = hashOf(text, from, width);
  for (let start = from; ; start++) {
    const head = first[Math.imul(hash, SPREAD) >>> shift];
    if (head >= 0) onCandidate(start, head);
    if (start === last) return;
    hash = (Math.imul(hash, BASE) + (text[start + width] - Math.imul(text[start], leaving))) | 0;
  }
}

/** Finds the whole bytes that each alignment of a pattern covers, then compares the bits around them. */
function findBits(
  text: BitString,
  patterns: readonly BitString[],
  report: OnMatch,
  onProgress: OnProgress,
): void {
  const agrees = (pattern: BitString, start: number, from: number, to: number): boolean => {
    for (let j = from; j < to; j++)
      if (bitAt(pattern.bytes, j) !== bitAt(text.bytes, start + j)) return false;
    return true;
  };
  findShortBits(text, patterns, report);
  const cores: { k: number; skipped: number; bytes: Uint8Array }[] = [];
  patterns.forEach((pattern, k) => {
    const m = pattern.bitLength;
    for (let skipped = 0; skipped < 8 && m >= COVERS_A_BYTE; skipped++) {
      const shifted = (_: unknown, i: number): number =>
        (pattern.bytes[i] << skipped) | ((pattern.bytes[i + 1] ?? 0) >> (8 - skipped));
      cores.push({ k, skipped, bytes: Uint8Array.from({ length: (m - skipped) >> 3 }, shifted) });
    }
  });
  const onCore: OnMatch = (at, core) => {
    const { k, skipped, bytes } = cores[core];
    const pattern = patterns[k];
    const start = 8 * at - skipped;
    if (start < 0 || start + pattern.bitLength > text.bitLength) return;
    if (
      agrees(pattern, start, 0, skipped) &&
      agrees(pattern, start, skipped + 8 * bytes.length, pattern.bitLength)
    )
      report(start, k);
  };
  findBytes(
    text.bytes,
    cores.map(({ bytes }) => bytes),
    onCore,
    onProgress,
  );
}

/** A pattern too short to cover a byte is looked up by its value, in one pass for each length. */
function findShortBits(text: BitString, patterns: readonly BitString[], report: OnMatch): void {
  const next = new Int32Array(patterns.length);
  for (const m of new Set(patterns.map(({ bitLength }) => bitLength))) {
    if (m >= COVERS_A_BYTE) continue;
    const first = new Int32Array(2 ** m).fill(-1);
    patterns.forEach(({ bytes, bitLength }, k) => {
      if (bitLength !== m) return;
      const value = ((bytes[0] << 8) | (bytes[1] ?? 0)) >> (16 - m);
      next[k] = first[value];
      first[value] = k;
    });
    for (let end = 1, value = 0; end <= text.bitLength; end++) {
      value = ((value << 1) | bitAt(text.bytes, end - 1)) & (first.length - 1);
      if (end >= m) for (let k = first[value]; k >= 0; k = next[k]) report(end - m, k);
    }
  }
}
