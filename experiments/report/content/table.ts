/** A spec's table, filled with our values and the paper's. */

import { definitionOf, type Metric } from "../../record/metrics.js";
import { byteSizes, distinct, figure, groupBy, whole } from "../../record/numbers.js";
import { type Row, rowsOf } from "../../record/rows.js";
import type { Experiment } from "../../record/run.js";
import type { TableSpec } from "../../record/spec.js";
import { chosenIn } from "../../record/variants.js";
import {
  type Facet,
  facetHeading,
  facetsOf,
  isEngine,
  keyOf,
  labelOf,
  missingAxes,
  splitBy,
  valueText,
  varies,
} from "./axes.js";
import { apartNote, bestOfNotes, standsApart } from "./best-of.js";
import type { Column, Entry, Table } from "./blocks.js";
import { handicapsOf, scalingOf, settingOf } from "./captions.js";
import {
  estimateOf,
  footingOf,
  GAPS,
  type Gap,
  gapOf,
  hasInterval,
  isTimed,
  LONE_ROUND,
  lacksInterval,
  metricText,
  metricTitle,
  type Source,
  unitOf,
} from "./values.js";

/** A row with its values in the table's unit. One that `isRatio` stands for two engines. */
interface Item extends Row {
  readonly values: Partial<Record<Source, number>>;
  readonly isRatio?: boolean;
}

/** Each engine gets up to three columns. */
type Part = Source | "versus";
const PART_HEADINGS: Readonly<Record<Part, string>> = {
  measured: "ours",
  published: "paper",
  versus: "ratio",
};
export const STOPPED = "†";
const SOURCES = ["measured", "published"] as const;

function itemOf(experiment: Experiment, row: Row, { metric, timeUnit }: TableSpec): Item {
  const [measured, published] = SOURCES.map((source) => {
    const value = estimateOf(row, metric, source)?.value;
    const footing = source === "measured" ? footingOf(experiment, row, metric) : 1;
    return value === undefined ? undefined : (value * footing) / unitOf(metric, timeUnit).size;
  });
  return { ...row, values: { measured, published } };
}

function quotient(over: number | undefined, under: number | undefined): number | undefined {
  return over === undefined || !under ? undefined : over / under;
}

function ratiosOf(items: readonly Item[], pair: TableSpec["ratio"]): Item[] {
  if (!pair) return [];
  return [...groupBy(items, ({ point }) => point)].flatMap(([point, group]) => {
    const [over, under] = pair.map((name) => group.find(({ entrant }) => entrant.label === name));
    if (!over || !under) return [];
    const [measured, published] = SOURCES.map((each) => quotient(over.values[each], under.values[each]));
    const label = [over, under].map((each) => valueText(each, "engine")).join(" ÷ ");
    const entrant = { ...over.entrant, label, family: label, swept: undefined };
    return [{ point, entrant, names: over.names, values: { measured, published }, isRatio: true }];
  });
}

/** The best of each group of rivals. Ties share the place. */
function bestOf(groups: readonly Item[][], source: Source, spec: TableSpec): Set<Item> {
  const best = groups.flatMap((group) => {
    const values = group.flatMap((item) => item.values[source] ?? []);
    const top = spec.metric === "speed" ? Math.max(...values) : Math.min(...values);
    return values.length > 1 ? group.filter((item) => item.values[source] === top) : [];
  });
  return new Set(spec.boldBest ? best : []);
}

export function spreadOf(item: Row, metric: Metric): string | undefined {
  if (isTimed(metric) && item.cell?.status === "ok" && item.cell.stoppedEarly) return STOPPED;
  const estimate = estimateOf(item, metric, "measured");
  if (!estimate?.value || !hasInterval(item, metric)) return undefined;
  return `±${whole(Math.ceil(100 * (estimate.high / estimate.value - 1)))}%`;
}

function versusOf({ values }: Item): Entry {
  const ratio = quotient(values.measured, values.published);
  return { text: ratio === undefined ? "" : figure(ratio) };
}

function comparisonNote(items: readonly Item[], hasRatio: boolean): string {
  const theirs = byteSizes(items.flatMap(({ published }) => published?.n ?? []));
  return `paper: for its own text (${theirs}) and machine.${hasRatio ? " ratio: ours ÷ paper." : ""}`;
}

/** The key to the marks that the rows hold. */
export function notesOf(
  rows: readonly Entry[][],
  gaps: Set<Gap>,
  items: readonly Row[],
  metric: Metric,
): string[] {
  const entries = rows.flat();
  const marks = [
    ...groupBy(
      Object.values(GAPS).filter((gap) => gaps.has(gap)),
      ({ mark }) => mark,
    ),
  ].map(([mark, group]) => `${mark}: ${group.map(({ meaning }) => meaning).join(", or ")}.`);
  const key = [
    entries.some(({ spread }) => spread && spread !== STOPPED) ? "±: half the 95% interval." : [],
    entries.some(({ spread }) => spread === STOPPED)
      ? `${STOPPED}: far behind, so stopped early; the figure is rough.`
      : [],
    items.some((item) => lacksInterval(item, metric)) ? LONE_ROUND : [],
    entries.some(({ bold }) => bold) ? `Bold: the ${metric === "speed" ? "highest" : "lowest"}.` : [],
    marks,
  ].flat();
  return key.length > 0 ? [key.join(" ")] : [];
}

/**
 * With the source `published`, the table holds the paper's numbers alone. A `plain` one holds ours alone, just as
 * the paper lays out its own. Neither exists where the paper prints no numbers. A `narrow` one lacks ours ÷ paper.
 */
