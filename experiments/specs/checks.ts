/** Checks that several papers need, with the thresholds that docs/claims.md explains. */
import type { CheckInput } from "../record/claim.js";
import type { SpecInput } from "../record/spec.js";
import type { Axis, Where } from "../record/terms.js";

type Metric = NonNullable<CheckInput["metric"]>;

/** Two exponents that differ by less than this count as the same. */
export const SAME_EXPONENT = 0.1;
/** The least ratio that counts as a clear gap. */
export const CLEAR_GAP = 1.1;
/** On a shortened text, a ratio of two engines' times may be this far from that on the whole. */
export const SHORT_TEXT_ERROR = 0.25;

/** The set-up of a paper, or a section of one, that measures nothing. */
export const ANALYSIS = { text: "an analysis with no text", method: "no measurement" };

/** For an experiment that is judged by counts. They are the same in every round, so it times as little as it may. */
export function countedScales(sets: number = 1, smokeShrink: number = 20): SpecInput["scales"] {
  const effort = { sets, timedSets: Math.min(sets, 4), isolates: 3, timeMs: 5 };
  return { smoke: { shrink: smokeShrink }, quick: effort, paper: effort };
}

/** The exponent of a power law that is fitted to the metric along the first axis. */
export function exponent(metric: Metric, along: Axis[], of: Where): CheckInput {
  return { label: `exponent of ${metric} in ${along[0]}`, metric, of, reduce: { by: "growth", along } };
}

/** The metric goes as the axis to this power. */
export function power(to: number, metric: Metric, axis: Axis, of: Where): CheckInput {
  return { ...exponent(metric, [axis], of), atLeast: to - SAME_EXPONENT, atMost: to + SAME_EXPONENT };
}

/** The metric grows no faster than the axis to this power. */
export function bound(to: number, metric: Metric, axis: Axis, of: Where): CheckInput {
  return { ...exponent(metric, [axis], of), atMost: to + SAME_EXPONENT };
}

/**
 * O(n) or O(nm) operations, counted as reads of the text. They must grow just so and no less, which shows that
 * the input is the case that is meant.
 */
export function complexity(inM: 0 | 1, of: Where): CheckInput[] {
  return [power(1, "reads", "n", of), power(inM, "reads", "m", of)];
}

/** O(n/m) operations, counted as reads of the text. */
export function oneInM(of: Where): CheckInput[] {
  return [bound(1, "reads", "n", of), bound(-1, "reads", "m", of)];
}

/** The time rises, or falls, by more than a flat one may. A fit can hide a step, so each is checked too. */
export function timeTrend(way: "rises" | "falls", step: "m" | "r" | "sigma", of: Where): CheckInput[] {
  // Each σ has a corpus of its own.
  const fit = exponent("time", step === "sigma" ? [step, "corpus"] : [step], of);
  const eachStep = { label: `time over that at the ${step} before`, of, step, holds: "unrefuted" } as const;
  return way === "rises"
    ? [
        { ...fit, atLeast: SAME_EXPONENT },
        { ...eachStep, atLeast: 0.9 },
      ]
    : [
        { ...fit, atMost: -SAME_EXPONENT },
        { ...eachStep, atMost: CLEAR_GAP },
      ];
}

/** The engine takes n/(m − 1) two-byte samples, to within 1%. */
export function samplesEveryStride(engine: string): CheckInput {
  return {
    label: "samples over n/(m − 1)",
    metric: "pairReads",
    of: { engine: [engine] },
    to: "n/(m-1)",
    atLeast: 0.99,
    atMost: 1.01,
  };
}

/** From `first` to `last`, both included. */
export function steps(first: number, last: number, step: number): number[] {
  return Array.from({ length: (last - first) / step + 1 }, (_, i) => first + i * step);
}
