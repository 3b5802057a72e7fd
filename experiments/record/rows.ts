/** Cells joined to their points, and read along the axes and metrics that specs name. */
import { type Names, namesOf } from "./names.js";
import type { Cell, Entrant, Experiment, Point, Published } from "./run.js";
import { type Estimate, exact, timingOf, within } from "./statistics.js";
import type { Axis, Metric, Where } from "./terms.js";

export interface Row {
  readonly point: Point;
  readonly entrant: Entrant;
  /** Missing where the run has not measured the cell. */
  readonly cell?: Cell;
  readonly published?: Published;
  readonly names: Names;
}

/** A row for every point and entrant, in the spec's order. */
export function rowsOf(experiment: Experiment, where: Where = {}): Row[] {
  const cells = new Map(experiment.cells.map((cell) => [`${cell.point} ${cell.engine}`, cell]));
  const names = namesOf(experiment);
  const oneLength = new Set(experiment.published.map(({ n }) => n)).size === 1;
  const rows = experiment.points.flatMap((point, index) =>
    experiment.entrants.map((entrant) => ({
      point,
      entrant,
      names,
      cell: cells.get(`${index} ${entrant.label}`),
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

/** Times are in ms, speed in 10^6 bytes a second, reads per byte of text. Undefined where there is none. */
export function metricOf({ point, cell }: Row, metric: Metric): Estimate | undefined {
  if (cell?.status !== "ok") return undefined;
  const count = (value: number | undefined, per = 1): Estimate | undefined =>
    value === undefined ? undefined : exact(value / per);
  switch (metric) {
    case "time":
    case "speed": {
      const { meanMs, ci95Ms = 0 } = timingOf(cell);
      return within(metric === "time" ? meanMs : point.n / 1000 / meanMs, ci95Ms / meanMs);
    }
    case "build":
      return within(cell.buildMs, cell.buildMs && (cell.buildCi95Ms ?? 0) / cell.buildMs);
    case "inspections": {
      const { inspections, inspectionsCi95 = 0 } = cell;
      return inspections ? within(inspections / point.n, inspectionsCi95 / inspections) : count(inspections);
    }
    case "pairReads":
      return count(cell.pairReads, point.n);
    case "tableBytes":
      return count(cell.tableBytes);
    default:
      return count(cell.facts[metric]);
  }
}
