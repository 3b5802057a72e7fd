/** What `compare` measures when it is not told. */
import { statSync } from "node:fs";
import type { Coder } from "../../corpora/coded/code.js";
import { huffman } from "../../corpora/coded/huffman.js";
import { readPatternFiles } from "../../corpora/patterns/pattern-file.js";
import type { PatternOptions } from "../../corpora/patterns/pattern-list.js";
import type { Unit } from "../../engines/core/types.js";
import { prepare } from "../../experiments/harness/entrants/engine-sources.js";
import { peers } from "../../experiments/peers/index.js";
import { distinct, listOf } from "../../experiments/record/numbers.js";
import { notice } from "./notice.js";

export const DEFAULT_LENGTHS: Readonly<Record<Unit, number[]>> = {
  byte: [4, 8, 16, 32, 64],
  bit: [20, 60, 140, 300],
};

/** Some leaders of `experiment state-of-the-art`, and the familiar names. */
const SHORTLISTS: Readonly<Record<Unit, { sets: string[]; few: string[] }>> = {
  byte: {
    sets: ["auto", "mag", "wu-manber", "aho-corasick"],
    few: ["simd", "epsm", "hash-chain", "index-of", "sbi", "horspool"],
  },
  bit: { sets: ["auto", "sbi-bit"], few: ["bsks", "bhm", "bbm"] },
};
/** Beyond this many patterns, a pass for each is slow and no contest, and so is SBI on a small alphabet. */
const FEW = 10;

export function lengthsThatFit(bitLength: number, unit: Unit): number[] {
  const length = Math.max(1, unit === "bit" ? bitLength : Math.floor(bitLength / 8));
  const fitting = DEFAULT_LENGTHS[unit].filter((m) => m <= length);
  return fitting.length > 0 ? fitting : [length];
}

/**
 * Short texts and long patterns get more pattern sets. At m = 1,024 on 2 MB, `qf` ran 1.9 times as fast with 12 sets as
 * with 200. We guess that the processor learns the few steps of such scans.
 */
export function quickSets(textBytes: number, patternBytes: number = 1): number {
  const factor = Math.min(16, Math.max(1, patternBytes / 64));
  return Math.max(3, Math.round(factor * Math.min(12, 48e6 / textBytes)));
}

/** The lengths that need more sets than `usual`, if any do. */
export function setsByLength(
  textBytes: number,
  lengths: readonly number[],
  unit: Unit,
  usual: number,
): Record<string, number> | undefined {
  const entries = lengths
    .map((m) => [m, quickSets(textBytes, unit === "bit" ? m / 8 : m)])
    .filter(([, sets]) => sets > usual);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/**
 * An interval takes its spread from the rounds of all the points, so fewer points need more rounds. Five degrees of
 * freedom bring Student's t down to 2.6, from 4.3 for three rounds of one point.
 */
export function quickRounds(points: number): number {
  return Math.max(3, 1 + Math.ceil(5 / points));
}

/** `coders` has an entry for each text, which is undefined for a plain one. */
export async function defaultField(
  unit: Unit,
  largestSet: number,
  coders: readonly (Coder | undefined)[],
): Promise<string[]> {
  notice(
    `Comparing a shortlist${largestSet <= FEW ? "" : " for large sets"}. Name other engines with --engines, or take --engines all.`,
  );
  const suited = suitedPeers(unit, largestSet, coders);
  // Building is the only sure test, and the run would build them anyway. Its cache keeps the result.
  const builds = await Promise.allSettled(suited.map((id) => prepare({ id, settings: [] })));
  const absent = suited.filter((_, at) => builds[at].status === "rejected");
  if (absent.length > 0)
    notice(`Not installed, so left out: ${listOf(absent)}. \`list\` says what to install.`);
  return [...shortlist(unit, largestSet, coders), ...suited.filter((id) => !absent.includes(id))];
}

/** Peers search plain bytes. */
export function suitedPeers(
  unit: Unit,
  largestSet: number,
  coders: readonly (Coder | undefined)[],
): string[] {
  if (unit === "bit" || coders.some(Boolean)) return [];
  return peers.flatMap(({ id, joinsFor }) =>
    joinsFor && largestSet >= joinsFor.least && largestSet <= joinsFor.most ? id : [],
  );
}

export function shortlist(unit: Unit, largestSet: number, coders: readonly (Coder | undefined)[]): string[] {
  const small = largestSet <= FEW;
  const listFor = (coder: Coder | undefined): string[] => {
    const { sets, few } = SHORTLISTS[coder?.unit ?? unit];
    const ids = small ? [...sets, ...few] : sets;
    // Only bit engines search a code of bits in place.
    if (coder?.unit === "bit")
      return [...ids.filter((id) => id !== "auto"), ...(coder === huffman ? ["decode"] : [])];
    // For one pattern Aho-Corasick is no contest, and takes longer to measure than the peers together.
    return largestSet > 1 ? ids : ids.filter((id) => id !== "aho-corasick");
  };
  return distinct(coders.flatMap(listFor));
}

/** A pipe can be read only once, so it is taken to hold many. */
export async function countPatterns(
  files: readonly string[],
  reading: Omit<PatternOptions, "text" | "notice">,
): Promise<number> {
  if (!files.every((file) => statSync(file, { throwIfNoEntry: false })?.isFile())) return Infinity;
  const text = { kind: "text", upperCased: reading.dna === true } as const;
  return (await readPatternFiles(files, { ...reading, text, notice: () => {} })).patterns.length;
}
