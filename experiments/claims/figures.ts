/** The figures that a check judges, each with its 95% interval. */

import { mean, sum } from "simple-statistics";
import type { Check } from "../record/claim.js";
import { makeOf } from "../record/machines.js";
import { definitionOf, metricOf } from "../record/metrics.js";
import { nameOf } from "../record/names.js";
import { byteSize, whole } from "../record/numbers.js";
import { axisValue, isWithin, type Row, rowsOf } from "../record/rows.js";
import type { Experiment, Machine } from "../record/run.js";
import type { Estimate } from "../record/statistics.js";
import type { Axis } from "../record/terms.js";
import { combined, type Errors, errorsOf, NO_ERRORS, pairedErrors, widthOf } from "./errors.js";
import { stepsBefore } from "./steps.js";

/** No timed figure is trusted beyond this, since another processor or another V8 moves it by more. */
const LEAST_TIMING_ERROR = 0.05;
const AXES: readonly Axis[] = ["engine", "corpus", "n", "m", "r"];

export type Figure = { readonly place: string } & (
  | {
      readonly status: "known";
      readonly estimate: Estimate;
      readonly slack: number;
      /** The values of which it is the mean, where it is one. */
      readonly parts?: readonly number[];
    }
  | { readonly status: "unknown"; readonly why: string }
);

export type Known = Extract<Figure, { status: "known" }>;

/** A quantity by its logarithm, in which ratios, geometric means and power laws are all sums. */
interface Term {
  readonly log: number;
  readonly errors: Errors;
  readonly makes: readonly string[];
  /** The check's slack, relative to the divisor. */
  readonly slack: number;
  /** Of a term that is one cell. */
  readonly row?: Row;
}

/** Why there is no term. */
type Gap = string;

export interface Reading {
  /** Takes the paper's printed times in place of ours. */
  readonly printed?: boolean;
  /** No ratio of times gets a narrower interval than this share of it. */
  readonly leastError?: number;
}

