/** results.csv: a row for each finished cell, in the spec's order. */

import { stringify } from "csv-stringify/sync";
import { timeOf } from "../../record/intervals.js";
import { definitionOf, METRIC_NAMES, metricOf } from "../../record/metrics.js";
import { distinct, rounded } from "../../record/numbers.js";
import { type Row, rowsOf } from "../../record/rows.js";
import type { Experiment, Run } from "../../record/run.js";
import { setsAt } from "../../record/spec.js";
import { timingOf } from "../../record/statistics.js";
import { chosenIn } from "../../record/variants.js";
import { plain } from "../plain.js";

const METRIC_COLUMNS = METRIC_NAMES.flatMap((metric) => {
  const { column } = definitionOf(metric);
  return column === undefined ? [] : [{ metric, column }];
});

/** These keep their places. The column of any other metric follows them. */
const FIRST_COLUMNS = `
  experiment corpus n m r engine status matches
  build_ms mean_ms median_ms ci95_ms mb_per_s inspections_per_byte table_bytes
  unit synthetic gamma sigma sets isolates inspections_ci95 pair_reads_per_byte parameters facts
  published_n published_ms published_inspections_per_byte machine reason
  rounds_set_aside stopped_early`
  .trim()
  .split(/\s+/);

const pairsText = (values: Readonly<Record<string, string | number>>): string =>
  Object.entries(values)
    .map(([name, value]) => `${name}=${value}`)
    .join(":");

function recordOf(experiment: Experiment, row: Row): Record<string, unknown> {
  const { point, cell, published } = row;
  const common = {
    ...point,
    experiment: experiment.spec.id,
    engine: row.entrant.label,
    variant: chosenIn(row)?.label,
    status: cell?.status,
    unit: experiment.spec.unit,
    synthetic: experiment.corpora.find(({ name }) => name === point.corpus)?.synthetic,
    sets: setsAt(experiment.effort, point),
    published_n: published?.n,
    published_ms: published?.ms,
    published_inspections_per_byte: published?.inspectionsPerByte,
    machine: cell?.machine,
  };
  if (cell?.status !== "ok") return { ...common, reason: cell?.reason };
  const { value, high } = timeOf({ ...row, cell });
  return {
    ...common,
    ...Object.fromEntries(METRIC_COLUMNS.map(({ column, metric }) => [column, metricOf(row, metric)?.value])),
    matches: cell.matches,
    median_ms: timingOf(cell).medianMs,
    ci95_ms: cell.samples.length > 1 ? high - value : undefined,
    inspections_ci95: cell.inspectionsCi95 === undefined ? undefined : cell.inspectionsCi95 / point.n,
    isolates: cell.samples.length,
    rounds_set_aside: cell.setAside?.length ?? 0,
    stopped_early: cell.stoppedEarly ?? false,
    parameters: pairsText(cell.parameters),
    facts: pairsText(cell.facts),
  };
}

function numberText(value: number): string {
  if (!Number.isFinite(value)) return "";
  return String(Number.isInteger(value) ? value : rounded(value, 7));
}

export function toCsv(run: Run): string {
  const records = run.experiments.flatMap((experiment) =>
    rowsOf(experiment)
      .filter(({ cell }) => cell)
      .map((row) => recordOf(experiment, row)),
  );
  return stringify(records, {
    header: true,
    columns: distinct([...FIRST_COLUMNS, ...METRIC_COLUMNS.map(({ column }) => column), "variant"]),
    escape_formulas: true,
    cast: { string: plain, number: numberText, boolean: String },
  });
}
