import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { Command, Option } from "commander";
import { InputError } from "../../engines/core/errors.js";
import { whyUnusable } from "../../experiments/harness/entrants/engine-sources.js";
import { PACKAGE_ROOT } from "../../experiments/package-root.js";
import { listOf } from "../../experiments/record/numbers.js";
import { readRun } from "../../experiments/record/read-run.js";
import type { Run } from "../../experiments/record/run.js";
import { makeDatedFolder } from "../../experiments/record/run-folder.js";
import { asOperand } from "../../experiments/report/plain.js";
import { PLANTED } from "../calibrate/planted.js";
import { type Share, scoreGate, scoreIntervals } from "../calibrate/scores.js";
import { decimalNumber, wholeNumber } from "../cli/flag-values.js";
import { notice } from "../cli/notice.js";

interface Options {
  readonly runs: number;
  readonly change: number;
  readonly corpus?: string;
  readonly experiment?: string;
  readonly out?: string;
}

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
const tally = ({ count, of }: Share, noun: string): string =>
  `${count} of ${of} ${noun} (${percent(count / of)})`;

export const command: Command = new Command("calibrate")
  .description(
    "Measures this machine: how often the harness raises a false alarm, and the least change that it can show.",
  )
  .option(
    "--runs <number>",
    "how often each command is repeated, at about 15 s a time",
    wholeNumber(2, 1000),
    5,
  )
  .option("--corpus <file>", "the text, as a file or a corpus name (default: english)")
  .option("--change <percent>", "how much more work the slowed engine does", decimalNumber(0.1, 99), 5)
  .addOption(
    new Option(
      "--experiment <id>",
      "repeats this experiment instead, and checks its intervals and `diff`",
    ).conflicts("change"),
  )
  .option(
    "--out <folder>",
    "where the runs go; those that it holds already count (default: a new one in results/runs)",
  )
  .addHelpText(
    "after",
    `
Examples:
  matchbench calibrate
  matchbench calibrate --corpus book.txt --runs 20 --change 2
  matchbench calibrate --experiment table1 --runs 10`,
  )
  .action(async (options: Options) => {
    const folder = options.out ?? makeDatedFolder("calibrate");
    mkdirSync(folder, { recursive: true });
    const { experiment, corpus } = options;
    if (experiment === undefined) await calibrateGate(folder, options);
    else {
      const args = ["experiment", asOperand(experiment), ...(corpus ? ["--corpus", corpus] : [])];
      printIntervals(await repeat(args, join(folder, "run"), options.runs));
    }
    notice(`The runs are in ${folder}.`);
  });

async function calibrateGate(folder: string, { corpus = "english", change, runs }: Options): Promise<void> {
  for (const [ending, { language, sourceOf }] of Object.entries(PLANTED)) {
    const obstacle = ending === "c" && (await whyUnusable("memmem"));
    if (obstacle) {
      notice(`Leaving out C: ${obstacle}`);
      continue;
    }
    const files = Object.entries({ base: 0, same: 0, slowed: change / 100 }).map(([name, extra]) => {
      const file = resolve(folder, `${name}.${ending}`);
      writeFileSync(file, sourceOf(extra));
      return file;
    });
    const args = ["compare", asOperand(corpus), "--baseline", files[0], "--engines", files.join()];
    const scores = scoreGate(await repeat(args, join(folder, ending), runs));
    console.log(`With --baseline, for an engine in ${language}:
  Unchanged, it was called different in ${tally(scores.falseAlarms, "runs")}.
  With ${change}% more work, it was called slower in ${tally(scores.caught, "runs")}, and measured ${percent(scores.change)} slower.
  A change of ${percent(scores.leastChange)} is shown in half of the runs, and one of twice that in nearly all.`);
  }
}

function printIntervals(runs: readonly Run[]): void {
  const { held, widths, flagged } = scoreIntervals(runs);
  if (held.of === 0) throw new InputError("The experiment timed no cell. Give another.");
  console.log(`Over ${runs.length} runs:
  A cell's interval held the median of the other runs in ${tally(held, "cells")}.
  The median interval was ${listOf([...widths].map(([label, width]) => `±${percent(width)} for ${label}`))}.
  \`diff\` listed a change of time in ${tally(flagged, "cells")}.`);
}

/** Each run is a process of its own, as a user's would be. */
async function repeat(args: readonly string[], stem: string, count: number): Promise<Run[]> {
  const main = join(PACKAGE_ROOT, "dist", "scripts", "main.js");
  const env = { ...process.env, MATCHBENCH_CHARTS: "off", npm_lifecycle_event: undefined };
  const runs: Run[] = [];
  for (let i = 1; i <= count; i++) {
    const out = `${stem}-${i}`;
    notice(`Run ${i} of ${count}, into ${out}`);
    const child = spawn(process.execPath, [main, ...args, "--out", out, "--resume"], {
      env,
      stdio: ["ignore", "ignore", "pipe"],
    });
    const [said, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
    if (code !== 0) throw new InputError(`The run in ${out} failed:\n${said.trim()}`);
    runs.push(readRun(out));
  }
  return runs;
}
