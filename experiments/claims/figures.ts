/** The figures that a check judges, each with its 95% interval. */
import { mean, sum } from "simple-statistics";
import type { Check } from "../record/claim.js";
import { axisValue, isWithin, metricOf, type Row, rowsOf } from "../record/rows.js";
import type { Experiment, Machine } from "../record/run.js";
import type { Estimate } from "../record/statistics.js";
import type { Axis } from "../record/terms.js";

/** Isolates of one run agree better than two runs do, so no timed figure is trusted beyond this. */
const LEAST_TIMING_ERROR = Math.log(1.05);
const AXES: readonly Axis[] = ["engine", "corpus", "n", "m", "r"];

export type Figure = { readonly place: string } & (
  | { readonly status: "known"; readonly estimate: Estimate; readonly slack: number }
  | { readonly status: "unknown"; readonly why: string }
);

/** A quantity by its logarithm, in which ratios, geometric means and power laws are all sums. */
interface Term {
  readonly log: number;
  readonly error: number;
  readonly cpus: readonly string[];
  /** The check's slack, relative to the divisor. */
  readonly slack: number;
}

/** Why there is no term. */
type Gap = string;

export function figuresOf(check: Check, experiment: Experiment, machines: readonly Machine[]): Figure[] {
  const all = rowsOf(experiment);
  const rows = all.filter((row) => isWithin(row, check.of));
  const timed = ["time", "speed", "build"].includes(check.metric);
  const floor = (error: number): number => (timed ? Math.max(error, LEAST_TIMING_ERROR) : error);
  const mixedCpus = (terms: readonly Term[]): boolean =>
    timed && new Set(terms.flatMap(({ cpus }) => cpus)).size > 1;
  const DIFFERENT_CPUS = "it compares times from different CPUs";

  function measured(row: Row): Term | Gap {
    const { cell, entrant } = row;
    if (cell?.status !== "ok")
      return `${entrant.label} ${cell ? `has status ${cell.status}` : "was not measured"}`;
    const metric = check.metric === "reads" ? "inspections" : check.metric;
    const estimate = metricOf(row, metric);
    if (estimate === undefined || estimate.value <= 0) return `${entrant.label} has no ${check.metric}`;
    if (timed && cell.samples.length < 2) return "one isolate gives no interval";
    const error = Math.log(estimate.high / estimate.value);
    const log = Math.log(estimate.value * (check.metric === "reads" ? row.point.n : 1));
    return { log, error, cpus: [machines[cell.machine].cpu], slack: 0 };
  }

  function divisor(row: Row): Term | Gap {
    const { to } = check;
    const constant = (value: number): Term => ({ log: Math.log(value), error: 0, cpus: [], slack: 0 });
    if (to === undefined) return constant(1);
    if (to === "n/(m-1)") return row.point.m > 1 ? constant(1 / (row.point.m - 1)) : "m is 1";
    if (to === "published") {
      const printed = check.metric === "inspections" ? row.published?.inspectionsPerByte : undefined;
      return printed === undefined ? "the paper prints no such count" : constant(printed);
    }
    const shared = AXES.filter(
      (axis) => !(axis in to || (axis === "corpus" && ("gamma" in to || "sigma" in to))),
    );
    const partners = all.filter(
      (other) => isWithin(other, to) && keyOf(other, shared) === keyOf(row, shared),
    );
    const absent = to.engine?.find((label) => !partners.some(({ entrant }) => entrant.label === label));
    if (absent !== undefined || partners.length === 0)
      return `${absent ?? "its counterpart"} is not in this run`;
    const terms = settle(partners.map(measured));
    return typeof terms === "string"
      ? terms
      : terms.reduce((least, term) => (term.log < least.log ? term : least));
  }

  function quotient(row: Row): Term | Gap {
    const terms = settle([measured(row), divisor(row)]);
    if (typeof terms === "string") return terms;
    if (mixedCpus(terms)) return DIFFERENT_CPUS;
    const [a, b] = terms;
    const slack = (check.slack ?? 0) / Math.exp(b.log);
    return { log: a.log - b.log, error: floor(Math.hypot(a.error, b.error)), cpus: a.cpus, slack };
  }

  function figure(group: readonly Row[], place: string): Figure {
    const unknown = (why: Gap): Figure => ({ place, status: "unknown", why });
    const terms = settle(group.map(quotient));
    if (typeof terms === "string") return unknown(terms);
    const weighted = (weights: readonly number[]): [number, number] => [
      sum(terms.map((term, i) => weights[i] * term.log)),
      Math.hypot(...terms.map((term, i) => weights[i] * term.error)),
    ];
    if (check.reduce?.by !== "growth") {
      const [log, error] = weighted(terms.map(() => 1 / terms.length));
      const estimate = {
        value: Math.exp(log),
        low: Math.exp(log - floor(error)),
        high: Math.exp(log + floor(error)),
      };
      return { place, status: "known", estimate, slack: terms[0].slack };
    }
    if (mixedCpus(terms)) return unknown(DIFFERENT_CPUS);
    const { against, along } = check.reduce;
    const xs = group.map((row) =>
      Math.log(Number(against ? metricOf(row, against)?.value : axisValue(row, along[0]))),
    );
    const offsets = xs.map((x) => x - mean(xs));
    const spread = sum(offsets.map((offset) => offset ** 2));
    if (!(spread > 1e-9)) return unknown(`${against ?? along[0]} does not vary`);
    const [value, error] = weighted(offsets.map((offset) => offset / spread));
    return { place, status: "known", estimate: { value, low: value - error, high: value + error }, slack: 0 };
  }

  const absent = check.of.engine?.find(
    (label) => !experiment.entrants.some((entrant) => entrant.label === label),
  );
  const gaps: Figure[] =
    absent === undefined ? [] : [{ place: "", status: "unknown", why: `${absent} is not in this run` }];
  const varying = AXES.filter(
    (axis) => !check.reduce?.along.includes(axis) && new Set(rows.map((row) => keyOf(row, [axis]))).size > 1,
  );
  const groups = new Map<string, Row[]>();
  for (const row of rows) groups.set(keyOf(row, varying), [...(groups.get(keyOf(row, varying)) ?? []), row]);
  return [...[...groups.values()].map((group) => figure(group, placeOf(group[0], varying))), ...gaps];
}

/** All the terms, or the first reason why one is missing. */
function settle(terms: readonly (Term | Gap)[]): Term[] | Gap {
  return terms.find((term) => typeof term === "string") ?? (terms as Term[]);
}

/** Corpora of different sizes stand at the same n, the spec's. */
function keyOf(row: Row, axes: readonly Axis[]): string {
  return JSON.stringify(axes.map((axis) => (axis === "n" ? row.point.fullN : axisValue(row, axis))));
}

function placeOf(row: Row, axes: readonly Axis[]): string {
  const name = (axis: Axis): string =>
    axis === "engine" || axis === "corpus"
      ? String(axisValue(row, axis))
      : `${axis} = ${axisValue(row, axis)}`;
  return axes.map(name).join(", ");
}
