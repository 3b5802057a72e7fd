/**
 * A sketch as a Vega-Lite spec that holds its own data.
 *
 * Users' text goes only into data values and titles, never into a field name or an expression.
 */
import type { TopLevelSpec } from "vega-lite";
import { plain } from "../plain.js";
import { FONT_FAMILY, linesOf, textWidth } from "./font.js";
import type { Scale } from "./scales.js";
import type { Mark, Plot, Series, Sketch } from "./sketch.js";

export type Json = Record<string, unknown>;

const SIZE = { title: 14, text: 11, caption: 10.5, line: 14 } as const;
export const INK = "#1f2328";
const GREY = "#57606a";
/** Longer names are wrapped. */
const NAME_WIDTH = 230;
/** About what an axis's labels and title take. */
const AXIS_WIDTH = 60;
const KEY_WIDTH = 38;

export const raw = (field: string): Json => ({ field, type: "nominal", scale: null, legend: null });
export const pixels = (field: string): Json => ({ field, type: "quantitative", scale: null, axis: null });
const rounded = (value: number): number => Number(value.toPrecision(6));

/** Every mark's description starts with its engine on a line of its own. The report's page relies on that. */
const described = (engine: string, lines: readonly string[] = []): string =>
  [engine, ...lines].map(plain).join("\n");
const DESCRIBED = { description: { field: "about" } };
const STROKED = { ...DESCRIBED, stroke: raw("colour") };

/** A line's width and its markers' area. */
const WEIGHTS = { featured: [3.2, 95], equal: [1.6, 52], background: [1.1, 36] } as const;
const LINED = {
  ...STROKED,
  strokeWidth: { field: "weight", type: "quantitative", scale: null, legend: null },
};
const MARKERS = {
  mark: { type: "point", opacity: 1, strokeWidth: 1.2, strokeJoin: "round" },
  encoding: {
    ...STROKED,
    shape: raw("shape"),
    fill: raw("fill"),
    size: { field: "area", type: "quantitative", scale: null, legend: null },
  },
};

function axisOf(field: string, title: string, { type, domain, ticks }: Scale, padding?: number): Json {
  return {
    field,
    type: "quantitative",
    scale: { type, domain, nice: false, clamp: true, padding, ...(type === "linear" && { zero: false }) },
    axis: {
      title: plain(type === "log" ? `${title}, log scale` : title),
      values: ticks,
      labelExpr: "format(datum.value, datum.value < 1000 ? '.3~r' : ',.0f')",
    },
  };
}

function datumOf({ series, value, low, high, tip }: Mark): Json {
  const { label, engine, colour, shape, fill } = series;
  const [middle, from, to] = [value, low, high].map(rounded);
  return {
    series: plain(label),
    value: middle,
    low: from,
    high: to,
    colour,
    shape,
    fill,
    weight: WEIGHTS[series.role][0],
    area: WEIGHTS[series.role][1],
    about: described(engine, tip),
  };
}

function intervalLayers(plot: Plot, along: "x" | "y", axis: Json): Json[] {
  if (plot.marks.every(({ low, high }) => low === high)) return [];
  const encoding = { ...STROKED, [along]: { ...axis, field: "low" }, [`${along}2`]: { field: "high" } };
  return [{ mark: { type: "rule", strokeWidth: 1.1, opacity: 0.7 }, encoding }];
}

function linePlot(plot: Plot, sweep: NonNullable<Sketch["sweep"]>, series: readonly Series[]): Json {
  const y = axisOf("value", plot.valueTitle, plot.scale);
  const values = plot.marks.map((mark) => ({
    ...datumOf(mark),
    x: mark.x,
    line: `${series.indexOf(mark.series)}.${mark.stretch}`,
    dash: mark.series.dash.join(),
  }));
  const dashes = [...new Map(series.map(({ dash }) => [dash.join(), dash]))];
  const scale = { domain: dashes.map(([name]) => name), range: dashes.map(([, dash]) => dash) };
  const lines = { ...LINED, detail: { field: "line" }, strokeDash: { ...raw("dash"), scale } };
  return {
    data: { values },
    encoding: { x: axisOf("x", sweep.title, sweep.scale, 12), y },
    layer: [{ mark: { type: "line" }, encoding: lines }, ...intervalLayers(plot, "y", y), MARKERS],
  };
}

function nameLines({ label }: Series): string[] {
  return linesOf(label, NAME_WIDTH, SIZE.text);
}

const widest = (lines: readonly string[]): number =>
  Math.max(0, ...lines.map((line) => textWidth(line, SIZE.text)));

/** Names of several lines are centred on their place. */
const NAMES = {
  type: "text",
  baseline: "middle",
  lineBreak: "\n",
  lineHeight: SIZE.line - 1,
  fontSize: SIZE.text,
  color: INK,
};

