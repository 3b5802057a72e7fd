/** Each entrant's time as a multiple of the baseline's, in the same rounds. */
import { mean } from "simple-statistics";
import { InputError } from "../../engines/core/errors.js";
import { rangeOf, ratioLogs } from "./intervals.js";
import { groupBy } from "./numbers.js";
import { type Row, rowsOf } from "./rows.js";
import type { Experiment } from "./run.js";
import { type Estimate, within } from "./statistics.js";

/** The chance that any of an unchanged engine's intervals misses 1. `calibrate` checks it. */
export const FALSE_ALARMS = 0.02;

export interface Case {
  readonly row: Row;
  readonly ratio?: Estimate;
  /** Why there is no ratio. */
  readonly gap?: string;
}

export interface Comparison {
  readonly label: string;
  readonly cases: readonly Case[];
  /** The geometric mean of the cases that have a ratio. */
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
 * Two versions of one engine answer alike to the machine's changes of speed. So, unlike a lead's interval, this one is
 * that of the mean over the rounds, and more rounds narrow it.
 */
function caseOf(row: Row, base: Row, chance: number): Case {
  const { cell } = row;
  if (cell?.status !== "ok")
    return { row, gap: cell ? `its status is ${cell.status}` : "it was not measured" };
  if (base.cell?.status !== "ok") return { row, gap: `the baseline's status is ${base.cell?.status}` };
  const logs = ratioLogs({ ...row, cell }, { ...base, cell: base.cell });
  const range = rangeOf(logs, chance);
  if (range === undefined)
    return { row, gap: logs.own.length < 2 ? "one round gives no interval" : "a time is 0" };
  return {
    row,
    ratio: within(Math.exp(mean([...logs.own])), Math.expm1(range / Math.sqrt(logs.own.length))),
  };
}

/** None where the spec has no baseline. A point that both engines refuse is no case. */
export function comparisonsOf(experiment: Experiment): Comparison[] {
  const { baseline = "" } = experiment.spec;
  const byLabel = groupBy(rowsOf(experiment), ({ entrant }) => entrant.label);
  const bases = byLabel.get(baseline);
  if (bases === undefined) return [];
  byLabel.delete(baseline);
  const chance = 1 - FALSE_ALARMS / (bases.length + 1);
  return [...byLabel].map(([label, rows]) => {
    const cases = rows.flatMap((row, i) =>
      [row, bases[i]].every(({ cell }) => cell?.status === "unsupported")
        ? []
        : caseOf(row, bases[i], chance),
    );
    const ratios = cases.flatMap(({ ratio }) => ratio ?? []);
    if (ratios.length === 0) return { label, cases };
    const error = Math.hypot(...ratios.map(({ value, high }) => Math.log(high / value))) / ratios.length;
    const overall = within(Math.exp(mean(ratios.map(({ value }) => Math.log(value)))), Math.expm1(error));
    return { label, cases, overall };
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
