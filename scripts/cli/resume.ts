/** Finds the run that `--resume` means, and checks that it is the run that was asked for. */
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../engines/core/errors.js";
import { differenceBetween } from "../../experiments/record/identity.js";
import { groupBy } from "../../experiments/record/numbers.js";
import { readRun } from "../../experiments/record/read-run.js";
import type { Cell, Experiment, Run } from "../../experiments/record/run.js";
import { holdsRun, RUNS_FOLDER } from "../../experiments/record/run-folder.js";
import { missingCells } from "../../experiments/record/shards.js";
import { shellCommand } from "../../experiments/report/plain.js";
import { launcherWords } from "./launcher.js";

export function latestUnfinished(name: string): string {
  const isOfName = (entry: string): boolean =>
    entry.startsWith(name) && /^-\d{8}-\d{6}(-\d+)?$/.test(entry.slice(name.length));
  const folder = (existsSync(RUNS_FOLDER) ? readdirSync(RUNS_FOLDER) : [])
    .filter(isOfName)
    .sort()
    .map((entry) => join(RUNS_FOLDER, entry))
    .findLast(
      (path) => holdsRun(path) && (!existsSync(join(path, "report.html")) || missingCells(readRun(path)) > 0),
    );
  if (folder === undefined)
    throw new InputError(
      `${RUNS_FOLDER} holds no unfinished run of ${name}. Name its folder with --out, or leave out --resume.`,
    );
  return folder;
}

/** A run's specs with the effort that it recorded, even if this release's scales have other defaults. */
export function asRecorded({ experiments, scale }: Run): Pick<Experiment, "spec" | "published">[] {
  return experiments.map(({ spec, effort, published }) => ({
    spec: { ...spec, scales: { ...spec.scales, [scale]: effort } },
    published,
  }));
}

/** A point's entrants are timed side by side, so one that lacks a cell is measured again, whole. */
function wholePoints({ cells, entrants }: Experiment): Cell[] {
  const byPoint = groupBy(cells, ({ point }) => point);
  return cells.filter(({ point }) => byPoint.get(point)?.length === entrants.length);
}

export function resumeCommand(run: Run, folder: string): string {
  return shellCommand([...run.command, "--out", folder, "--resume"], launcherWords());
}

/** The planned run with the cells of the stored run's finished points. */
export function resumed(planned: Run, folder: string): Run {
  const stored = readRun(folder);
  const shardOf = ({ shard }: Run): string => (shard ? `${shard.index}/${shard.count}` : "none");
  const difference =
    shardOf(stored) === shardOf(planned)
      ? differenceBetween(stored, planned)
      : `the shard (${shardOf(stored)}, then ${shardOf(planned)})`;
  if (difference !== undefined) {
    throw new InputError(
      `Cannot resume "${folder}", because ${difference} changed. Start a new run, or with the files as they were, run:\n  ${resumeCommand(stored, folder)}`,
    );
  }
  const experiments = planned.experiments.map((experiment, i) => ({
    ...experiment,
    cells: wholePoints(stored.experiments[i]),
  }));
  return { ...stored, experiments };
}
