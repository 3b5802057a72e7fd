import { Command } from "commander";
import { InputError } from "../../engines/core/errors.js";
import { type Change, diffRuns, failuresOf, type Unjudged } from "../../experiments/record/diff.js";
import { rounded } from "../../experiments/record/numbers.js";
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
  .option("--strict", "with --fail-over, also exit 1 for a cell that is missing or cannot be judged")
  .addHelpText(
    "after",
    `
Examples:
  matchbench diff runs/main runs/branch
  matchbench diff runs/main runs/branch --fail-over 15 --strict`,
  )
  .action(
    (
      first: string,
      second: string,
      { failOver, strict = false }: { failOver?: number; strict?: boolean },
    ) => {
      if (strict && failOver === undefined)
        throw new InputError("--strict tightens a gate. Add --fail-over PERCENT, or leave it out.");
      const diff = diffRuns(readRun(first), readRun(second));
      const { compared, changes, unjudged, warnings } = diff;
      if (compared === 0)
        throw new InputError(
          `"${first}" and "${second}" have no cell in common. Give two runs of the same experiment and engines.`,
        );
      for (const warning of warnings) notice(`Warning: ${warning}`);
      if (changes.length > 0)
        console.log(`${columns([["Cell", "Change", "Before", "After"], ...changes.map(rowOf)])}\n`);
      if (unjudged.length > 0)
        console.log(
          `${columns([["Not judged", "Because"], ...unjudged.map((each) => [each.place, whyOf(each)])])}\n`,
        );
      const rest = unjudged.length > 0 ? ` ${unjudged.length} could not be judged.` : "";
      console.log(`${new Set(changes.map(({ place }) => place)).size} of ${compared} cells changed.${rest}`);
      const failures = failOver === undefined ? [] : failuresOf(diff, failOver, strict);
      if (failures.length > 0) {
        notice(
          `Failed: ${failures.length} of these are over ${failOver}% slower, stopped working, ${strict ? "could not be judged, " : ""}or have other matches on the same input.`,
        );
        process.exitCode = 1;
      }
    },
  );

const percentOf = (ratio: number): string => `${ratio > 1 ? "+" : ""}${(100 * (ratio - 1)).toFixed(0)}%`;

function whyOf({ why, ratio }: Unjudged): string {
  return ratio === undefined ? why : `its time is ${percentOf(ratio)}, but ${why}`;
}

function rowOf(change: Change): string[] {
  if (change.kind !== "time") return [change.place, change.kind, change.before, change.after];
  const ratio = change.after / change.before;
  const words = `${ratio > 1 ? "slower" : "faster"}, time ${percentOf(ratio)}`;
  return [change.place, words, ...[change.before, change.after].map((ms) => `${rounded(ms, 3)} ms`)];
}
