/**
 * The prices by which the filters choose their parameters, in rough nanoseconds. Only their ratios matter.
 * They are constants, so that the same patterns always get the same parameters.
 */
import { UnsupportedError } from "../core/errors.js";
import type { ParameterValue } from "../core/types.js";

/** Reading and hashing one q-gram. */
export function hashCost(q: number): number {
  return q < 4 ? 0.7 + 0.1 * q : 0.5 + 0.25 * Math.ceil(q / 4);
}

/** What a look-up at random in a table costs beyond one in the first cache. */
export function cacheCost(bytes: number): number {
  const doublings = Math.log2(bytes);
  const beyond = (level: number): number => Math.max(0, doublings - level);
  // A slight slope throughout makes the smaller table win a tie.
  return 0.001 * doublings + 0.04 * beyond(15) + 0.3 * beyond(19) + 3 * beyond(22);
}

/** Queueing a false candidate and turning it away in `lookups` look-ups. */
export function candidateCost(lookups: number): number {
  return 5 + 2.5 * lookups;
}

/** The values to try for a parameter: the one given, or else these. */
export function givenOr(given: ParameterValue | undefined, values: readonly number[]): readonly number[] {
  return given === undefined ? values : [Number(given)];
}

export function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);
}

/** The first option of least cost. With no option, the parameters are unsupported for the reason given. */
export function cheapest<T extends { readonly cost: number }>(options: Iterable<T>, reason: string): T {
  let best: T | undefined;
  for (const option of options) if (best === undefined || option.cost < best.cost) best = option;
  if (best === undefined) throw new UnsupportedError(reason);
  return best;
}
