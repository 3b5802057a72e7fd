/** The two sources of numbers, our cells and a paper's tables, and how each is written. */

import { definitionOf, type Metric, metricOf } from "../../record/metrics.js";
import { distinct, figure, groupBy, whole } from "../../record/numbers.js";
import type { Row } from "../../record/rows.js";
import type { Experiment, Published } from "../../record/run.js";
import type { Spec, TableSpec } from "../../record/spec.js";
import { type Estimate, exact } from "../../record/statistics.js";

export type Source = "measured" | "published";

export function metricTitle(metric: Metric, unit: string | undefined = definitionOf(metric).unit): string {
  return unit ? `${definitionOf(metric).title} (${unit})` : definitionOf(metric).title;
}

export function metricText(metric: Metric, value: number): string {
  return definitionOf(metric).isCount && Number.isInteger(value) ? whole(value) : figure(value);
}

function printedValue({ n, ms, inspectionsPerByte }: Published, metric: Metric): number | undefined {
  if (metric === "inspections") return inspectionsPerByte;
  if (metric === "speed") return ms === undefined ? undefined : n / 1000 / ms;
  return metric === "time" ? ms : undefined;
}

export function estimateOf(row: Row, metric: Metric, source: Source): Estimate | undefined {
  if (source === "measured") {
    const estimate = metricOf(row, metric);
    if (!estimate || !Number.isFinite(estimate.value)) return undefined;
    return Number.isFinite(estimate.high) ? estimate : exact(estimate.value);
  }
  const value = row.published && printedValue(row.published, metric);
  return value === undefined ? undefined : exact(value);
}

/** What a measured value is multiplied by, to stand for a text as long as that of the paper's figures. */
export function footingOf({ published }: Experiment, { point }: Row, metric: Metric): number {
  if (metric !== "time" || published.length === 0) return 1;
  return (published.every(({ n }) => n === published[0].n) ? published[0].n : point.fullN) / point.n;
}

const TIME_UNITS = {
  ms: { size: 1 },
  cs: { size: 10, name: "hundredths of a second" },
  us: { size: 0.001, name: "µs" },
};

/** How many ms make one unit of a table or chart, and that unit's name if it is not the metric's own. */
export function unitOf(
  metric: Metric,
  timeUnit: TableSpec["timeUnit"] = "ms",
): { size: number; name?: string } {
  return TIME_UNITS[definitionOf(metric).unit === "ms" ? timeUnit : "ms"];
}

export const isTimed = (metric: Metric): boolean =>
  definitionOf(metric).isTimed === true && metric !== "build";

/** A time has an interval when it comes from several rounds, even if they all agree. */
export function hasInterval(row: Row, metric: Metric): boolean {
  if (isTimed(metric)) return row.cell?.status === "ok" && row.cell.samples.length > 1;
  const estimate = estimateOf(row, metric, "measured");
  return estimate !== undefined && estimate.low < estimate.high;
}

export const LONE_ROUND = "A time from one round has no interval.";

export function lacksInterval(row: Row, metric: Metric): boolean {
  return isTimed(metric) && row.cell?.status === "ok" && !row.cell.stoppedEarly && !hasInterval(row, metric);
}

/** Why a row has no value: the mark that stands for it in a table, and what the mark means. */
export const GAPS = {
  timeout: { mark: "*", meaning: "ran out of time" },
  starred: { mark: "*", meaning: "starred in the paper" },
  unsupported: { mark: "n/a", meaning: "outside the engine's range" },
  wrong: { mark: "WRONG", meaning: "wrong matches" },
  error: { mark: "ERROR", meaning: "crashed" },
  missing: { mark: "?", meaning: "not measured" },
  ok: { mark: "–", meaning: "no such figure for the engine" },
} as const;

export type Gap = (typeof GAPS)[keyof typeof GAPS];

export function gapOf({ cell, published }: Row, source: Source): Gap | undefined {
  if (source === "measured") return GAPS[cell?.status ?? "missing"];
  const starred = published && published.ms === undefined && published.inspectionsPerByte === undefined;
  return starred ? GAPS.starred : undefined;
}

/** An experiment with no cells, whose points and entrants are those that the paper prints. */
export function printedExperiment(spec: Spec, published: readonly Published[]): Experiment {
  const printed = distinct(published.map(({ engine }) => engine));
  const engines = distinct([...spec.engines.filter((engine) => printed.includes(engine)), ...printed]);
  const points = [...groupBy(published, ({ n, m, r }) => `${n} ${m} ${r}`).values()];
  const corpus = spec.sweep.corpus?.[0] ?? "the paper's text";
  return {
    spec,
    effort: { shrink: 1, sets: 1, isolates: 1, iterations: 1, timeMs: 0, timeoutS: 1 },
    corpora: [],
    entrants: engines.map((label) => ({ label, family: label, unit: spec.unit, takes: "set" })),
    points: points.map(([{ n, m, r }]) => ({ corpus, n, fullN: n, m, r, gamma: spec.sweep.gamma?.[0] })),
    published: [...published],
    cells: [],
    verdicts: [],
  };
}
