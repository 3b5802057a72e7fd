/** Cells joined to their points, and read along the axes that specs name. */
import { type Names, namesOf } from "./names.js";
import { groupBy } from "./numbers.js";
import type { Cell, EntrantRecord, Experiment, OkCell, Point, Published } from "./run.js";
import type { Axis, Where } from "./terms.js";

export interface Row {
  readonly point: Point;
  readonly entrant: EntrantRecord;
  /** Missing where the run has not measured the cell. */
  readonly cell?: Cell;
  /** The entrant's cells that have a time, at all the points. */
  readonly siblings?: readonly OkCell[];
  readonly published?: Published;
  readonly names: Names;
}

/** A row for every point and entrant, in the spec's order. */
export function rowsOf(experiment: Experiment, where: Where = {}): Row[] {
  const cells = new Map(experiment.cells.map((cell) => [`${cell.point} ${cell.engine}`, cell]));
  const siblings = groupBy(
    experiment.cells.filter((cell) => cell.status === "ok"),
    ({ engine }) => engine,
  );
  const names = namesOf(experiment);
  const oneLength = new Set(experiment.published.map(({ n }) => n)).size === 1;
  const rows = experiment.points.flatMap((point, index) =>
    experiment.entrants.map((entrant) => ({
      point,
      entrant,
      names,
      cell: cells.get(`${index} ${entrant.label}`),
      siblings: siblings.get(entrant.label),
      published: experiment.published.find(
        ({ engine, n, m, r }) =>
          engine === entrant.label && m === point.m && r === point.r && (oneLength || n === point.fullN),
      ),
    })),
  );
  return rows.filter((row) => isWithin(row, where));
}

export function isWithin(row: Row, where: Where): boolean {
  return Object.entries(where).every(([axis, values]) =>
    values.includes((axis === "n" ? row.point.fullN : axisValue(row, axis as Axis)) ?? Number.NaN),
  );
}

export function axisValue({ point, entrant }: Row, axis: Axis): string | number | undefined {
  if (axis === "engine") return entrant.label;
  return axis === "parameter" ? entrant.swept?.value : point[axis];
}
