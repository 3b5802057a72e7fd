/** A spec's table, filled with our values and the paper's. */

import { byteSizes, distinct, figure, groupBy, whole } from "../../record/numbers.js";
import { type Row, rowsOf } from "../../record/rows.js";
import type { Experiment } from "../../record/run.js";
import type { TableSpec } from "../../record/spec.js";
import {
  type Facet,
  facetName,
  facetsOf,
  isEngine,
  keyOf,
  labelOf,
  missingAxes,
  splitBy,
  valueText,
  varies,
} from "./axes.js";
import type { Column, Entry, Table } from "./blocks.js";
import { handicapsOf, settingOf } from "./captions.js";
import {
  estimateOf,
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
const STOPPED = "†";
const SOURCES = ["measured", "published"] as const;

const inCentiseconds = ({ metric, timeUnit }: TableSpec): boolean =>
  timeUnit === "cs" && (metric === "time" || metric === "build");

function itemOf(row: Row, spec: TableSpec): Item {
  const [measured, published] = SOURCES.map((source) => {
    const value = estimateOf(row, spec.metric, source)?.value;
    return value !== undefined && inCentiseconds(spec) ? value / 10 : value;
  });
  return { ...row, values: { measured, published } };
}

function quotient(over: number | undefined, under: number | undefined): number | undefined {
  return over === undefined || !under ? undefined : over / under;
}

function ratiosOf(items: readonly Item[], pair: TableSpec["ratio"]): Item[] {
  if (!pair) return [];
  const label = pair.join(" ÷ ");
  return [...groupBy(items, ({ point }) => point)].flatMap(([point, group]) => {
    const [over, under] = pair.map((name) => group.find(({ entrant }) => entrant.label === name));
    if (!over || !under) return [];
    const [measured, published] = SOURCES.map((each) => quotient(over.values[each], under.values[each]));
    const entrant = { ...over.entrant, label, family: label, swept: undefined };
    return [{ point, entrant, values: { measured, published }, isRatio: true }];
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

function spreadOf(item: Item, { metric }: TableSpec): string | undefined {
  if (isTimed(metric) && item.cell?.status === "ok" && item.cell.stoppedEarly) return STOPPED;
  const estimate = estimateOf(item, metric, "measured");
  if (!estimate?.value || !hasInterval(item, metric)) return undefined;
  return `±${whole(Math.ceil(100 * (estimate.high / estimate.value - 1)))}%`;
}

/** Ours over the paper's. Times are for texts of different lengths, so they are compared per byte. */
function versusOf({ values, point, published }: Item, spec: TableSpec): Entry {
  const ratio = quotient(values.measured, values.published);
  if (ratio === undefined || !published) return { text: "" };
  return { text: figure(spec.metric === "time" ? (ratio * published.n) / point.n : ratio) };
}

function comparisonNote(items: readonly Item[], spec: TableSpec): string {
  const printed = items.filter((item) => item.values.published !== undefined);
  const theirs = byteSizes(printed.map(({ published }) => published?.n ?? 0));
  const ours = byteSizes(printed.map(({ point }) => point.n));
  const start = `paper: as printed, for its own text (${theirs}) and machine. ratio: ours ÷ paper`;
  return spec.metric === "time" && ours !== theirs
    ? `${start}, per byte of text, since our times are for ${ours}.`
    : `${start}.`;
}

function notesOf(
  rows: readonly Entry[][],
  gaps: Set<Gap>,
  items: readonly Item[],
  spec: TableSpec,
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
    items.some((item) => lacksInterval(item, spec.metric)) ? LONE_ROUND : [],
    entries.some(({ bold }) => bold) ? `Bold: the ${spec.metric === "speed" ? "highest" : "lowest"}.` : [],
    marks,
  ].flat();
  return key.length > 0 ? [key.join(" ")] : [];
}

/** With the source `published`, the table holds the paper's numbers alone. */
export function tableOf(experiment: Experiment, spec: TableSpec, source: Source): Table | undefined {
  const real = rowsOf(experiment, spec.where).map((row) => itemOf(row, spec));
  const hasPrinted = real.some(({ values }) => values.published !== undefined);
  if (source === "published" && !hasPrinted) return undefined;
  const items = [...real, ...ratiosOf(real, spec.ratio)];

  // A run may sweep more than the spec's table expects, as when `--engines` adds an engine.
  const axes = [...spec.rows, ...spec.columns];
  const added = missingAxes(items, facetsOf(axes, axes));
  const down: Facet[] = [...added.filter((axis) => !isEngine(axis)), ...facetsOf(spec.rows, axes)];
  const across: Facet[] = [...added.filter(isEngine), ...facetsOf(spec.columns, axes)];

  const compared = source === "measured" && hasPrinted;
  const slots = splitBy(items, across).flatMap((group) => {
    const printed = group.some((item) => item.values.published !== undefined || gapOf(item, "published"));
    const parts: Part[] = [source];
    if (compared && printed) parts.push("published");
    if (compared && printed && !group.every(({ isRatio }) => isRatio)) parts.push("versus");
    return parts.map((part) => ({ part, first: group[0], key: keyOf(group[0], across) }));
  });

  const rivals = varies(real, "engine")
    ? [...groupBy(real, ({ point }) => point).values()]
    : splitBy(real, down);
  const best = { measured: bestOf(rivals, "measured", spec), published: bestOf(rivals, "published", spec) };
  const fractional = spec.metric !== "speed" && real.some(({ values }) => (values.published ?? 0) % 1 !== 0);
  const gaps = new Set<Gap>();
  const entryOf = (item: Item | undefined, part: Part): Entry => {
    if (!item) return { text: "" };
    if (part === "versus") return versusOf(item, spec);
    const value = item.values[part];
    if (item.isRatio) return { text: value === undefined ? "" : figure(value) };
    if (value === undefined) {
      const gap = gapOf(item, part);
      if (gap) gaps.add(gap);
      return { text: gap?.mark ?? "" };
    }
    const bold = best[part].has(item);
    if (part === "measured")
      return { text: metricText(spec.metric, value), spread: spreadOf(item, spec), bold };
    return { text: fractional ? value.toFixed(2) : whole(value), bold };
  };
  const rows = splitBy(items, down).map((group) => {
    const byColumn = groupBy(group, (item) => keyOf(item, across));
    return [
      ...down.map((facet) => ({ text: valueText(group[0], facet) })),
      ...slots.map((slot) => entryOf(byColumn.get(slot.key)?.[0], slot.part)),
    ];
  });

  const columns: Column[] = [
    ...down.map((facet): Column => {
      const align = isEngine(facet) || facet === "corpus" ? "left" : "right";
      return { headings: [facetName(facet, real)], align };
    }),
    ...slots.map(({ part, first }): Column => {
      const headings = across.map((facet) => labelOf(first, [facet]));
      if (compared) headings.push(PART_HEADINGS[part]);
      return { headings, align: "right", joined: part !== source };
    }),
  ];
  const what = metricTitle(spec.metric, inCentiseconds(spec) ? "hundredths of a second" : undefined);
  const engines = distinct(real.map(({ entrant }) => entrant.label));
  const who = [...down, ...across].some(isEngine) ? "" : ` of ${engines.join(", ")}`;
  return {
    kind: "table",
    title: spec.title,
    caption: `${what}${who}. ${settingOf(experiment, real, source)}`,
    columns,
    keys: down.length,
    rows,
    notes: [
      ...notesOf(rows, gaps, real, spec),
      ...(compared ? [comparisonNote(real, spec)] : []),
      ...handicapsOf(experiment, real),
    ],
  };
}
