import { mean, median, sampleStandardDeviation } from "simple-statistics";
import type { OkCell } from "./run.js";

/** A value and its 95% interval. A count is exact: all three are equal. */
export interface Estimate {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

/** The chance that Student's t, with a whole number of degrees of freedom, lies within ±√degrees · tan(angle). */
function chanceWithin(angle: number, degrees: number): number {
  const isOdd = degrees % 2 === 1;
  let [sum, term] = [0, isOdd ? Math.cos(angle) : 1];
  for (let k = isOdd ? 3 : 2; k <= degrees; k += 2) {
    sum += term;
    term *= (Math.cos(angle) ** 2 * (k - 1)) / k;
  }
  return isOdd ? (angle + Math.sin(angle) * sum) / (Math.PI / 2) : Math.sin(angle) * sum;
}

/** The bound that Student's t stays within, with this chance. It has three decimals, as in a printed table. */
export function studentT(degrees: number, chance: number = 0.95): number {
  let angle = 0;
  for (let step = Math.PI / 4; step > 1e-10; step /= 2)
    if (chanceWithin(angle + step, degrees) < chance) angle += step;
  return Number((Math.sqrt(degrees) * Math.tan(angle)).toFixed(3));
}

/** Half the width of the 95% interval of the mean. One value gives none. */
export function ci95(values: number[]): number | undefined {
  const k = values.length;
  return k > 1 ? (studentT(k - 1) * sampleStandardDeviation(values)) / Math.sqrt(k) : undefined;
}

/**
 * The time of one round is the lower quartile of its samples. V8 compiles seldom-used code late, and such pauses
 * were seen to fill two of a round's three passes.
 */
export function roundTime(samples: readonly number[]): number {
  return samples.toSorted((a, b) => a - b)[(samples.length - 1) >> 2];
}

type Rounds = Pick<OkCell, "samples" | "setAside" | "method">;

/** The time of each round that counts, by the round's number. The first method took medians, and set some aside. */
export function roundTimes({ samples, setAside = [], method }: Rounds): Map<number, number> {
  const timeOf = method ? roundTime : median;
  return new Map(samples.flatMap((each, round) => (setAside.includes(round) ? [] : [[round, timeOf(each)]])));
}

/** The mean over the rounds is the time that tables, charts and claims use. */
export function timingOf(cell: Rounds): { meanMs: number; medianMs: number } {
  const times = [...roundTimes(cell).values()];
  return { meanMs: mean(times), medianMs: median(times) };
}

export function exact(value: number): Estimate {
  return { value, low: value, high: value };
}

/** The interval is laid out by factors, so that it stays positive and a time's inverts into a speed's. */
export function within(value: number, relativeError: number): Estimate {
  return { value, low: value / (1 + relativeError), high: value * (1 + relativeError) };
}