export function figuresOf(
  check: Check,
  experiment: Experiment,
  machines: readonly Machine[],
  { printed, leastError = LEAST_TIMING_ERROR }: Reading = {},
): Figure[] {
  const all = rowsOf(experiment);
  const selected = all.filter((row) => isWithin(row, check.of));
  const before = check.step && stepsBefore(selected, check.step);
  const rows = before ? [...before.keys()] : selected;
  const timed = check.metric !== "reads" && definitionOf(check.metric).isTimed === true;
  const floor = (error: number): number => (timed ? Math.max(error, Math.log(1 + leastError)) : error);
  const mixedMakes = (terms: readonly Term[]): boolean =>
    timed && new Set(terms.flatMap(({ makes }) => makes)).size > 1;
  const DIFFERENT_MAKES = "it compares times from different CPUs or builds";

  function measured(row: Row): Term | Gap {
    const { cell, entrant, published } = row;
    if (printed) {
      const ms = check.metric === "time" ? published?.ms : undefined;
      return ms === undefined
        ? "the paper prints no such time"
        : { log: Math.log(ms), errors: NO_ERRORS, makes: [], slack: 0 };
    }
    if (cell?.status !== "ok")
      return `${entrant.label} ${cell ? `has status ${cell.status}` : "was not measured"}`;
    const metric = check.metric === "reads" ? "inspections" : check.metric;
    const estimate = metricOf(row, metric);
    if (estimate === undefined || estimate.value <= 0) return `${entrant.label} has no ${check.metric}`;
    if (timed && cell.samples.length < 2) return "one round gives no interval";
    const errors = errorsOf(estimate, timed ? [cell] : []);
    const log = Math.log(estimate.value * (check.metric === "reads" ? row.point.n : 1));
    return { log, errors, makes: [makeOf(machines[cell.machine])], slack: 0, row };
  }

  function divisor(row: Row): Term | Gap {
    const to = before?.get(row) ?? check.to;
    const constant = (value: number): Term => ({
      log: Math.log(value),
      errors: NO_ERRORS,
      makes: [],
      slack: 0,
    });
    if (to === undefined) return constant(1);
    if (to === "n/(m-1)") return row.point.m > 1 ? constant(1 / (row.point.m - 1)) : "m is 1";
    if (to === "n*log2(rm)/m") {
      const { m, r } = row.point;
      return r * m > 1 ? constant(Math.log2(r * m) / m) : "rm is 1";
    }
    if (to === "published") {
      const count = check.metric === "inspections" ? row.published?.inspectionsPerByte : undefined;
      return count === undefined ? "the paper prints no such count" : constant(count);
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
    if (typeof terms === "string") return terms;
    return terms.toSorted((a, b) => a.log - b.log)[(check.place ?? 1) - 1] ?? "it has too few counterparts";
  }

  function quotient(row: Row): Term | Gap {
    const terms = settle([measured(row), divisor(row)]);
    if (typeof terms === "string") return terms;
    if (mixedMakes(terms)) return DIFFERENT_MAKES;
    const [a, b] = terms;
    const slack = (check.slack ?? 0) / Math.exp(b.log);
    const isScan = check.metric === "time" || check.metric === "speed";
    const errors =
      (isScan ? pairedErrors(a.row, b.row) : undefined) ?? combined([a.errors, b.errors], [1, -1]);
    return {
      log: a.log - b.log,
      errors: { ...errors, scatter: floor(errors.scatter) },
      makes: a.makes,
      slack,
    };
  }

  function figure(group: readonly Row[], place: string): Figure {
    const unknown = (why: Gap): Figure => ({ place, status: "unknown", why });
    const terms = settle(group.map(quotient));
    if (typeof terms === "string") return unknown(terms);
    const weighted = (weights: readonly number[]): [number, number] => [
      sum(terms.map((term, i) => weights[i] * term.log)),
      widthOf(
        combined(
          terms.map(({ errors }) => errors),
          weights,
        ),
      ),
    ];
    if (check.reduce?.by !== "growth") {
      const [log, error] = weighted(terms.map(() => 1 / terms.length));
      const estimate = {
        value: Math.exp(log),
        low: Math.exp(log - floor(error)),
        high: Math.exp(log + floor(error)),
      };
      return {
        place,
        status: "known",
        estimate,
        slack: terms[0].slack,
        parts: terms.map(({ log }) => Math.exp(log)),
      };
    }
    if (mixedMakes(terms)) return unknown(DIFFERENT_MAKES);
    const { against, along, offset = 0 } = check.reduce;
    const xs = group.map((row) =>
      Math.log(Number(against ? metricOf(row, against)?.value : axisValue(row, along[0])) + offset),
    );
    const offsets = xs.map((x) => x - mean(xs));
    const spread = sum(offsets.map((each) => each ** 2));
    if (!(spread > 1e-9)) return unknown(`${against ?? along[0]} does not vary`);
    const [value, error] = weighted(offsets.map((each) => each / spread));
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
  return [
    ...[...groups.values()].map((group) => figure(group, placeOf(group[0], varying, experiment))),
    ...gaps,
  ];
}

/** All the terms, or the first reason why one is missing. */
function settle(terms: readonly (Term | Gap)[]): Term[] | Gap {
  return terms.find((term) => typeof term === "string") ?? (terms as Term[]);
}

/** Corpora of different sizes stand at the same n, the spec's. */
function keyOf(row: Row, axes: readonly Axis[]): string {
  return JSON.stringify(axes.map((axis) => (axis === "n" ? row.point.fullN : axisValue(row, axis))));
}

function placeOf(row: Row, axes: readonly Axis[], experiment: Experiment): string {
  const name = (axis: Axis): string =>
    axis === "engine" || axis === "corpus"
      ? nameOf(experiment, String(axisValue(row, axis)))
      : `${axis} = ${(axis === "n" ? byteSize : whole)(Number(axisValue(row, axis)))}`;
  return axes.map(name).join(", ");
}
