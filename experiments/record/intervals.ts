/**
 * How far a time, or a ratio of two, can be trusted. A machine may keep one speed for longer than a run lasts, so
 * another run is like one more round, and an interval is the range in which rounds fall. More rounds do not narrow it.
 */
import { mean, median, sum } from "simple-statistics";
import { firstRatioOf, firstTimeOf } from "./first-method.js";
import type { OkCell } from "./run.js";
import { type Estimate, roundTime, studentT, timingOf, within } from "./statistics.js";

type Samples = readonly (readonly number[])[];

/** A cell that has a time, with the same entrant's cells at all the points, which show how much it drifts. */
export interface Timed {
  readonly cell: OkCell;
  readonly siblings?: readonly OkCell[];
}

/** Logarithms of times or of ratios: one for each round of the cell, and such a list for each point. */
export interface Logs {
  readonly own: readonly number[];
  readonly all: readonly (readonly number[])[];
}

const logsOf = (samples: Samples): number[] => samples.map((each) => Math.log(roundTime(each)));

const ratioOfTimes = (a: Samples[number], b: Samples[number]): number => roundTime(a) / roundTime(b);

function pairedLogs(a: Samples, b: Samples, ratioOf: typeof ratioOfTimes = ratioOfTimes): number[] {
  return a.slice(0, b.length).map((samples, round) => Math.log(ratioOf(samples, b[round])));
}

function squaresOf(logs: readonly number[]): number {
  const center = mean([...logs]);
  return sum(logs.map((log) => (log - center) ** 2));
}

/**
 * Half the width of the range in which a round's logarithm falls, with this chance. The few rounds of one cell may all
 * have met one speed, so the spread at all the points counts, unless the cell's own is wider. One round gives none.
 */
export function rangeOf({ own, all }: Logs, chance?: number): number | undefined {
  const lists = all.filter((logs) => logs.length > 1 && logs.every(Number.isFinite));
  if (own.length < 2 || !own.every(Number.isFinite)) return undefined;
  const degrees = sum(lists.map(({ length }) => length - 1));
  const variance = Math.max(sum(lists.map(squaresOf)) / degrees, squaresOf(own) / (own.length - 1));
  return studentT(degrees, chance) * Math.sqrt(variance);
}

function estimateOf(logs: Logs, leastRange: number = 0): Estimate | undefined {
  const range = rangeOf(logs);
  if (range === undefined) return undefined;
  return within(Math.exp(mean([...logs.own])), Math.expm1(Math.max(range, leastRange)));
}

const siblingsOf = ({ cell, siblings = [cell] }: Timed): OkCell[] =>
  siblings.filter(({ method }) => method === cell.method);

/** How many times slower than at its best the machine was even in a cell's fastest round, in the median of the cells. */
export function slowdownOf({ cell, siblings = [cell] }: Timed): number {
  const paced = siblings.filter(({ machine, bestPaceMs }) => machine === cell.machine && bestPaceMs);
  const best = paced.reduce((least, { bestPaceMs = 0 }) => Math.min(least, bestPaceMs), Infinity);
  return paced.length > 0 ? median(paced.map(({ roundPaceMs = best }) => roundPaceMs)) / best : 1;
}

/** Rounds that were all slow agree, but another run may be fast. KMP took 2.1 times as long where the pace took 1.7. */
const unmetRange = (timed: Timed): number => 1.5 * Math.log(slowdownOf(timed));

export function timeOf(timed: Timed): Estimate {
  const { cell } = timed;
  if (cell.method === undefined) return firstTimeOf(cell);
  const all = siblingsOf(timed).map(({ samples }) => logsOf(samples));
  const range = rangeOf({ own: logsOf(cell.samples), all });
  return within(
    timingOf(cell).meanMs,
    range === undefined ? 0 : Math.expm1(Math.max(range, unmetRange(timed))),
  );
}

/** The times of `a` over those of `b`, at one point, round by round. What slowed both alike in a round cancels. */
export function ratioLogs(a: Timed, b: Timed, ratioOf?: typeof ratioOfTimes): Logs {
  const under = new Map(siblingsOf(b).map(({ point, samples }) => [point, samples]));
  return {
    own: pairedLogs(a.cell.samples, b.cell.samples, ratioOf),
    all: siblingsOf(a).map(({ point, samples }) => pairedLogs(samples, under.get(point) ?? [], ratioOf)),
  };
}

/** How many times as long `a` takes as `b` at one point. No third engine has a part in it. */
export function leadOf(a: Timed, b: Timed): Estimate | undefined {
  if (!a.cell.method || !b.cell.method) return firstRatioOf(a.cell, b.cell);
  return estimateOf(ratioLogs(a, b), unmetRange(a));
}

/** The same from the rounds of one point alone, while they are under way. */
export function pairedLead(a: Samples, b: Samples): Estimate | undefined {
  const own = pairedLogs(a, b);
  return estimateOf({ own, all: [own] });
}
