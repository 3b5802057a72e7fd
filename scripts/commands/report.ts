import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { Command } from "commander";
import { InputError } from "../../engines/core/errors.js";
import { judgeRun } from "../../experiments/claims/judge.js";
import { folderOf, readRun } from "../../experiments/record/read-run.js";
import { holdsRun, RUNS_FOLDER } from "../../experiments/record/run-folder.js";
import { paperSpecs } from "../../experiments/specs/index.js";
import { readPublished } from "../../experiments/specs/published.js";
import { notice } from "../cli/notice.js";
import { publish } from "../cli/publish.js";
import { fullOption } from "../cli/run-options.js";

export const command: Command = new Command("report")
  .description("Redraws a run's tables, charts and report, or the papers' own numbers, without measuring.")
  .argument("<run>", "a run folder, or `published`")
  .option(
    "--out <folder>",
    `where to write (default: the run's folder, or ${join(RUNS_FOLDER, "published")})`,
  )
  .addOption(fullOption())
  .addHelpText(
    "after",
    `
Examples:
  matchbench report published
  matchbench report results/reference --out redrawn`,
  )
  .action(async (target: string, { out, full }: { out?: string; full?: boolean }) => {
    const source = target === "published" ? undefined : folderOf(target);
    const run = source === undefined ? undefined : judgeRun(readRun(source));
    const folder = out ?? source ?? join(RUNS_FOLDER, "published");
    if (holdsRun(folder) && (source === undefined || resolve(folder) !== resolve(source))) {
      throw new InputError(`"${folder}" holds another run, which is never overwritten. Give another --out.`);
    }
    mkdirSync(folder, { recursive: true });
    if (run !== undefined) return publish(run, folder, { full, withCharts: true });
    const papers = paperSpecs.map((spec) => ({ spec, published: readPublished(spec) }));
    const { writePublishedReport } = await import("../../experiments/report/published.js");
    console.log((await writePublishedReport(papers, folder)).trimEnd());
    notice(`Wrote ${folder}: open report.html there.`);
  });
