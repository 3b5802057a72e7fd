/** The tables and charts of an experiment: the spec's own, or some that suit the axes that vary. */
import { definitionOf, type Metric } from "../../record/metrics.js";
import { type Row, rowsOf } from "../../record/rows.js";
import type { Experiment, Run } from "../../record/run.js";
import type { ChartSpec, TableSpec } from "../../record/spec.js";
import type { Axis } from "../../record/terms.js";
import { facetName, missingAxes, splitBy } from "./axes.js";
import { bestOfCharts, bestOfTables } from "./best-of.js";
import { estimateOf } from "./values.js";

/** More engines than this go down a table's side. */
const MOST_ENGINE_COLUMNS = 6;

const AXIS_WORDS: Partial<Record<Axis, string>> = {
  n: "text length",
  m: "pattern length",
  r: "number of patterns",
  gamma: "share of zeros",
  sigma: "alphabet size",
};

function sweptAxes(rows: readonly Row[]): { all: Axis[]; longest?: Axis } {
  const all = missingAxes(rows, ["engine"]);
  const length = (axis: Axis): number => splitBy(rows, [axis]).length;
  const [longest] = all.filter((axis) => axis !== "corpus").sort((a, b) => length(b) - length(a));
  return { all, longest };
}

/** A best-of table is of one text, so it runs along what is swept within one. */
const bestOfAxis = (rows: readonly Row[]): Axis => sweptAxes(splitBy(rows, ["corpus"])[0]).longest ?? "m";

function notEmpty<T extends TableSpec | ChartSpec>(experiment: Experiment, specs: readonly T[]): T[] {
  return specs.filter(({ where }) => rowsOf(experiment, where).length > 0);
}

export function tableSpecsOf(experiment: Experiment, kind: Run["kind"]): TableSpec[] {
  const own = notEmpty(experiment, experiment.spec.tables);
  const rows = rowsOf(experiment);
  if (own.length > 0 || rows.length === 0) return own;
  const { all, longest } = sweptAxes(rows);
  if (experiment.spec.bestOf) return bestOfTables(experiment, bestOfAxis(rows));
  const across = all.length > 0 && experiment.entrants.length <= MOST_ENGINE_COLUMNS;
  const layout: Pick<TableSpec, "rows" | "columns"> = across
    ? { rows: all, columns: ["engine"] }
    : { rows: [...all.filter((axis) => axis !== longest), "engine"], columns: [longest ?? "m"] };
  const metrics: Metric[] = kind === "compare" ? ["speed", "inspections", "build"] : ["time", "inspections"];
  return metrics
    .filter((metric, at) => at === 0 || rows.some((row) => estimateOf(row, metric, "measured")))
    .map((metric) => ({
      id: metric,
      title: `${definitionOf(metric).title} by engine`,
      metric,
      timeUnit: "ms",
      boldBest: experiment.entrants.length > 1 && metric !== "build",
      ...layout,
    }));
}

export type ChartPlan = ChartSpec & { readonly isLog?: boolean };

/** A chart that divides an engine's values misleads at a glance, so one with the true values comes before it. A log axis fits those. */
function withTrueChart(chart: ChartSpec): ChartPlan[] {
  if (chart.divide === undefined) return [chart];
  const title = chart.title.replace(/^Figure [^:]*: (.)/, (_, first: string) => first.toUpperCase());
  return [{ ...chart, id: `${chart.id}-true`, title, divide: undefined, isLog: true }, chart];
}

export function chartSpecsOf(experiment: Experiment): ChartPlan[] {
  const own = notEmpty(experiment, experiment.spec.charts).flatMap(withTrueChart);
  const rows = rowsOf(experiment);
  if (own.length > 0 || rows.length === 0) return own;
  const along = (id: string, x: Axis): ChartSpec => ({
    id,
    title: `Scan speed by ${AXIS_WORDS[x] ?? facetName(x, rows)}`,
    x,
    metrics: ["speed"],
    series: ["engine"],
    panels: [],
  });
  const { longest } = sweptAxes(rows);
  if (experiment.spec.bestOf) return bestOfCharts(experiment, bestOfAxis(rows));
  const speed = along("speed", longest ?? "engine");
  if (!experiment.entrants.some(({ swept }) => swept)) return [speed];
  return [along("parameter", "parameter"), ...(longest ? [speed] : [])];
}
