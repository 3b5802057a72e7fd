/** Each entrant's time as a multiple of the baseline's, in the same rounds. */
import { mean, median, sumNthPowerDeviations } from "simple-statistics";
import { InputError } from "../../engines/core/errors.js";
import { type Logs, rangeOf, ratioLogs } from "./intervals.js";
import { groupBy } from "./numbers.js";
import { type Row, rowsOf } from "./rows.js";
import type { Experiment } from "./run.js";
import { type Estimate, studentT, within } from "./statistics.js";

/** The chance that any of an unchanged engine's intervals misses 1. `calibrate` checks it. */
export const FALSE_ALARMS = 0.02;

export interface Case {
  readonly row: Row;
  readonly ratio?: Estimate;
  /** The logarithm of the ratio in each round. */
  readonly logs?: readonly number[];
  /** Why there is no ratio. */
  readonly gap?: string;
}

export interface Comparison {
  readonly label: string;
  readonly cases: readonly Case[];
  /** The typical ratio over the rounds of all the cases. */
  readonly overall?: Estimate;
}

export function checkBaseline({ spec: { baseline }, entrants }: Experiment): void {
  const labels = entrants.map(({ label }) => label);
  if (baseline === undefined) return;
  if (!labels.includes(baseline))
    throw new InputError(`The baseline "${baseline}" must be one engine of the run, such as "${labels[0]}".`);
  if (labels.length === 1)
    throw new InputError(
      `There is only the baseline to measure. Add another engine, or name "${baseline}" twice.`,
    );
}

/**
 * The ratio of one round: the median, over the passes of `a`, of each against the pass of `b` at the same moment. Both
 * spread their passes evenly over the round. Lower quartiles taken apart may come from the machine's two speeds.
 */
function passByPass(a: readonly number[], b: readonly number[]): number {
  return median(a.map((ms, i) => ms / b[Math.floor(((i + 0.5) * b.length) / a.length)]));
}

/**
 * Two versions of one engine answer alike to the machine's changes of speed. So, unlike a lead's interval, these are
 * intervals of the mean over the rounds, and more rounds narrow them.
 */
function ratioOf(logs: Logs, chance: number): Estimate | undefined {
  const range = rangeOf(logs, chance);
  const { own } = logs;
  return range === undefined
    ? undefined
    : within(Math.exp(mean([...own])), Math.expm1(range / Math.sqrt(own.length)));
}

/**
 * Yuen's trimmed mean, in which the highest and the lowest fifth count only for their side. Now and then V8 gives one
 * fresh start slower code, and a plain mean's interval would then be too wide to show anything.
 */
function overallOf(logs: readonly number[], chance: number): Estimate {
  const sorted = logs.toSorted((a, b) => a - b);
  const cut = Math.floor(sorted.length / 5);
  const middle = sorted.slice(cut, sorted.length - cut);
  const pulledIn = sorted.map((log) => Math.min(Math.max(log, middle[0]), middle[middle.length - 1]));
  const error = Math.sqrt(sumNthPowerDeviations(pulledIn, 2) / (middle.length * (middle.length - 1)));
  return within(Math.exp(mean(middle)), Math.expm1(studentT(middle.length - 1, chance) * error));
}

function caseOf(row: Row, base: Row, chance: number): Case {
  const { cell } = row;
  if (cell?.status !== "ok")
    return { row, gap: cell ? `its status is ${cell.status}` : "it was not measured" };
  if (base.cell?.status !== "ok") return { row, gap: `the baseline's status is ${base.cell?.status}` };
  const logs = ratioLogs({ ...row, cell }, { ...base, cell: base.cell }, passByPass);
  const ratio = ratioOf(logs, chance);
  if (ratio) return { row, ratio, logs: logs.own };
  return { row, gap: logs.own.length < 2 ? "one round gives no interval" : "a time is 0" };
}

/** None where the spec has no baseline. A point that both engines refuse is no case. */
export function comparisonsOf(experiment: Experiment): Comparison[] {
  const { baseline = "" } = experiment.spec;
  const byLabel = groupBy(rowsOf(experiment), ({ entrant }) => entrant.label);
  const bases = byLabel.get(baseline);
  if (bases === undefined) return [];
  byLabel.delete(baseline);
  // Half of the false alarms are allowed to the overall figure, and the cases share the rest.
  const risk = FALSE_ALARMS / 2;
  return [...byLabel].map(([label, rows]) => {
    const cases = rows.flatMap((row, i) =>
      [row, bases[i]].every(({ cell }) => cell?.status === "unsupported")
        ? []
        : caseOf(row, bases[i], 1 - risk / rows.length),
    );
    const judged = cases.flatMap(({ logs = [] }) => logs);
    return { label, cases, overall: judged.length > 0 ? overallOf(judged, 1 - risk) : undefined };
  });
}

const estimatesOf = ({ cases, overall }: Comparison): Estimate[] =>
  [overall, ...cases.map(({ ratio }) => ratio)].filter((each) => each !== undefined);

/** True when it is surely slower by more than this, overall or in one case. */
export function isSlower(comparison: Comparison, percent: number = 0): boolean {
  return estimatesOf(comparison).some(({ low }) => low > 1 + percent / 100);
}

export function isFaster(comparison: Comparison): boolean {
  return estimatesOf(comparison).some(({ high }) => high < 1);
}

/** A sentence for each engine that fails the gate. */
export function gateFailures(experiment: Experiment, percent: number): string[] {
  return comparisonsOf(experiment).flatMap((comparison) => {
    const { label, cases, overall } = comparison;
    if (cases.some(({ row }) => row.cell?.status === "wrong")) return `${label} is wrong.`;
    if (isSlower(comparison, percent))
      return `${label} is surely slower than the baseline by more than ${percent}%.`;
    const gap = cases.find((each) => each.gap)?.gap ?? (overall ? undefined : "it supports no case");
    return gap === undefined ? [] : `${label} could not be judged: ${gap}.`;
  });
}
