/** What repeated runs of one command say of the harness on this machine. */
import { median } from "simple-statistics";
import { comparisonsOf, isFaster, isSlower } from "../../experiments/record/baseline.js";
import { diffRuns } from "../../experiments/record/diff.js";
import { metricOf } from "../../experiments/record/metrics.js";
import { groupBy } from "../../experiments/record/numbers.js";
import { rowsOf } from "../../experiments/record/rows.js";
import type { Run } from "../../experiments/record/run.js";

export interface Share {
  readonly count: number;
  readonly of: number;
}

const shareOf = <T>(all: readonly T[], holds: (each: T) => boolean): Share => ({
  count: all.filter(holds).length,
  of: all.length,
});

export interface IntervalScores {
  /** The cells whose interval holds the median of that cell's times in the other runs. */
  readonly held: Share;
  /** For each engine, the median of half its intervals' widths, as a share of the time. */
  readonly widths: Map<string, number>;
  /** The cells whose time `diff` lists as changed, over every two runs. */
  readonly flagged: Share;
}

export function scoreIntervals(runs: readonly Run[]): IntervalScores {
  const times = runs.flatMap(({ experiments }) =>
    experiments.flatMap((experiment, index) =>
      rowsOf(experiment).flatMap((row) => {
        const time = metricOf(row, "time");
        const { label } = row.entrant;
        return time ? { ...time, label, place: `${index} ${row.cell?.point} ${label}` } : [];
      }),
    ),
  );
  const pairs = [...groupBy(times, ({ place }) => place).values()].flatMap((same) =>
    same.length < 2
      ? []
      : same.map((time) => ({
          ...time,
          usual: median(same.filter((other) => other !== time).map(({ value }) => value)),
        })),
  );
  const diffs = runs.flatMap((run, i) => runs.slice(i + 1).map((later) => diffRuns(run, later)));
  return {
    held: shareOf(pairs, ({ low, usual, high }) => low <= usual && usual <= high),
    widths: new Map(
      [...groupBy(times, ({ label }) => label)].map(([label, own]) => [
        label,
        median(own.map(({ value, high }) => high / value - 1)),
      ]),
    ),
    flagged: {
      count: diffs.flatMap(({ changes }) => changes).filter(({ kind }) => kind === "time").length,
      of: diffs.reduce((sum, { compared }) => sum + compared, 0),
    },
  };
}

export interface GateScores {
  /** The runs that called the unchanged engine slower or faster, overall or in any case. */
  readonly falseAlarms: Share;
  /** The runs that called the engine with more work slower. */
  readonly caught: Share;
  /** The median of that engine's measured changes. */
  readonly change: number;
  /** The median of half the overall interval's width. A change of this size is shown in half of the runs. */
  readonly leastChange: number;
}

/** In each run, the baseline is followed by its copy and then by the engine with more work. */
export function scoreGate(runs: readonly Run[]): GateScores {
  const pairs = runs.map(({ experiments: [experiment] }) => comparisonsOf(experiment));
  const overalls = pairs.flatMap(([, slower]) => slower.overall ?? []);
  return {
    falseAlarms: shareOf(pairs, ([same]) => isSlower(same) || isFaster(same)),
    caught: shareOf(pairs, ([, slower]) => isSlower(slower)),
    change: median(overalls.map(({ value }) => value - 1)),
    leastChange: median(overalls.map(({ value, high }) => high / value - 1)),
  };
}
