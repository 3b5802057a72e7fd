/** Whether two records are of the same run, as resuming and merging require. */
import { isDeepStrictEqual } from "node:util";
import type { Experiment, Run } from "./run.js";
import { setsAt } from "./spec.js";

const same = (a: unknown, b: unknown): boolean =>
  isDeepStrictEqual(JSON.parse(JSON.stringify([a])), JSON.parse(JSON.stringify([b])));

/** Names the first thing that would make the two runs measure different work. */
export function differenceBetween(a: Run, b: Run): string | undefined {
  const ids = (run: Run): string => run.experiments.map(({ spec }) => spec.id).join(", ");
  if (ids(a) !== ids(b)) return `the experiments (${ids(a)}, then ${ids(b)})`;
  if (a.seed !== b.seed) return `the seed (${a.seed}, then ${b.seed})`;
  if (a.scale !== b.scale) return `the scale (${a.scale}, then ${b.scale})`;
  return a.experiments.map((experiment, i) => differenceWithin(experiment, b.experiments[i])).find(Boolean);
}

/** Contents count and paths do not, since shards on different machines may reach a file differently. */
function differenceWithin(a: Experiment, b: Experiment): string | undefined {
  const of = `of ${a.spec.id}`;
  const labels = ({ entrants }: Experiment): string[] => entrants.map(({ label }) => label);
  if (!same(labels(a), labels(b)))
    return `the engines in the spec ${of} (${labels(a).join(", ")}, then ${labels(b).join(", ")})`;
  const edited = a.entrants.find(({ sha256 }, i) => sha256 !== b.entrants[i].sha256);
  if (edited) return `the code of the engine "${edited.label}"`;
  const rebuilt = a.entrants.find(
    ({ compiler, version }, i) => !same([compiler, version], [b.entrants[i].compiler, b.entrants[i].version]),
  );
  if (rebuilt) return `the compiler, flags or version of the engine "${rebuilt.label}"`;
  const changed = a.corpora.find(({ sha256 }, i) => sha256 !== b.corpora[i]?.sha256);
  if (changed) return `the corpus "${changed.name}" ${of}`;
  if (a.patternsSha256 !== b.patternsSha256) return `the pattern file ${of}`;
  if (!same(a.points, b.points)) return `the sweep in the spec ${of}`;
  const method = ({ spec, effort, points }: Experiment): unknown => [
    spec.unit,
    spec.dealSets,
    { ...spec.patterns, file: undefined, moreFiles: undefined },
    points.map((point) => setsAt(effort, point)),
    [effort.shrink, effort.isolates, effort.keepIsolates, effort.iterations, effort.timeMs, effort.timedSets],
  ];
  return same(method(a), method(b)) ? undefined : `the patterns or repeats in the spec ${of}`;
}
