/** What a report says of how far its times can be trusted. */

import { cacheFitOf } from "../../record/machines.js";
import { nameOf } from "../../record/names.js";
import { byteSize, byteSizes, counted, distinct, groupBy, whole } from "../../record/numbers.js";
import type { Experiment, Machine, Run } from "../../record/run.js";
import { twoSpeedsOf } from "../../record/two-speeds.js";

export function twoSpeedsText(run: Run): string[] {
  const speeds = twoSpeedsOf(run);
  if (speeds === undefined) return [];
  const isCounted = run.experiments.every(({ cells }) =>
    cells.every((cell) => cell.status !== "ok" || cell.method),
  );
  return [
    `The machine had two speeds: in ${whole(100 * speeds.share)}% of the rounds, it was about ${speeds.factor.toFixed(1)} times slower than at its best. It slows some engines more than others, so ratios move too. ${isCounted ? "Those rounds count, and the intervals include them." : "The intervals of matchbench 0.1 leave that out, and are too narrow."}`,
  ];
}

/** The same in short. Only whoever has just made the run can do anything about it. */
export function twoSpeedsWarning(run: Run, isLive: boolean): string[] {
  const speeds = twoSpeedsOf(run);
  if (speeds === undefined) return [];
  return [
    `Warning: ${whole(100 * speeds.share)}% of the rounds ran ${speeds.factor.toFixed(1)} times slower.${isLive ? " Close other programs and run it again." : ""}`,
  ];
}

/** Names each program whose times cannot be in the protocol's unit. */
export function unitWarnings(experiment: Experiment): string[] {
  const doubted = experiment.cells.flatMap((cell) =>
    cell.status === "ok" && cell.shareOfClock !== undefined
      ? { engine: cell.engine, share: cell.shareOfClock }
      : [],
  );
  return [...groupBy(doubted, ({ engine }) => engine)].map(
    ([engine, [{ share }]]) =>
      `Warning: ${nameOf(experiment, engine)} reports ${share === 0 ? "times of 0" : `times that are ${share} times those by our own clock`}. Its \`ns\` must be in nanoseconds, for all the scans of a request together.`,
  );
}

export function roundsText({ spec, effort, cells }: Experiment): string {
  const timed = cells.filter((cell) => cell.status === "ok");
  const limit = `Each may take ${effort.timeoutS} s.`;
  if (effort.keepIsolates)
    return `Timing: one round, in a thread that the engine keeps from point to point. ${limit}`;
  const counts = distinct(timed.map(({ samples }) => samples.length)).sort((a, b) => a - b);
  const rounds =
    counts.length > 1
      ? `${counts[0]} to ${counts.at(-1)} rounds`
      : counted(counts[0] ?? effort.isolates, "round");
  const spoiled = timed.flatMap(({ setAside = [] }) => setAside).length;
  const aside = spoiled > 0 ? ` matchbench 0.1 left out ${counted(spoiled, "slow round")}.` : "";
  const where = spec.bestOf
    ? "in the thread or process that the engine had in the pilot"
    : "each in a fresh thread or process";
  return `Timing: ${rounds} for each time, ${where}. ${limit}${aside}`;
}

const FITS = {
  fits: "fits in it",
  near: "is near its size, where times vary most",
  spills: "does not fit in it",
} as const;

/** Whether the texts fit the cache, from which the fastest engines scan far faster than from memory. */
export function cacheText({ points }: Experiment, machine: Machine): string {
  const { cacheBytes } = machine;
  const verdictOn = (n: number): string => FITS[cacheFitOf(n, machine)];
  const groups = [
    ...groupBy(
      points.map(({ n }) => n),
      verdictOn,
    ),
  ];
  const size =
    cacheBytes === undefined
      ? "the system does not give its size. For a usual one, a"
      : `the last level has ${byteSize(cacheBytes)}. A`;
  return `Cache: ${size} ${groups.map(([verdict, sizes]) => `text of ${byteSizes(sizes)} ${verdict}`).join("; a ")}.`;
}
