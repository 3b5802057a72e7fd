/** Whether a cell has had rounds enough. */
import { median } from "simple-statistics";
import type { Effort } from "../../record/spec.js";
import { disturbedRounds, noiseOf, SLOWED, TOO_NOISY } from "../../record/statistics.js";

/** What a cell has had so far. */
export interface Rounds {
  /** Scan times in ms: a list for each round. */
  readonly samples: number[][];
  readonly spentMs: number;
  /** The core's pace in each round, if it was taken. */
  readonly paces?: readonly number[];
}

const MOST_ROUNDS = 60;
/** No slow spell is trusted to be shorter than this, so one briefer round cannot put an engine far behind. */
const LONG_ROUND_MS = 1000;

/** Where sets are dealt out, rounds differ because their patterns do, so none is set aside. */
export function setAsideIn(samples: number[][], dealSets: boolean): number[] {
  return dealSets ? [] : disturbedRounds(samples);
}

/** `field` holds every engine of the point that has a time. */
export function isFarBehind(
  { samples, spentMs }: Rounds,
  field: readonly Rounds[],
  { farBehind = Infinity }: Effort,
): boolean {
  if (samples.length < 2 && spentMs < LONG_ROUND_MS) return false;
  const timesOf = (rounds: number[][]): number[] => rounds.map((each) => median(each));
  const leader = Math.min(...field.map((rival) => median(timesOf(rival.samples))));
  return Math.min(...timesOf(samples)) > farBehind * leader;
}

/** The core's pace in the rounds that count. */
export function paceOf({ paces = [] }: Rounds, setAside: readonly number[]): number | undefined {
  const kept = paces.filter((_, round) => !setAside.includes(round));
  return kept.length > 0 ? median(kept) : undefined;
}

export function hasHadEnough(
  cell: Rounds,
  { isolates, budgetS, precision = 0, spareRounds = 0 }: Effort,
  dealSets: boolean,
  usualPaceMs: number = Infinity,
): boolean {
  const { samples, spentMs } = cell;
  const rounds = samples.length;
  // A deal that stopped part way would weigh some sets more than others.
  const step = dealSets ? isolates : 1;
  if (rounds < isolates || rounds % step !== 0) return false;
  if (rounds >= MOST_ROUNDS || budgetS === undefined) return true;
  const setAside = setAsideIn(samples, dealSets);
  const wasSlowed = (paceOf(cell, setAside) ?? 0) > SLOWED * usualPaceMs;
  const noise = wasSlowed ? Infinity : (noiseOf({ samples, setAside }) ?? Infinity);
  const isSpent = (spentMs * (rounds + step)) / rounds > 1000 * budgetS;
  return noise <= precision || (isSpent && (noise <= TOO_NOISY || rounds + step > isolates + spareRounds));
}
