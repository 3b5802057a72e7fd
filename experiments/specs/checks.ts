/** Checks that several papers need, with the thresholds that docs/claims.md explains. */
import type { CheckInput } from "../record/claim.js";
import type { Axis, Where } from "../record/terms.js";

/** The metric goes as the axis to this power, give or take 0.1. */
export function power(exponent: 0 | 1, metric: CheckInput["metric"], axis: Axis, of: Where): CheckInput {
  return {
    label: `exponent of ${metric} in ${axis}`,
    metric,
    of,
    reduce: { by: "growth", along: [axis] },
    atLeast: exponent - 0.1,
    atMost: exponent + 0.1,
  };
}

/**
 * A time of O(n), or of O(nm). The time may grow no faster than that. The reads must grow just so, which shows
 * that the input is the case that is meant.
 */
export function complexity(inM: 0 | 1, of: Where): CheckInput[] {
  const timeBound = (exponent: number, along: Axis[]): CheckInput => ({
    label: `exponent of time in ${along[0]}`,
    of,
    reduce: { by: "growth", along },
    atMost: exponent + 0.1,
  });
  return [
    timeBound(1, ["n", "m"]),
    timeBound(inM, ["m", "n"]),
    power(1, "reads", "n", of),
    power(inM, "reads", "m", of),
  ];
}

/** On a shortened text, a ratio of two engines' times may be this far from that on the whole. */
export const SHORT_TEXT_ERROR = 0.25;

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
