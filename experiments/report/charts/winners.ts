/** A map of the fastest engine: a tile for each point, in the winner's colour. */
import type { TopLevelSpec } from "vega-lite";
import { figure } from "../../record/numbers.js";
import { type Row, rowsOf } from "../../record/rows.js";
import type { Experiment, OkCell } from "../../record/run.js";
import type { ChartSpec } from "../../record/spec.js";
import { chosenIn } from "../../record/variants.js";
import { fastestFirst, isBeaten, type TimedRow } from "../content/advice.js";
import { keyOf, labelOf, missingAxes, splitBy } from "../content/axes.js";
import { apartNote, pilotNote, standsApart } from "../content/best-of.js";
import { handicapsOf, settingOf } from "../content/captions.js";
import { raised } from "../formats/superscript.js";
import { plain } from "../plain.js";
import { linesOf } from "./font.js";
import type { Looks } from "./looks.js";
import { framed, INK, pixels, raw } from "./vega-lite.js";

const TILE = { width: 84, height: 46 };
const HEADING = { width: 80, height: 20 };
const FONT_SIZE = 11;

interface Tile {
  /** In tiles. The headings are at −1. */
  readonly column: number;
  readonly row: number;
  readonly lines: readonly string[];
  readonly colour?: string;
}

/** The row with its build's time in every scan's, so that totals are ranked and paired as scans are. */
function withBuild(row: Row): Row {
  const added = (cell: OkCell): OkCell => ({
    ...cell,
    samples: cell.samples.map((round) => round.map((ms) => ms + cell.buildMs)),
  });
  return row.cell?.status === "ok"
    ? { ...row, cell: added(row.cell), siblings: row.siblings?.map(added) }
    : row;
}

/** A run keeps no build time for each round, so a lead in total must also exceed the builds' own intervals. */
function outlastsBuilds(best: TimedRow, next: TimedRow): boolean {
  return (
    next.time.value - best.time.value > Math.hypot(best.cell.buildCi95Ms ?? 0, next.cell.buildCi95Ms ?? 0)
  );
}

function tileOf(rows: readonly Row[], looks: Looks, isTotal: boolean): Pick<Tile, "lines" | "colour"> {
  const [best, next] = fastestFirst(isTotal ? rows.map(withBuild) : rows);
  if (best === undefined) return { lines: ["no time"] };
  const isClear = next && isBeaten(best, next) && (!isTotal || outlastsBuilds(best, next));
  const lead = next ? `${figure(next.time.value / best.time.value)}×${isClear ? "" : " ?"}` : [];
  const name = linesOf(best.engine + raised(chosenIn(best.row)?.mark), TILE.width - 6, FONT_SIZE).slice(0, 2);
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
    (row) => !spec.winners?.without?.includes(row.entrant.label) && !standsApart(experiment, row),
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
          spec.metrics[0] === "total",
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
    pilotNote(experiment, rows),
    apartNote(experiment, rowsOf(experiment, spec.where)),
    handicapsOf(experiment, rows),
  ].flat();
  return framed(
    { title: spec.title, paper: experiment.spec.paper, captions },
    [map],
    Math.max(map.width, 320),
  );
}
