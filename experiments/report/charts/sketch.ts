/** What a chart shows: a spec's chart as plots of marks, with no geometry yet. */

import type { Metric } from "../../record/metrics.js";
import { isOwn } from "../../record/names.js";
import { byteUnit, counted, distinct, groupBy, listOf } from "../../record/numbers.js";
import { type Row, rowsOf } from "../../record/rows.js";
import type { Experiment } from "../../record/run.js";
import type { ChartSpec } from "../../record/spec.js";
import type { Estimate } from "../../record/statistics.js";
import { chosenIn } from "../../record/variants.js";
import {
  type Facet,
  facetName,
  facetsOf,
  facetValue,
  isEngine,
  keyOf,
  labelOf,
  MOST_LINES,
  missingAxes,
  splitBy,
  varies,
} from "../content/axes.js";
import { pilotNote } from "../content/best-of.js";
import { handicapsOf, scalingOf, settingOf } from "../content/captions.js";
import type { ChartPlan } from "../content/defaults.js";
import {
  estimateOf,
  footingOf,
  gapOf,
  hasInterval,
  LONE_ROUND,
  lacksInterval,
  metricText,
  metricTitle,
  type Source,
  unitOf,
} from "../content/values.js";
import { DASHES, type Look, type Looks, spareLook } from "./looks.js";
import { type Scale, sweepScale, valueScale } from "./scales.js";

export interface Series extends Look {
  readonly label: string;
  /** The name under which a reader hides it. */
  readonly engine: string;
  readonly dash: readonly number[];
  /** Whether it is the one to look at, or one of the rest beside such a one. */
  readonly role: "featured" | "background" | "equal";
}

export interface Mark extends Estimate {
  readonly series: Series;
  readonly x: number;
  /** Marks of a series are joined while this is the same. A point without a value breaks the line. */
  readonly stretch: number;
  /** The tooltip's lines, after the engine's name. */
  readonly tip: readonly string[];
}

export interface Plot {
  readonly metric: Metric;
  readonly title: string;
  readonly valueTitle: string;
  readonly scale: Scale;
  readonly marks: readonly Mark[];
}

export interface Sketch {
  readonly title: string;
  readonly paper?: string;
  readonly captions: readonly string[];
  /** Lines run along a sweep. Without one, each series is a labelled dot. */
  readonly sweep?: { readonly title: string; readonly scale: Scale };
  readonly series: readonly Series[];
  readonly plots: readonly Plot[];
  /** True when each panel keeps a linear axis of its own. */
  readonly isLinear?: boolean;
}

interface Layout {
  readonly x?: Facet;
  readonly series: readonly Facet[];
  readonly panels: readonly Facet[];
}

function layoutOf(rows: readonly Row[], spec: ChartSpec): Layout {
  const axes = [spec.x, ...spec.series, ...spec.panels];
  const added = missingAxes(rows, facetsOf(axes, axes));
  const [x] = facetsOf([spec.x], axes);
  const series = [...added.filter(isEngine), ...facetsOf(spec.series, axes)].filter((facet) => facet !== x);
  const panels = [...facetsOf(spec.panels, axes), ...added.filter((axis) => !isEngine(axis))];
  const lines = splitBy(rows, series).length;
  const places = distinct(rows.map((row) => facetValue(row, x)).filter((value) => typeof value === "number"));
  if (places.length > 1 && lines <= MOST_LINES) return { x, series, panels };
  if (x === "parameter")
    return { series: distinct(["engine", ...series.filter((f) => !isEngine(f))]), panels };
  if (isEngine(x) || (lines === 1 && varies(rows, x))) return { series: [...series, x], panels };
  return { series, panels: varies(rows, x) ? [...panels, x] : panels };
}

function divisorOf({ entrant }: Row, { divide = {} }: ChartSpec): number {
  return Object.hasOwn(divide, entrant.label) ? divide[entrant.label] : 1;
}

interface SeriesRow extends Row {
  readonly series: Series;
}

/** The rows again, series by series. Lines of one engine share its look and differ in their dashes. */
function withSeries(
  rows: readonly Row[],
  layout: Layout,
  spec: ChartSpec,
  looks: Looks,
  featured: readonly string[],
): SeriesRow[] {
  const byParameter = [layout.x, ...layout.series, ...layout.panels].includes("parameter");
  const name: Facet = byParameter ? "family" : "engine";
  const others = layout.series.filter((facet) => !isEngine(facet) && varies(rows, facet));
  const kinds = splitBy(rows, others).map(([row]) => keyOf(row, others));
  // A user's engine takes the place of the paper's.
  const hasOwn = rows.some(({ entrant }) => isOwn(entrant.label));
  const stands = ({ entrant }: Row): boolean =>
    hasOwn ? isOwn(entrant.label) : featured.includes(entrant.label);
  const isMixed = rows.some(stands) && !rows.every(stands);
  const dashed = kinds.length <= DASHES.length;
  return splitBy(rows, [name, ...others]).flatMap((group, at) => {
    const [first] = group;
    const engine = labelOf(first, [name]);
    const divisor = divisorOf(first, spec);
    const label = [divisor === 1 ? engine : `${engine} ÷ ${divisor}`, labelOf(first, others)];
    const series: Series = {
      ...(layout.x && !dashed ? spareLook(at) : looks(String(facetValue(first, name)))),
      label: label.filter(Boolean).join(", "),
      engine,
      role: !isMixed ? "equal" : stands(first) ? "featured" : "background",
      dash: DASHES[dashed ? kinds.indexOf(keyOf(first, others)) : 0],
    };
    return group.map((row) => ({ ...row, series }));
  });
}

