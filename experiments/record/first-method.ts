/** The intervals of cells that matchbench 0.1 measured, so that its runs redraw with their own figures. */
import { mean } from "simple-statistics";
import type { OkCell } from "./run.js";
import { ci95, type Estimate, roundTimes, studentT, timingOf, within } from "./statistics.js";

type Rounds = Pick<OkCell, "samples" | "setAside" | "turns" | "paceMs">;

/** A ratio was that much less sure where the cores' paces differed by more than this factor. */
const SLOWED = 1.25;

export function firstTimeOf(cell: Rounds): Estimate {
  const { meanMs } = timingOf(cell);
  return within(meanMs, (ci95([...roundTimes(cell).values()]) ?? 0) / meanMs);
}

/** The variance of the ratio is that of the two means, less twice their covariance over the rounds that they share. */
export function firstRatioOf(a: Rounds, b: Rounds): Estimate | undefined {
  const [x, y] = [roundTimes(a), roundTimes(b)];
  if (x.size < 2 || y.size < 2) return undefined;
  const [meanX, meanY] = [x, y].map((times) => mean([...times.values()]));
  // Each round's pull on the logarithm of the ratio, scaled so that the squares add up to the variance.
  const pulls = new Map<number, number>();
  const addPulls = (times: Map<number, number>, center: number, sign: number, first: number): void => {
    for (const [round, ms] of times) {
      const pull = (sign * (ms / center - 1)) / Math.sqrt(times.size * (times.size - 1));
      pulls.set(first + round, (pulls.get(first + round) ?? 0) + pull);
    }
  };
  addPulls(x, meanX, 1, 0);
  addPulls(y, meanY, -1, a.turns !== undefined && a.turns === b.turns ? 0 : a.samples.length);
  const error = studentT(Math.min(x.size, y.size) - 1) * Math.hypot(...pulls.values());
  const paces = a.paceMs && b.paceMs ? Math.max(a.paceMs / b.paceMs, b.paceMs / a.paceMs) : 1;
  return within(meanX / meanY, error + (paces > SLOWED ? paces - 1 : 0));
}
