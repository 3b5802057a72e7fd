/** A map of the fastest engine: a tile for each point, in the winner's colour. */
import type { TopLevelSpec } from "vega-lite";
import { figure } from "../../record/numbers.js";
import { type Row, rowsOf } from "../../record/rows.js";
import type { Experiment } from "../../record/run.js";
import type { ChartSpec } from "../../record/spec.js";
import { fastestFirst, isBeaten } from "../content/advice.js";
import { keyOf, labelOf, missingAxes, splitBy } from "../content/axes.js";
import { handicapsOf, settingOf } from "../content/captions.js";
import { plain } from "../plain.js";
import { linesOf } from "./font.js";
import type { Looks } from "./looks.js";
import { framed, INK, pixels, raw } from "./vega-lite.js";

const TILE = { width: 84, height: 46 };
const HEADING = { width: 64, height: 20 };
const FONT_SIZE = 11;

interface Tile {
  /** In tiles. The headings are at −1. */
  readonly column: number;
  readonly row: number;
  readonly lines: readonly string[];
  readonly colour?: string;
}

function tileOf(rows: readonly Row[], looks: Looks): Pick<Tile, "lines" | "colour"> {
  const [best, next] = fastestFirst(rows);
  if (best === undefined) return { lines: ["no time"] };
  const lead = next ? `${figure(next.time.value / best.time.value)}×${isBeaten(best, next) ? "" : " ?"}` : [];
  const name = linesOf(best.engine, TILE.width - 6, FONT_SIZE).slice(0, 2);
  return { lines: [name, lead].flat(), colour: looks(best.row.entrant.label).colour };
}

/** With `isNarrow`, the map is turned on its side. */
export function winnersOf(
  experiment: Experiment,
  spec: ChartSpec,
  looks: Looks,
  isNarrow: boolean,
): TopLevelSpec {
  const rows = rowsOf(experiment, spec.where).filter(
    ({ entrant }) => !spec.winners?.without?.includes(entrant.label),
  );
  const others = missingAxes(rows, ["engine", spec.x]);
  const [across, down] = isNarrow ? [others, [spec.x]] : [[spec.x], others];
  const [columns, lines] = [splitBy(rows, across), splitBy(rows, down)];
  const heading = ([first]: Row[], facets: typeof across): string[] =>
    linesOf(labelOf(first, facets), HEADING.width, FONT_SIZE).slice(0, 3);
  const tiles: Tile[] = [
    ...columns.map((group, column) => ({ column, row: -1, lines: heading(group, across).slice(0, 1) })),
    ...lines.map((group, row) => ({ column: -1, row, lines: heading(group, down) })),
    ...lines.flatMap((group, row) =>
      columns.map(([first], column) => ({
        column,
        row,
        ...tileOf(
          group.filter((each) => keyOf(each, across) === keyOf(first, across)),
          looks,
        ),
      })),
    ),
  ];
  const edge = (index: number, side: "width" | "height"): number =>
    index < 0 ? 0 : HEADING[side] + index * TILE[side];
  const values = tiles.map(({ column, row, lines, colour = "#ffffff" }) => {
    const [x, x2, y, y2] = [
      edge(column, "width"),
      edge(column + 1, "width") - 2,
      edge(row, "height"),
      edge(row + 1, "height") - 2,
    ];
    const textY = (y + y2) / 2 - 6.5 * (lines.length - 1);
    return { x, x2, y, y2, textX: (x + x2) / 2, textY, text: lines.map(plain).join("\n"), colour };
  });
  const map = {
    width: edge(columns.length, "width"),
    height: edge(lines.length, "height"),
    data: { values },
    layer: [
      {
        mark: { type: "rect", opacity: 0.3, aria: false },
        encoding: {
          x: pixels("x"),
          x2: { field: "x2" },
          y: pixels("y"),
          y2: { field: "y2" },
          fill: raw("colour"),
        },
      },
      {
        mark: {
          type: "text",
          baseline: "middle",
          lineBreak: "\n",
          lineHeight: 13,
          fontSize: FONT_SIZE,
          color: INK,
          aria: false,
        },
        encoding: { x: pixels("textX"), y: pixels("textY"), text: { field: "text" } },
      },
    ],
  };
  const captions = [
    rows.length > 0 ? settingOf(experiment, rows, "measured") : [],
    "Under each winner is its lead over the next engine. A question mark shows a lead that may be noise.",
    handicapsOf(experiment, rows),
  ].flat();
  return framed(
    { title: spec.title, paper: experiment.spec.paper, captions },
    [map],
    Math.max(map.width, 320),
  );
}