interface Sweep {
  readonly title: string;
  readonly scale: Scale;
  /** An engine without the swept parameter is a flat line from end to end. */
  placesOf(row: Row): readonly number[];
}

function sweepOf(rows: readonly Row[], x: Facet, unit: string, isLinear?: boolean): Sweep {
  const values = rows.flatMap((row) => facetValue(row, x) ?? []).map(Number);
  const { name, size } = x === "n" ? byteUnit(Math.max(...distinct(values))) : { name: "", size: 1 };
  const scale = sweepScale(
    values.map((value) => value / size),
    isLinear,
  );
  const titles: Partial<Record<Facet, string>> = {
    n: `Text length n (${name})`,
    m: `Pattern length m (${unit}s)`,
    r: "Number of patterns r",
    gamma: "Share of zeros γ (%)",
    sigma: "Alphabet size σ (letters)",
  };
  const placesOf = (row: Row): readonly number[] => {
    const value = facetValue(row, x);
    return value === undefined ? scale.domain : [Number(value) / size];
  };
  return { title: titles[x] ?? `Parameter ${facetName(x, rows)}`, scale, placesOf };
}

function tipOf(
  row: Row,
  { value, low, high }: Estimate,
  metric: Metric,
  title: string,
  place: string,
): string[] {
  const interval = `95% interval: ${metricText(metric, low)} to ${metricText(metric, high)}`;
  const mark = chosenIn(row)?.mark;
  const lines = [place, mark ? `Variant: ${mark}` : "", `${title}: ${metricText(metric, value)}`];
  return [...lines, ...(hasInterval(row, metric) ? [interval] : [])].filter(Boolean);
}

function gapsCaption(rows: readonly Row[], metrics: readonly Metric[], source: Source): string[] {
  const lacking = rows.filter(
    (row) => gapOf(row, source) && !metrics.some((each) => estimateOf(row, each, source)),
  );
  const parts = [...groupBy(lacking, (row) => gapOf(row, source)?.meaning)].map(([meaning, group]) => {
    const engines = distinct(group.map((row) => labelOf(row, ["family"])));
    const who = engines.length > 6 ? counted(engines.length, "engine") : engines.join(", ");
    return `${counted(group.length, "point")} of ${who} (${meaning})`;
  });
  return parts.length > 0 ? [`Not drawn: ${parts.join("; ")}.`] : [];
}

function marksCaption(plots: readonly Plot[], rows: readonly Row[], { x }: Layout): string[] {
  const marks = plots.flatMap(({ marks, scale }) => marks.map((mark) => ({ ...mark, domain: scale.domain })));
  const cut = marks.some(({ low, high, domain }) => low < domain[0] || high > domain[1]);
  const sentences = [
    marks.some(({ low, high }) => low < high) ? `Bars: 95% intervals${cut ? ", some cut short" : ""}.` : [],
    x && rows.some((row) => facetValue(row, x) === undefined)
      ? "Flat lines: engines that are not swept."
      : [],
    plots.some(({ metric }) => rows.some((row) => lacksInterval(row, metric))) ? LONE_ROUND : [],
    marks.length === 0 ? "There is nothing to draw." : [],
  ].flat();
  return sentences.length > 0 ? [sentences.join(" ")] : [];
}

/** Lines that stay within this share of the axis of each other look like one. */
const SAME_LINE = 0.008;

/** Names the lines that hide each other in some panel. */
function coincidingCaption(plots: readonly Plot[]): string[] {
  const bundles = plots.flatMap(({ marks, scale: { type, domain } }) => {
    const place = (value: number): number => (type === "log" ? Math.log(value) : value);
    const near = SAME_LINE * (place(domain[1]) - place(domain[0]));
    const lines = [...groupBy(marks, ({ series }) => series).values()];
    const covers = (a: readonly Mark[], b: readonly Mark[]): boolean =>
      a.length === b.length &&
      a.every(({ x, value }, at) => x === b[at].x && Math.abs(place(value) - place(b[at].value)) < near);
    return [...groupBy(lines, (line) => lines.find((other) => covers(other, line))).values()]
      .filter(({ length }) => length > 1)
      .map((bundle) => listOf(bundle.map(([{ series }]) => series.label)));
  });
  const where = plots.length > 1 ? " in a panel" : "";
  return bundles.length > 0 ? [`Lines that coincide${where}: ${distinct(bundles).join("; ")}.`] : [];
}

