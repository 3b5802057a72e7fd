import { Command } from "commander";
import { InputError } from "../../engines/core/errors.js";
import { type Change, diffRuns } from "../../experiments/record/diff.js";
import { readRun } from "../../experiments/record/read-run.js";
import { columns } from "../cli/columns.js";
import { decimalNumber } from "../cli/flag-values.js";
import { notice } from "../cli/notice.js";

export const command: Command = new Command("diff")
  .description(
    "Lists the cells that got faster or slower beyond their intervals, and any change in matches or inspections.",
  )
  .argument("<before>", "the earlier run's folder")
  .argument("<after>", "the later run's folder")
  .option(
    "--fail-over <percent>",
    "exit 1 if a listed cell is slower by more than this, stopped working, or has other matches",
    decimalNumber(0, 1e6),
  )
  .addHelpText(
    "after",
    `
Examples:
  matchbench diff runs/main runs/branch
  matchbench diff runs/main runs/branch --fail-over 15`,
  )
  .action((first: string, second: string, { failOver }: { failOver?: number }) => {
    const { compared, changes, warnings } = diffRuns(readRun(first), readRun(second));
    if (compared === 0)
      throw new InputError(
        `"${first}" and "${second}" have no cell in common. Give two runs of the same experiment and engines.`,
      );
    for (const warning of warnings) notice(`Warning: ${warning}`);
    if (changes.length > 0)
      console.log(`${columns([["Cell", "Change", "Before", "After"], ...changes.map(rowOf)])}\n`);
    console.log(`${new Set(changes.map(({ place }) => place)).size} of ${compared} cells changed.`);
    if (failOver === undefined) return;
    const failures = changes.filter((change) =>
      change.kind === "time" ? percentOf(change) > failOver : change.regression,
    );
    if (failures.length > 0) {
      notice(
        `Failed: ${failures.length} of these are over ${failOver}% slower, stopped working, or have other matches on the same input.`,
      );
      process.exitCode = 1;
    }
  });

function percentOf({ before, after }: { before: number; after: number }): number {
  return 100 * (after / before - 1);
}

function rowOf(change: Change): string[] {
  if (change.kind !== "time") return [change.place, change.kind, change.before, change.after];
  const percent = percentOf(change);
  const words = percent > 0 ? `slower, time +${percent.toFixed(0)}%` : `faster, time ${percent.toFixed(0)}%`;
  return [
    change.place,
    words,
    ...[change.before, change.after].map((ms) => `${Number(ms.toPrecision(3))} ms`),
  ];
}
