/** The field's table: a row for each algorithm, a column for each length, and in each cell its best variant. */
import { median } from "simple-statistics";
import type { Metric } from "../../record/metrics.js";
import { counted, distinct, groupBy, listOf, whole } from "../../record/numbers.js";
import { type Row, rowsOf } from "../../record/rows.js";
import type { Experiment } from "../../record/run.js";
import { type ChartSpec, setsAt, type TableSpec } from "../../record/spec.js";
import type { Axis } from "../../record/terms.js";
import { chosenIn, faultsIn } from "../../record/variants.js";
import { labelOf, MOST_LINES, valueText } from "./axes.js";
import { estimateOf, GAPS, hasInterval } from "./values.js";

export const standsApart = ({ spec }: Experiment, { entrant }: Row): boolean =>
  spec.apart?.includes(entrant.label) ?? false;

/** The unit in which most times need no leading zeros. */
function timeUnitOf(experiment: Experiment): TableSpec["timeUnit"] {
  const times = rowsOf(experiment).flatMap((row) => estimateOf(row, "total", "measured")?.value ?? []);
  return times.length > 0 && median(times) < 1 ? "us" : "ms";
}

/** One for each text. */
export function bestOfTables(experiment: Experiment, across: Axis): TableSpec[] {
  const timeUnit = timeUnitOf(experiment);
  return [...groupBy(rowsOf(experiment), ({ point }) => point.corpus)].map(([corpus, [first]], at) => ({
    id: `total-${at + 1}`,
    title: `Build and scan time on ${valueText(first, "corpus")}`,
    metric: "total",
    timeUnit,
    rows: ["engine"],
    columns: [across],
    where: { corpus: [corpus] },
    boldBest: true,
  }));
}

/** The map of winners and, where the rivals are few enough for lines, their times in a panel for each text. */
export function bestOfCharts(experiment: Experiment, x: Axis): ChartSpec[] {
  const shared: Omit<ChartSpec, "id" | "title"> = { x, metrics: ["total"], series: ["engine"], panels: [] };
  const map = { ...shared, id: "winners", title: "The least time to build and scan", winners: {} };
  const rivals = rowsOf(experiment).filter((row) => !standsApart(experiment, row));
  const engine = distinct(rivals.map(({ entrant }) => entrant.label));
  if (engine.length === 0 || engine.length > MOST_LINES) return [map];
  const timeUnit = timeUnitOf(experiment);
  return [
    map,
    { ...shared, id: "total", title: "Build and scan time", panels: ["corpus"], where: { engine }, timeUnit },
  ];
}

/** Who wins how often. Nothing where no engine has a rival. */
export function bestOfAnswer(experiment: Experiment): string[] {
  const timed = rowsOf(experiment).flatMap((row) => {
    const ms = estimateOf(row, "total", "measured")?.value;
    return ms === undefined || standsApart(experiment, row) ? [] : { row, ms };
  });
  const races = [...groupBy(timed, ({ row }) => row.point).values()];
  if (races.every(({ length }) => length < 2)) return [];
  const winners = races.map((race) => valueText(race.toSorted((a, b) => a.ms - b.ms)[0].row, "engine"));
  const wins = [...groupBy(winners, (name) => name)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(
      ([name, { length }], at) =>
        `${name} in ${at > 0 ? length : `${length} of ${counted(races.length, "case")}`}`,
    );
  return [`The least time to build and scan is that of ${listOf(wins)}.`];
}

/** How the variants were chosen, where any was. */
export function pilotNote({ spec }: Experiment, rows: readonly Row[]): string[] {
  const patterns = spec.patterns.source === "file" ? "the same" : "other";
  return rows.some(chosenIn)
    ? [`A family's figure is that of its variant that was fastest in a pilot on ${patterns} patterns.`]
    : [];
}

export function apartNote(experiment: Experiment, rows: readonly Row[]): string[] {
  const names = distinct(
    rows.filter((row) => standsApart(experiment, row)).map((row) => valueText(row, "engine")),
  );
  return names.length > 0 ? [`Set apart, and never counted as the best: ${listOf(names)}.`] : [];
}

/** The cells have no room for their intervals. */
function intervalsNote(rows: readonly Row[], metric: Metric): string[] {
  const spreads = rows.flatMap((row) => {
    const estimate = hasInterval(row, metric) && estimateOf(row, metric, "measured");
    return estimate ? 100 * (estimate.high / estimate.value - 1) : [];
  });
  if (spreads.length === 0) return [];
  const [usual, widest] = [median(spreads), Math.max(...spreads)].map((each) => whole(Math.ceil(each)));
  return [`Half the 95% interval is ${usual}% for the median figure, and at most ${widest}%.`];
}

function faultsNote(rows: readonly Row[]): string[] {
  const faults = rows.flatMap((row) => faultsIn(row).map((each) => ({ ...each, row })));
  const parts = [...groupBy(faults, ({ row, fault }) => `${row.entrant.label} ${fault.status}`).values()].map(
    (group) =>
      `${counted(distinct(group.map(({ variant }) => variant)).length, "variant")} of ${labelOf(group[0].row, ["engine"])} (${GAPS[group[0].fault.status].meaning})`,
  );
  return parts.length > 0 ? [`Left out where they failed: ${listOf(parts)}.`] : [];
}

/** What a best-of table says below itself. */
export function bestOfNotes(experiment: Experiment, rows: readonly Row[], metric: Metric): string[] {
  const sets = distinct(rows.map(({ point }) => setsAt(experiment.effort, point)));
  const noun = rows.every(({ point }) => point.r === 1) ? "pattern" : "pattern set";
  const timed = Math.min(sets[0], experiment.effort.timedSets ?? Infinity);
  const sentences = [
    sets.length === 1 && timed > 1 ? `Each figure is the mean over ${counted(timed, noun)}.` : [],
    pilotNote(experiment, rows),
    rows.some(chosenIn)
      ? "The superscript is that variant's parameter, or the digits in its file's name."
      : [],
    intervalsNote(rows, metric),
    faultsNote(rows),
  ].flat();
  return sentences.length > 0 ? [sentences.join(" ")] : [];
}
