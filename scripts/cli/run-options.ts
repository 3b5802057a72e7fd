/** The flags that `experiment` and `compare` share. */
import { type Command, InvalidArgumentError, Option } from "commander";
import { TEXT_FORMATS } from "../../corpora/stream.js";
import { checkId } from "../../experiments/harness/entrants/engine-names.js";
import { splitName } from "../../experiments/record/names.js";
import type { Run, Scale } from "../../experiments/record/run.js";
import { flagWords } from "../../experiments/report/plain.js";
import { decimalNumber, wholeNumber } from "./flag-values.js";

export interface RunOptions {
  readonly scale?: Scale;
  readonly engines?: string[];
  readonly bestOf?: boolean;
  readonly format?: string;
  readonly seed?: number;
  readonly sets?: number;
  readonly timeout?: number;
  readonly out?: string;
  readonly download?: boolean;
  readonly resume?: boolean;
  readonly full?: boolean;
  readonly shard?: Run["shard"];
}

export const DEFAULT_SEED = 1;
export const DEFAULT_SCALE: Scale = "quick";

export function addRunOptions(command: Command): Command {
  return command
    .option(
      "--engines <a,b>",
      "ids, files or folders, with parameters: bm,mag:q=2..6,hyperscan,./mine.c; `all` is every built-in one",
      parseEngines,
    )
    .option("--best-of", "one row for each family of variants, with the best at each point and which it was")
    .addOption(
      new Option("--scale <scale>", `how large and how often (default: ${DEFAULT_SCALE})`).choices([
        "smoke",
        "quick",
        "paper",
      ]),
    )
    .addOption(
      new Option("--format <format>", "how to read the text (default: told from its content)").choices(
        TEXT_FORMATS,
      ),
    )
    .option("--sets <number>", "pattern sets at each point (default: by the scale)", wholeNumber(1))
    .option("--seed <number>", `seeds corpora, patterns and order (default: ${DEFAULT_SEED})`, wholeNumber(0))
    .option(
      "--timeout <seconds>",
      "the time that one round of one engine may take",
      decimalNumber(0.001, 100_000),
    )
    .option(
      "--out <folder>",
      "the run folder, new or empty (default: a new one in results/runs)",
      parseFolder,
    )
    .option("--download", "fetch real corpora that are not in the cache")
    .option("--resume", "finish the run in --out, or the latest unfinished one")
    .option("--shard <I/N>", "measure only the I-th of N parts; `merge` joins them", parseShard)
    .addOption(fullOption());
}

export const fullOption = (): Option =>
  new Option("--full", "print every table and detail, not just the answer");

function parseEngines(text: string, earlier: string[] = []): string[] {
  const names = text.split(",").map((name) => name.trim());
  if (names.includes(""))
    throw new InvalidArgumentError("Give engine names with commas between them, such as bm,sbi.");
  for (const { head, own } of names.map(splitName)) if (!own && head !== "all") checkId(head);
  return [...earlier, ...names];
}

function parseFolder(text: string): string {
  if (text === "") throw new InvalidArgumentError("Give the name of a folder.");
  return text;
}

function parseShard(text: string): Run["shard"] {
  const [index, count] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index < 1 || index > count) throw new InvalidArgumentError("Give I/N with I from 1 to N, such as 2/8.");
  return { index, count };
}

/** The shared flags as words that repeat the run. Where it is written, how it is printed, and that it resumed, are left out. */
export function runFlags(options: RunOptions): string[] {
  return flagWords({
    engines: options.engines,
    "best-of": options.bestOf,
    format: options.format,
    scale: options.scale ?? DEFAULT_SCALE,
    seed: options.seed ?? DEFAULT_SEED,
    sets: options.sets,
    timeout: options.timeout,
    download: options.download,
    shard: options.shard && `${options.shard.index}/${options.shard.count}`,
  });
}
