import { relative, resolve } from "node:path";
import { Command } from "commander";
import { judgeRun } from "../../experiments/claims/judge.js";
import { makeOf } from "../../experiments/record/machines.js";
import { folderOf, readRun } from "../../experiments/record/read-run.js";
import { checkUnused, makeDatedFolder, RunFolder } from "../../experiments/record/run-folder.js";
import { mergeShards } from "../../experiments/record/shards.js";
import { notice } from "../cli/notice.js";
import { exitCodeOf, publish } from "../cli/publish.js";
import { fullOption } from "../cli/run-options.js";

export const command: Command = new Command("merge")
  .description("Joins the shards of a run into one run folder, with its verdicts and report.")
  .argument("<folder...>", "the folders of all the shards")
  .option("--out <folder>", "the merged run's folder, new or empty (default: a new one in results/runs)")
  .addOption(fullOption())
  .addHelpText(
    "after",
    `
Example:
  matchbench experiment table1 --shard 1/2 --out shards/1
  matchbench experiment table1 --shard 2/2 --out shards/2
  matchbench merge shards/* --out merged`,
  )
  .action(async (paths: string[], { out, full }: { out?: string; full?: boolean }) => {
    const merged = judgeRun(mergeShards(paths.map((path) => ({ folder: path, run: readRun(path) }))));
    if (out !== undefined) checkUnused(out);
    const makes = new Set(merged.machines.map(makeOf));
    if (makes.size > 1)
      notice(
        `Warning: the shards ran on different CPUs or builds (${[...makes].join("; ")}). Claims that compare times across points are inconclusive.`,
      );
    const folder = new RunFolder(out ?? makeDatedFolder(merged.name));
    try {
      const workingDirectory = relative(
        folder.path,
        resolve(folderOf(paths[0]), merged.workingDirectory ?? "."),
      );
      folder.save({ ...merged, workingDirectory });
      await publish(merged, folder.path, { full });
    } finally {
      folder.release();
    }
    process.exitCode = exitCodeOf(merged);
  });
