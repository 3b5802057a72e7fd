/** Splitting a run by sweep point, and joining the parts again. */
import { InputError } from "../../engines/core/errors.js";
import { differenceBetween } from "./identity.js";
import { machineIndex } from "./machines.js";
import type { Run } from "./run.js";

/** Points are dealt round in the specs' order, which spreads the costly ones evenly. */
export function isInShard(run: Run, experiment: number, point: number): boolean {
  if (run.shard === undefined) return true;
  const before = run.experiments.slice(0, experiment).reduce((sum, { points }) => sum + points.length, 0);
  return (before + point) % run.shard.count === run.shard.index - 1;
}

/** How many of the cells that are this run's to measure it lacks. */
export function missingCells(run: Run): number {
  return run.experiments.reduce((sum, { points, entrants, cells }, experiment) => {
    const due = points.filter((_, point) => isInShard(run, experiment, point)).length * entrants.length;
    return sum + due - cells.length;
  }, 0);
}

/** The whole run, each cell with the machine that measured it. */
export function mergeShards(parts: readonly { folder: string; run: Run }[]): Run {
  const [first] = parts;
  const problems: string[] = [];
  const holders = new Map<number, string>();
  for (const { folder, run } of parts) {
    if (run.shard === undefined)
      throw new InputError(`"${folder}" is not a shard. Give only folders that were run with --shard I/N.`);
    const { index, count } = run.shard;
    const name = `"${folder}" (shard ${index}/${count})`;
    const difference =
      count === first.run.shard?.count ? differenceBetween(first.run, run) : "the number of shards";
    if (difference !== undefined)
      problems.push(
        `${name} conflicts with "${first.folder}" in ${difference}. Run it again with the same command.`,
      );
    else if (holders.has(index))
      problems.push(
        `${name} conflicts with "${holders.get(index)}", which is the same shard. Leave one out.`,
      );
    else if (missingCells(run) > 0)
      problems.push(`${name} is missing ${missingCells(run)} of its cells. Finish it with --resume.`);
    if (!holders.has(index)) holders.set(index, folder);
  }
  const count = first.run.shard?.count ?? 0;
  const missing = Array.from({ length: count }, (_, i) => i + 1).filter((index) => !holders.has(index));
  if (missing.length > 0)
    problems.push(
      `Missing: shard ${missing.map((index) => `${index}/${count}`).join(", ")}. Run each with --shard, and add its folder.`,
    );
  if (problems.length > 0)
    throw new InputError(
      `The shards cannot be merged.\n${problems.map((problem) => `  ${problem}`).join("\n")}`,
    );

  const machines: Run["machines"] = [];
  const experiments = first.run.experiments.map((experiment, index) => ({
    ...experiment,
    cells: parts.flatMap(({ run }) =>
      run.experiments[index].cells.map((cell) => ({
        ...cell,
        machine: machineIndex(machines, run.machines[cell.machine]),
      })),
    ),
  }));
  const command = first.run.command.filter(
    (word, i, words) => word !== "--shard" && words[i - 1] !== "--shard",
  );
  const startedAt = parts.map(({ run }) => run.startedAt).sort()[0];
  return { ...first.run, shard: undefined, command, startedAt, machines, experiments };
}
