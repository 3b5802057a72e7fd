/** Whether the machine changed its speed during a run. */
import { median } from "simple-statistics";
import { slowdownOf } from "./intervals.js";
import { groupBy } from "./numbers.js";
import { rowsOf } from "./rows.js";
import type { Run } from "./run.js";
import { roundTime } from "./statistics.js";

/** A round is slow at this many times the machine's best. A busy neighbour made it 1.5 to 1.7, and jitter stays under 1.1. */
const SLOW = 1.25;
/** Fewer slow rounds than this share are stray ones, and no second speed. */
const LEAST_SHARE = 0.1;

/** The share of rounds in which at least half of a point's engines were slow, and by what factor those were. */
export function twoSpeedsOf({ experiments }: Run): { share: number; factor: number } | undefined {
  // Where sets are dealt out, rounds differ because their patterns do.
  const rounds = experiments.flatMap((experiment) => {
    const factors = rowsOf(experiment).flatMap(({ cell, siblings }) => {
      if (experiment.spec.dealSets || cell?.status !== "ok") return [];
      const times = cell.samples.map(roundTime);
      const best = Math.min(...times) / slowdownOf({ cell, siblings });
      return times.map((ms, round) => ({ key: `${cell.point} ${round}`, factor: ms / best }));
    });
    return [...groupBy(factors, ({ key }) => key).values()];
  });
  const slow = rounds.flatMap((round) => {
    const slowed = round.filter(({ factor }) => factor > SLOW);
    return 2 * slowed.length >= round.length ? median(slowed.map(({ factor }) => factor)) : [];
  });
  const share = slow.length / rounds.length;
  return share >= LEAST_SHARE ? { share, factor: median(slow) } : undefined;
}