export function sketchOf(experiment: Experiment, spec: ChartPlan, source: Source, looks: Looks): Sketch {
  const chosen = rowsOf(experiment, spec.where);
  const layout = layoutOf(chosen, spec);
  const rows = withSeries(chosen, layout, spec, looks, experiment.spec.featured ?? []);
  const sweep = layout.x && sweepOf(rows, layout.x, experiment.spec.unit, spec.linear);
  const placeFacets = distinct([...layout.panels, ...layout.series, layout.x ?? "engine"]).filter(
    (f) => !isEngine(f),
  );

  const titleOf = (metric: Metric): string => metricTitle(metric, unitOf(metric, spec.timeUnit).name);
  const shown = (row: Row, metric: Metric): Estimate | undefined => {
    const estimate = estimateOf(row, metric, source);
    const factor =
      (source === "measured" ? footingOf(experiment, row, metric) : 1) / unitOf(metric, spec.timeUnit).size;
    return (
      estimate && { value: estimate.value * factor, low: estimate.low * factor, high: estimate.high * factor }
    );
  };
  const marksOf = (panel: readonly SeriesRow[], metric: Metric): Mark[] => {
    // Flat lines are drawn first and the featured ones last, so that what matters is never covered.
    const layer = ({ entrant, series }: SeriesRow): number =>
      Number(!!entrant.swept) + 2 * Number(series.role === "featured");
    const ordered = panel.toSorted((a, b) => layer(a) - layer(b));
    const placed = ordered.flatMap((row) => (sweep?.placesOf(row) ?? [0]).map((x) => ({ row, x })));
    return [...groupBy(placed, ({ row }) => row.series)].flatMap(([series, line]) => {
      let stretch = 0;
      return line
        .sort((a, b) => a.x - b.x)
        .flatMap(({ row, x }) => {
          const estimate = shown(row, metric);
          if (!estimate) {
            stretch++;
            return [];
          }
          const [value, low, high] = [estimate.value, estimate.low, estimate.high].map(
            (each) => each / divisorOf(row, spec),
          );
          const place = labelOf(
            row,
            placeFacets.filter((facet) => facetValue(row, facet) !== undefined),
          );
          const tip = tipOf(row, estimate, metric, titleOf(metric), place);
          if (value !== estimate.value) tip.push(`Drawn at 1/${divisorOf(row, spec)} of this`);
          return [{ series, x, stretch, value, low, high, tip }];
        });
    });
  };
  const plots = spec.metrics.flatMap((metric) => {
    const panels = splitBy(rows, layout.panels)
      .map((panel) => ({ title: labelOf(panel[0], layout.panels), marks: marksOf(panel, metric) }))
      .filter(({ marks }) => marks.length > 0);
    const scale = valueScale(
      panels.flatMap(({ marks }) => marks),
      spec.isLog ? "log" : undefined,
    );
    return panels.map((panel) => ({
      ...panel,
      metric,
      scale: spec.linear ? valueScale(panel.marks, "linear") : scale,
      valueTitle: titleOf(metric),
    }));
  });
  const drawn = new Set(plots.flatMap(({ marks }) => marks.map(({ series }) => series)));
  return {
    title: spec.title,
    paper: experiment.spec.paper,
    isLinear: spec.linear,
    captions: [
      settingOf(experiment, rows, source),
      ...(source === "measured" ? spec.metrics.flatMap((metric) => scalingOf(experiment, rows, metric)) : []),
      ...distinct(
        rows
          .filter((row) => divisorOf(row, spec) !== 1)
          .map(
            (row) =>
              `${row.series.engine} is drawn at 1/${divisorOf(row, spec)} of its value, to fit the axis.`,
          ),
      ),
      ...pilotNote(experiment, rows),
      ...marksCaption(plots, rows, layout),
      ...(sweep ? coincidingCaption(plots) : []),
      ...gapsCaption(rows, spec.metrics, source),
      ...handicapsOf(experiment, rows),
    ],
    sweep: sweep && { title: sweep.title, scale: sweep.scale },
    series: distinct(rows.map(({ series }) => series)).filter((series) => drawn.has(series)),
    plots,
  };
}

/** Where `other` has a log axis, the sketch takes one too, so that charts side by side have the same shape. */
export function matchAxes(sketch: Sketch, other: Sketch | undefined): Sketch {
  if (sketch.isLinear) return sketch;
  const plots = [...groupBy(sketch.plots, ({ metric }) => metric)].flatMap(([metric, group]) => {
    const log = [...group, ...(other?.plots ?? [])].some(
      (plot) => plot.metric === metric && plot.scale.type === "log",
    );
    const scale = valueScale(
      group.flatMap(({ marks }) => marks),
      log ? "log" : undefined,
    );
    return group.map((plot) => ({ ...plot, scale }));
  });
  return { ...sketch, plots };
}
