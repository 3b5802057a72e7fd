/** The facts that every table and chart must carry with it. */

import type { Metric } from "../../record/metrics.js";
import { byteSizes, distinct, groupBy, listOf } from "../../record/numbers.js";
import type { Row } from "../../record/rows.js";
import type { Experiment } from "../../record/run.js";
import { type Facet, labelOf, varies } from "./axes.js";
import { runtimeOf } from "./runtimes.js";
import { footingOf, type Source } from "./values.js";

export function textsOf(experiment: Experiment, rows: readonly Row[], source: Source): string {
  const sizes = (group: readonly Row[]): string => byteSizes(group.map(({ point }) => point.n));
  if (source === "published") {
    const kind = rows[0].point.gamma === undefined ? "text" : "synthetic text";
    return `As printed, for the paper's own ${kind} (${sizes(rows)}) and machine`;
  }
  const texts = [...groupBy(rows, ({ point }) => point.corpus)].map(([name, group]) => {
    const corpus = experiment.corpora.find((each) => each.name === name);
    const facts = `${corpus ? (corpus.synthetic ? "synthetic, " : "real, ") : ""}${sizes(group)}`;
    return { label: labelOf(group[0], ["corpus"]), facts };
  });
  const [{ facts }] = texts;
  return texts.length > 1 && texts.every((text) => text.facts === facts)
    ? `On the texts ${listOf(texts.map(({ label }) => `“${label}”`))} (each ${facts})`
    : `On ${listOf(texts.map((text) => `${text.label} (${text.facts})`))}`;
}

/** The corpora with their sizes, and the m and r that all the rows share. */
export function settingOf(experiment: Experiment, rows: readonly Row[], source: Source): string {
  const { unit, patterns } = experiment.spec;
  const mixed = patterns.maxLength !== undefined || patterns.source === "file" || patterns.source === "list";
  const fixed = (facet: Facet): string | undefined =>
    varies(rows, facet) ? undefined : labelOf(rows[0], [facet]);
  const m = `${mixed ? "the shortest pattern has" : "patterns have"} ${fixed("m") ?? "m"} ${unit}s`;
  const r = rows.every(({ point }) => point.r === 1)
    ? "one is searched for at a time"
    : `a set holds ${fixed("r") ?? "r"} of them`;
  return `${textsOf(experiment, rows, source)}; ${m}, and ${r}.`;
}

/** Says that times were put on the paper's footing, where they were. */
export function scalingOf(experiment: Experiment, rows: readonly Row[], metric: Metric): string[] {
  const scaled = rows.filter((row) => footingOf(experiment, row, metric) !== 1);
  const sizes = scaled.map((row) => Math.round(row.point.n * footingOf(experiment, row, metric)));
  return scaled.length > 0 ? [`Our times are scaled to the paper's ${byteSizes(sizes)}.`] : [];
}

const MOST_NAMES = 12;

const namesIn = (rows: readonly Row[]): string[] => distinct(rows.map((row) => labelOf(row, ["family"])));

/** Nothing where all the engines run alike. */
function runtimesOf(rows: readonly Row[]): string[] {
  const measured = rows.filter(({ cell }) => cell);
  const groups = [
    ...groupBy(measured, ({ entrant }) =>
      distinct((entrant.variants ?? [entrant]).map(runtimeOf)).join(" or "),
    ),
  ]
    .map(([runtime, group]) => ({ runtime, names: namesIn(group) }))
    .sort((a, b) => a.names.length - b.names.length);
  const sentences = groups.map(({ runtime, names }, at) => {
    const isRest = at === groups.length - 1 && names.length > MOST_NAMES;
    return `${runtime}: ${isRest ? "all the others" : names.join(", ")}.`;
  });
  return groups.length > 1 ? [sentences.join(" ")] : [];
}

/** Where an engine did not run, get the input, or have its matches checked as the others did. */
export function handicapsOf(experiment: Experiment, rows: readonly Row[]): string[] {
  return [...runtimesOf(rows), ...inputHandicapsOf(experiment, rows)];
}

/** The same, for a table that has the runtimes in a column. */
export function inputHandicapsOf(experiment: Experiment, rows: readonly Row[]): string[] {
  const note = (text: string, applies: (row: Row) => boolean): string[] => {
    const names = namesIn(rows.filter((row) => row.cell && applies(row)));
    const more = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : "";
    return names.length > 0 ? [`${text}: ${names.slice(0, MOST_NAMES).join(", ")}${more}.`] : [];
  };
  return [
    ...note("One pass for each pattern of a set", (row) => row.entrant.takes === "one" && row.point.r > 1),
    ...note(
      "Run on one byte per bit",
      (row) => experiment.spec.unit === "bit" && row.entrant.unit === "byte",
    ),
    ...note("Only counts were checked, not positions", (row) => row.entrant.reports === "count"),
    ...note(
      "Overlaps are skipped, and only counts were checked",
      (row) => row.entrant.reports === "disjoint",
    ),
  ];
}
