/** An experiment's charts, drawn as SVG. */
import * as vega from "vega";
import { compile, type TopLevelSpec } from "vega-lite";
import { rowsOf } from "../../record/rows.js";
import type { Experiment } from "../../record/run.js";
import type { ChartSpec } from "../../record/spec.js";
import { chartSpecsOf } from "../content/defaults.js";
import { printedExperiment, type Source } from "../content/values.js";
import { textWidth } from "./font.js";
import { type Looks, looksFor } from "./looks.js";
import { matchAxes, type Sketch, sketchOf } from "./sketch.js";
import { vegaLiteOf } from "./vega-lite.js";
import { winnersOf } from "./winners.js";

export interface Chart {
  readonly id: string;
  readonly title: string;
  readonly series: Sketch["series"];
  readonly vegaLite: TopLevelSpec;
  readonly svg: string;
  readonly width: number;
  readonly height: number;
  /** The same chart for a phone, where this one is too wide for that. */
  readonly narrowSvg?: string;
}

interface TextItem {
  readonly fontSize?: number;
  readonly fontWeight?: string | number;
}

// Without a canvas, Vega guesses the widths of text. Its typings leave out this hook.
const { textMetrics } = vega as unknown as { textMetrics: { width(item: TextItem, text: unknown): number } };
textMetrics.width = ({ fontSize = 11, fontWeight }: TextItem, text: unknown): number =>
  textWidth(String(text ?? ""), fontSize, fontWeight === "bold");

/** Rounds coordinates, and drops attributes that change nothing. Text and labels are left as they are. */
function compact(svg: string): string {
  const round = (attribute: string): string =>
    attribute.replace(/\d+\.\d{3,}(e-\d+)?/g, (number) => String(Number(Number(number).toFixed(2))));
  return svg
    .replace(
      /<path class="(back|fore)ground" aria-hidden="true" d="[^"]*"( pointer-events="none")?( display="none")?\/>/g,
      "",
    )
    .replace(/<[^>]+>/g, (tag) =>
      tag
        .replace(/ (d|transform|x2|y2)="[^"]*"/g, round)
        .replace(/ (opacity="1"|aria-roledescription="[^"]*")/g, ""),
    );
}

export async function svgOf(spec: TopLevelSpec): Promise<string> {
  const view = new vega.View(vega.parse(compile(spec).spec), { renderer: "none" });
  // Vega would log an error and go on to draw half a chart.
  Object.assign(view, {
    error(error: unknown): never {
      throw error;
    },
  });
  try {
    return compact(await view.toSVG());
  } finally {
    view.finalize();
  }
}

/** In pixels. A chart up to this wide can still be read when it is shrunk to a phone's screen. */
const NARROW_ENOUGH = 520;

async function chartOf(
  { id, title }: ChartSpec,
  series: Sketch["series"],
  specOf: (isNarrow: boolean) => TopLevelSpec,
): Promise<Chart> {
  const vegaLite = specOf(false);
  const svg = await svgOf(vegaLite);
  const [width, height] = (/ width="(\d+)" height="(\d+)"/.exec(svg) ?? []).slice(1).map(Number);
  const narrowSvg = width > NARROW_ENOUGH ? await svgOf(specOf(true)) : undefined;
  return { id, title, series, vegaLite, svg, width, height, narrowSvg };
}

const sketched = (spec: ChartSpec, sketch: Sketch): Promise<Chart> =>
  chartOf(spec, sketch.series, (isNarrow) => vegaLiteOf(sketch, isNarrow));

/** The paper's side of a chart, where it prints the numbers for one. */
function printedSketch({ spec, published }: Experiment, chart: ChartSpec, looks: Looks): Sketch | undefined {
  const printed = printedExperiment(spec, published);
  if (rowsOf(printed, chart.where).length === 0) return undefined;
  const sketch = sketchOf(printed, chart, "published", looks);
  return sketch.plots.length > 0 ? sketch : undefined;
}

/** With the source `published`, the experiment has no measured side. */
export async function chartsOf(experiment: Experiment, source: Source): Promise<Record<Source, Chart[]>> {
  const looks = looksFor(experiment);
  const charts: Record<Source, Chart[]> = { measured: [], published: [] };
  for (const spec of chartSpecsOf(experiment)) {
    if (spec.winners) {
      if (source === "measured")
        charts.measured.push(
          await chartOf(spec, [], (isNarrow) => winnersOf(experiment, spec, looks, isNarrow)),
        );
      continue;
    }
    const ours = source === "measured" ? sketchOf(experiment, spec, source, looks) : undefined;
    const theirs = printedSketch(experiment, spec, looks);
    if (ours) charts.measured.push(await sketched(spec, matchAxes(ours, theirs)));
    if (theirs) charts.published.push(await sketched(spec, matchAxes(theirs, ours)));
  }
  return charts;
}