export function tableOf(
  experiment: Experiment,
  spec: TableSpec,
  source: Source,
  form: "whole" | "narrow" | "plain" = "whole",
): Table | undefined {
  const isPlain = form === "plain";
  const isApart = (row: Row): boolean => standsApart(experiment, row);
  const isBestOf = source === "measured" && experiment.spec.bestOf === true;
  const real = rowsOf(experiment, spec.where)
    .sort((a, b) => Number(isApart(a)) - Number(isApart(b)))
    .map((row) => itemOf(experiment, row, spec));
  const hasPrinted = real.some(({ values }) => values.published !== undefined);
  if ((source === "published" || isPlain) && !hasPrinted) return undefined;
  const items = isPlain ? real : [...real, ...ratiosOf(real, spec.ratio)];

  // A run may sweep more than the spec's table expects, as when `--engines` adds an engine.
  const axes = [...spec.rows, ...spec.columns];
  const added = missingAxes(items, facetsOf(axes, axes));
  const down: Facet[] = [...added.filter((axis) => !isEngine(axis)), ...facetsOf(spec.rows, axes)];
  const across: Facet[] = [...added.filter(isEngine), ...facetsOf(spec.columns, axes)];

  const compared = source === "measured" && hasPrinted && !isPlain;
  const slots = splitBy(items, across).flatMap((group) => {
    const printed = group.some((item) => item.values.published !== undefined || gapOf(item, "published"));
    const parts: Part[] = [source];
    if (compared && printed) parts.push("published");
    if (compared && printed && form === "whole" && !group.every(({ isRatio }) => isRatio))
      parts.push("versus");
    return parts.map((part) => ({ part, first: group[0], key: keyOf(group[0], across) }));
  });

  const rivals = varies(real, "engine")
    ? [
        ...groupBy(
          real.filter((item) => !isApart(item)),
          ({ point }) => point,
        ).values(),
      ]
    : splitBy(real, down);
  const best = { measured: bestOf(rivals, "measured", spec), published: bestOf(rivals, "published", spec) };
  const fractional = spec.metric !== "speed" && real.some(({ values }) => (values.published ?? 0) % 1 !== 0);
  const gaps = new Set<Gap>();
  const entryOf = (item: Item | undefined, part: Part): Entry => {
    if (!item) return { text: "" };
    if (part === "versus") return versusOf(item);
    const value = item.values[part];
    if (item.isRatio) return { text: value === undefined ? "" : figure(value) };
    if (value === undefined) {
      const gap = gapOf(item, part);
      if (gap) gaps.add(gap);
      return { text: gap?.mark ?? "" };
    }
    const bold = best[part].has(item);
    if (part === "measured")
      return {
        text: metricText(spec.metric, value),
        superscript: chosenIn(item)?.mark,
        spread: isPlain || isBestOf ? undefined : spreadOf(item, spec.metric),
        bold,
      };
    return { text: fractional ? value.toFixed(2) : whole(value), bold };
  };
  const lines = splitBy(items, down);
  const firstApart = isEngine(down[0]) ? lines.findIndex(([first]) => isApart(first)) : -1;
  const rows = lines.map((group) => {
    const byColumn = groupBy(group, (item) => keyOf(item, across));
    return [
      ...down.map((facet) => ({ text: valueText(group[0], facet) })),
      ...slots.map((slot) => entryOf(byColumn.get(slot.key)?.[0], slot.part)),
    ];
  });

  const columns: Column[] = [
    ...down.map((facet): Column => {
      const align = isEngine(facet) || facet === "corpus" ? "left" : "right";
      return { headings: [facetHeading(facet, real)], align };
    }),
    ...slots.map(({ part, first }, at): Column => {
      // The field's table names its one axis once.
      const isBare = isBestOf && across.length === 1 && at > 0;
      const headings = across.map((facet) => (isBare ? valueText(first, facet) : labelOf(first, [facet])));
      if (compared) headings.push(PART_HEADINGS[part]);
      return { headings, align: "right", joined: part !== source };
    }),
  ];
  const { title: name, unit: usual } = definitionOf(spec.metric);
  const unit = unitOf(spec.metric, spec.timeUnit).name ?? usual;
  const engines = distinct(real.map((item) => valueText(item, "engine")));
  const who = [...down, ...across].some(isEngine) ? "" : ` of ${engines.join(", ")}`;
  // The caption does not say again what the title has said.
  const isNamed = spec.title.toLowerCase().includes(name.toLowerCase());
  const what = isNamed
    ? unit
      ? `${unit.startsWith("per") ? "Counted" : "In"} ${unit}.`
      : []
    : `${metricTitle(spec.metric, unit)}${who}.`;
  const scaling = source === "measured" ? scalingOf(experiment, real, spec.metric) : [];
  return {
    kind: "table",
    id: compared ? `${spec.id}-compared` : spec.id,
    title: compared ? `${spec.title}, beside the paper's` : spec.title,
    caption: [what, settingOf(experiment, real, source), scaling].flat().join(" "),
    columns,
    keys: down.length,
    rows,
    ruleAbove: firstApart > 0 ? firstApart : undefined,
    isDense: isBestOf,
    notes: [
      ...notesOf(rows, gaps, real, spec.metric),
      ...(isBestOf ? bestOfNotes(experiment, real, spec.metric) : []),
      ...apartNote(experiment, real),
      ...(compared ? [comparisonNote(real, form === "whole")] : []),
      ...handicapsOf(experiment, real),
    ],
  };
}
