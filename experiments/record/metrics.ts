/** Every quantity that a table, chart or claim can name. The schema, the titles and the CSV all read this table. */

import { LINE_BYTES } from "../../engines/core/counting-view.js";

import { timeOf } from "./intervals.js";

import type { Row } from "./rows.js";
import type { OkCell } from "./run.js";
import { type Estimate, exact, within } from "./statistics.js";

type OkRow = Row & { readonly cell: OkCell };

export interface MetricDefinition {
  readonly title: string;
  readonly unit?: string;
  /** Its column in results.csv. Without one, it is among the `facts`. */
  readonly column?: string;
  readonly isCount?: boolean;
  /** True when it comes from a clock, and so depends on the machine. */
  readonly isTimed?: boolean;
  /** Undefined where the cell has no such figure. */
  of(row: OkRow): Estimate | undefined;
}

const count = (value: number | undefined, per: number = 1): Estimate | undefined =>
  value === undefined ? undefined : exact(value / per);

function buildTime({ cell }: OkRow): Estimate {
  return within(cell.buildMs, cell.buildMs && (cell.buildCi95Ms ?? 0) / cell.buildMs);
}

/** The ends of the two intervals are added, since a slow spell of the machine slows both parts. */
function totalTime(row: OkRow): Estimate {
  const [build, scan] = [buildTime(row), timeOf(row)];
  return { value: build.value + scan.value, low: build.low + scan.low, high: build.high + scan.high };
}

function speed(row: OkRow): Estimate {
  const { value, low, high } = timeOf(row);
  const perMs = row.point.n / 1000;
  return { value: perMs / value, low: perMs / high, high: perMs / low };
}

function inspections({ cell: { inspections, inspectionsCi95 = 0 }, point }: OkRow): Estimate | undefined {
  return inspections ? within(inspections / point.n, inspectionsCi95 / inspections) : count(inspections);
}

const TABLE = {
  time: { title: "Scan time", unit: "ms", column: "mean_ms", isTimed: true, of: timeOf },
  speed: { title: "Scan speed", unit: "MB/s", column: "mb_per_s", isTimed: true, of: speed },
  build: { title: "Build time", unit: "ms", column: "build_ms", isTimed: true, of: buildTime },
  total: { title: "Build and scan time", unit: "ms", column: "total_ms", isTimed: true, of: totalTime },
  inspections: {
    title: "Bytes read",
    unit: "per text byte",
    column: "inspections_per_byte",
    of: inspections,
  },
  pairReads: {
    title: "Pair reads",
    unit: "per text byte",
    column: "pair_reads_per_byte",
    of: ({ cell, point }) => count(cell.pairReads, point.n),
  },
  lines: {
    title: "Lines read",
    unit: "per 64-byte line of text",
    column: "lines_touched",
    of: ({ cell, point }) => count(cell.linesRead, Math.ceil(point.n / LINE_BYTES)),
  },
  falseHits: {
    title: "False hits",
    unit: "per hit",
    column: "false_hit_share",
    of: ({ cell: { falseHits, matches } }) => count(falseHits, Math.max(1, matches + (falseHits ?? 0))),
  },
  tableBytes: {
    title: "Table size",
    unit: "bytes",
    column: "table_bytes",
    isCount: true,
    of: ({ cell }) => count(cell.tableBytes),
  },
} satisfies Record<string, MetricDefinition>;

type GeneralMetric = keyof typeof TABLE;
export const METRIC_NAMES = Object.keys(TABLE) as GeneralMetric[];

/** What only some engines report is named by this and its key among their `facts`. */
export const FACT_PREFIX = "facts.";
export type Metric = GeneralMetric | `${typeof FACT_PREFIX}${string}`;

/** The fact `candidatesPerMB` has the title "Candidates per MB". */
function factMetric(key: string): MetricDefinition {
  const words = key.replace(
    /(?<=[a-z])[A-Z]+/g,
    (start) => ` ${start.length > 1 ? start : start.toLowerCase()}`,
  );
  return {
    title: words.charAt(0).toUpperCase() + words.slice(1),
    isCount: true,
    of: ({ cell }) => count(Object.hasOwn(cell.facts, key) ? cell.facts[key] : undefined),
  };
}

export function definitionOf(metric: Metric): MetricDefinition {
  return metric.startsWith(FACT_PREFIX)
    ? factMetric(metric.slice(FACT_PREFIX.length))
    : TABLE[metric as GeneralMetric];
}

export function metricOf(row: Row, metric: Metric): Estimate | undefined {
  const { cell } = row;
  return cell?.status === "ok" ? definitionOf(metric).of({ ...row, cell }) : undefined;
}
