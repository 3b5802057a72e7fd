import { mean, median, sampleStandardDeviation } from "simple-statistics";
import type { OkCell } from "./run.js";

/** A value and its 95% interval. A count is exact: all three are equal. */
export interface Estimate {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

export interface Timing {
  /** The mean of the isolates' medians: the time that tables, charts and claims use. */
  readonly meanMs: number;
  /** The median of the isolates' medians. */
  readonly medianMs: number;
  /** Half the width of the 95% interval of `meanMs`. One isolate gives none. */
  readonly ci95Ms?: number;
}

/** Student's t at 97.5%, for 1 to 10 degrees of freedom. */
const STUDENT_T = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228];

export function studentT(degrees: number): number {
  return STUDENT_T[degrees - 1] ?? 1.96 + 2.4 / degrees + 3 / degrees ** 2;
}

/** Half the width of the 95% interval of the mean. One value gives none. */
export function ci95(values: number[]): number | undefined {
  const k = values.length;
  return k > 1 ? (studentT(k - 1) * sampleStandardDeviation(values)) / Math.sqrt(k) : undefined;
}

export function timingOf(cell: OkCell): Timing {
  const times = cell.samples.map((samples) => median(samples));
  return { meanMs: mean(times), medianMs: median(times), ci95Ms: ci95(times) };
}

export function exact(value: number): Estimate {
  return { value, low: value, high: value };
}

/** The interval is laid out by factors, so that it stays positive and a time's inverts into a speed's. */
export function within(value: number, relativeError: number): Estimate {
  return { value, low: value / (1 + relativeError), high: value * (1 + relativeError) };
}