/** A labelled row for each series, the highest value first. */
function dotPlot(plot: Plot): Json {
  const x = axisOf("value", plot.valueTitle, plot.scale);
  let height = 2;
  const values = plot.marks
    .toSorted((a, b) => b.value - a.value)
    .map((mark) => {
      const lines = nameLines(mark.series);
      const top = height;
      height += lines.length * (SIZE.line - 1) + 4;
      return { ...datumOf(mark), name: lines.join("\n"), nameY: top + 8.5, y: (top + height) / 2 };
    });
  const guides = { mark: { type: "rule", color: "#eaeef2", aria: false } };
  const names = {
    mark: { ...NAMES, align: "right", dx: -8 },
    encoding: { ...DESCRIBED, x: { value: 0 }, y: pixels("nameY"), text: { field: "name" } },
  };
  return {
    height: height + 2,
    data: { values },
    encoding: { y: pixels("y") },
    layer: [
      guides,
      names,
      ...intervalLayers(plot, "x", x),
      { ...MARKERS, encoding: { ...MARKERS.encoding, x } },
    ],
  };
}

/** Drawn from marks, since Vega's own legend cannot show a marker on a dashed line. */
function legendOf(series: readonly Series[], width: number): Json {
  const names = series.map(nameLines);
  const widths = names.map((lines) => KEY_WIDTH + widest(lines) + 16);
  const inOneRow = widths.reduce((sum, each) => sum + each) <= width;
  let [x, y, next] = [0, 7, 7];
  const values = series.map(({ engine, colour, shape, fill, dash, role }, at) => {
    const room = inOneRow ? widths[at] : Math.max(...widths);
    if (x > 0 && x + room > width) [x, y] = [0, next];
    next = Math.max(next, y + names[at].length * (SIZE.line - 1) + 4);
    const name = names[at].join("\n");
    const key = {
      x,
      x2: x + 32,
      middle: x + 16,
      y,
      name,
      colour,
      shape,
      fill,
      dash,
      weight: WEIGHTS[role][0],
      area: WEIGHTS[role][1],
      about: described(engine),
    };
    x += room;
    return key;
  });
  return {
    width: width - AXIS_WIDTH,
    height: next - 10,
    data: { values },
    encoding: { x: pixels("x"), y: pixels("y") },
    layer: [
      {
        mark: { type: "rule" },
        encoding: { ...LINED, x2: { field: "x2" }, strokeDash: raw("dash") },
      },
      { ...MARKERS, encoding: { ...MARKERS.encoding, x: pixels("middle") } },
      {
        mark: { ...NAMES, align: "left", dx: KEY_WIDTH },
        encoding: { ...DESCRIBED, text: { field: "name" } },
      },
    ],
  };
}

const CONFIG = {
  font: FONT_FAMILY,
  view: { stroke: null },
  title: { color: INK, subtitleColor: GREY },
  axis: {
    aria: false,
    domainColor: "#8c959f",
    gridColor: "#eaeef2",
    tickColor: "#8c959f",
    labelColor: INK,
    labelFontSize: SIZE.caption,
    labelFlush: false,
    labelLimit: 0,
    labelOverlap: "greedy",
    labelSeparation: 5,
    titleColor: INK,
    titleFontSize: SIZE.text,
    titleFontWeight: "normal",
    titlePadding: 8,
  },
};

/** With `isNarrow`, panels lie one above the other, to fit a phone. */
export function vegaLiteOf(sketch: Sketch, isNarrow: boolean = false): TopLevelSpec {
  const { sweep, plots, series } = sketch;
  const columns = isNarrow ? 1 : plots.length === 4 ? 2 : Math.max(1, Math.min(plots.length, 3));
  const width = isNarrow ? (sweep ? 320 : 220) : [390, 340, 280][columns - 1];
  const margin = sweep ? AXIS_WIDTH : Math.max(AXIS_WIDTH, widest(series.flatMap(nameLines)) + 8);
  const whole = columns * (width + margin + 20) - 20;
  const views = plots.map((plot) => ({
    ...(plot.title && {
      title: { text: linesOf(plot.title, width, SIZE.text, true), fontSize: SIZE.text, frame: "group" },
    }),
    width,
    height: columns === 1 && !isNarrow ? 270 : 230,
    ...(sweep ? linePlot(plot, sweep, series) : dotPlot(plot)),
  }));
  const grid = { concat: views, columns, spacing: 20, resolve: { scale: { strokeDash: "independent" } } };
  const blank = { width, height: 1, data: { values: [] }, mark: "point" };
  const parts =
    plots.length === 0 ? [blank] : [...(sweep ? [legendOf(series, whole - AXIS_WIDTH / 2)] : []), grid];
  return framed(sketch, parts, whole);
}

/** The parts one above the other, under a title that is `whole` pixels wide. */
export function framed(
  sketch: Pick<Sketch, "title" | "paper" | "captions">,
  parts: readonly Json[],
  whole: number,
): TopLevelSpec {
  const subtitles = [sketch.paper ? `After ${sketch.paper}.` : [], sketch.captions.join(" ")].flat();
  const spec = {
    $schema: "https://vega.github.io/schema/vega-lite/v6.json",
    title: {
      text: linesOf(sketch.title, whole, SIZE.title, true),
      subtitle: subtitles.flatMap((text) => linesOf(text, whole, SIZE.caption)),
      anchor: "start",
      fontSize: SIZE.title,
      lineHeight: SIZE.title + 4,
      subtitleFontSize: SIZE.caption,
      subtitleLineHeight: SIZE.line,
      subtitlePadding: 6,
      offset: 12,
    },
    background: "white",
    padding: 12,
    spacing: 10,
    vconcat: parts,
    config: CONFIG,
  };
  return spec as unknown as TopLevelSpec;
}
