/** An experiment's charts, drawn as SVG. */
import * as vega from "vega";
import { compile, type TopLevelSpec } from "vega-lite";
import type { Experiment } from "../../record/run.js";
import { chartSpecsOf } from "../content/defaults.js";
import type { Source } from "../content/values.js";
import { textWidth } from "./font.js";
import type { Looks } from "./looks.js";
import { type Plan, planOf } from "./plan.js";
import { vegaLiteOf } from "./vega-lite.js";

export interface Chart {
  readonly id: string;
  readonly plan: Plan;
  readonly vegaLite: TopLevelSpec;
  readonly svg: string;
  readonly width: number;
  readonly height: number;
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

/** A published chart is left out where the paper prints none of its numbers. */
export async function chartsOf(experiment: Experiment, source: Source, looks: Looks): Promise<Chart[]> {
  const charts: Chart[] = [];
  for (const spec of chartSpecsOf(experiment)) {
    const plan = planOf(experiment, spec, source, looks);
    if (source === "published" && plan.plots.length === 0) continue;
    const vegaLite = vegaLiteOf(plan);
    const svg = await svgOf(vegaLite);
    const [width, height] = (/ width="(\d+)" height="(\d+)"/.exec(svg) ?? []).slice(1).map(Number);
    charts.push({ id: spec.id, plan, vegaLite, svg, width, height });
  }
  return charts;
}
