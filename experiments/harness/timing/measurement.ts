/** Sums up the rounds of one engine at one point as a cell. */
import { mean, median } from "simple-statistics";
import type { ParameterValues } from "../../../engines/core/types.js";
import { totalOf } from "../../../engines/suite/tally.js";
import type { Cell, OkCell } from "../../record/run.js";
import { ci95 } from "../../record/statistics.js";
import type { Counted, Failure, Timed } from "../runners/jobs.js";
import { joinParameters } from "../runners/parameters-used.js";
import type { Expected } from "../workload/expectations.js";

export type Figures = Omit<OkCell, keyof Cell> & { status: "ok" };
export type Measurement = Figures | Failure;

export function figuresOf(
  timings: readonly Timed[],
  reads: Counted["reads"],
  expected: Expected,
  given: ParameterValues,
): Figures {
  const { count, checksum } = totalOf(expected);
  const meanOf = (values: (number | undefined)[]): number | undefined =>
    values.includes(undefined) ? undefined : rounded(mean(values as number[]), 12);
  const facts = Object.keys(timings[0].facts).map((name) => [
    name,
    meanOf(timings.map((timing) => timing.facts[name] ?? 0)),
  ]);
  const buildSpread = ci95(timings.map(({ buildMs }) => buildMs));
  const spread = reads && ci95(reads.map(({ bytes }) => bytes));
  return {
    status: "ok",
    matches: count,
    checksum,
    buildMs: rounded(median(timings.map(({ buildMs }) => buildMs)), 4),
    buildCi95Ms: buildSpread && rounded(buildSpread, 3),
    samples: timings.map(({ samples }) => samples.map((ms) => rounded(ms, 5))),
    inspections: reads && meanOf(reads.map(({ bytes }) => bytes)),
    inspectionsCi95: spread && rounded(spread, 4),
    pairReads: reads && meanOf(reads.map(({ pairs }) => pairs)),
    tableBytes: meanOf(timings.map(({ tableBytes }) => tableBytes)),
    parameters: {
      ...given,
      ...joinParameters(timings.map(({ parameters }) => parameters)),
    },
    facts: Object.fromEntries(facts),
  };
}

function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}
