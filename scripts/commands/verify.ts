import { Command } from "commander";
import { InputError } from "../../engines/core/errors.js";
import type { Match, Unit } from "../../engines/core/types.js";
import { type Case, suiteCases } from "../../engines/suite/cases.js";
import { dueMatches, type Outcome } from "../../engines/suite/check.js";
import { shrink } from "../../engines/suite/shrink.js";
import { type Entrant, resolveEntrants } from "../../experiments/harness/entrants/entrants.js";
import type { Runner } from "../../experiments/harness/runners/jobs.js";
import { Runners } from "../../experiments/harness/runners/runners.js";
import { decimalNumber, wholeNumber } from "../cli/flag-values.js";

interface Options {
  readonly seed: number;
  readonly cases: number;
  readonly timeout: number;
}

type Fault = Extract<Outcome, { status: "wrong" | "error" }>;

const SHRINK_MS = 15_000;
const MOST_MATCHES_SHOWN = 20;

export const command: Command = new Command("verify")
  .description("Holds an engine against a naive search, and shrinks any failure to a minimal case.")
  .argument("<engine>", "an id, a file or a folder of C files, with any parameters")
  .option("--seed <number>", "seeds the random cases", wholeNumber(0), 1)
  .option("--cases <number>", "how many random cases follow the shared suite", wholeNumber(0), 1000)
  .option("--timeout <seconds>", "the time that one case may take", decimalNumber(0.001, 100_000), 3)
  .addHelpText(
    "after",
    `
Examples:
  matchbench verify ./mine.ts
  matchbench verify ./algos/
  matchbench verify mag:q=2..6 --seed 7 --cases 5000`,
  )
  .action(async (name: string, options: Options) => {
    const runners = new Runners();
    try {
      const entrants = await resolveEntrants([name], runners, (path) => path);
      const failed: string[] = [];
      for (const entrant of entrants) {
        const runner = runners.start(entrant.address);
        const passes = await verify(entrant, runner, options, entrants.length === 1);
        await runners.release(runner);
        if (!passes) failed.push(entrant.record.label);
      }
      if (failed.length > 0) process.exitCode = 1;
      if (entrants.length > 1 && failed.length > 0)
        console.log(`\n${failed.length} of ${entrants.length} fail: ${failed.join(", ")}`);
    } finally {
      await runners.close();
    }
  });

async function verify(
  { record, address: engine, failure }: Entrant,
  runner: Runner,
  options: Options,
  alone: boolean,
): Promise<boolean> {
  const { label, unit } = record;
  if (failure) {
    console.log(`${label} fails: ${failure.reason}`);
    return false;
  }
  const check = async (example: Case): Promise<Outcome> => {
    const reply = await runner.run({ kind: "check", engine, example }, { timeoutS: options.timeout });
    if (reply.status === "ok") return reply.answer;
    if (reply.status === "unsupported") return { status: "unsupported", reason: reply.reason };
    return { status: "error", reason: reply.reason, expected: dueMatches(example, record) };
  };
  let passed = 0;
  const refusals: string[] = [];
  for (const example of suiteCases(unit, options.seed, options.cases)) {
    const outcome = await check(example);
    if (outcome.status === "ok") passed++;
    else if (outcome.status === "unsupported") refusals.push(outcome.reason);
    else {
      let fault: Fault = outcome;
      const stillFails = async (candidate: Case): Promise<boolean> => {
        const next = await check(candidate);
        if (next.status !== fault.status) return false;
        fault = next as Fault;
        return true;
      };
      const deadline = Date.now() + SHRINK_MS;
      const minimal = await shrink(example, stillFails, () => Date.now() > deadline);
      console.log(
        `${label} fails the case "${example.name}" (seed ${options.seed}), which shrinks to:\n${describe(minimal, fault, unit)}`,
      );
      return false;
    }
  }
  if (passed === 0) {
    const message = `${label} refused every case, so nothing was verified: ${refusals[0]}.`;
    if (alone) throw new InputError(message);
    console.log(message);
    return false;
  }
  console.log(
    `${label} passes ${passed} cases${record.reports ? ", by their counts alone" : ""}.${refusals.length > 0 ? ` It refused ${refusals.length} more as unsupported, such as: ${refusals[0]}.` : ""}`,
  );
  return true;
}

function describe({ text, patterns }: Case, fault: Fault, unit: Unit): string {
  const symbols = (all: Uint8Array): string =>
    `"${[...all].map((symbol) => (unit === "bit" ? symbol : characterOf(symbol))).join("")}" (${all.length} ${unit}${all.length === 1 ? "" : "s"})`;
  const rows = [
    ["text", symbols(text)],
    ...patterns.map((pattern, index) => [`pattern ${index}`, symbols(pattern)]),
    ["expected", listOf(fault.expected)],
    fault.status === "wrong" ? ["found", foundText(fault)] : ["error", fault.reason],
  ];
  return `${rows.map(([name, value]) => `  ${`${name}:`.padEnd(12)}${value}`).join("\n")}\nA match is [start, pattern].`;
}

function foundText({ found, expected }: Extract<Fault, { status: "wrong" }>): string {
  if (Array.isArray(found)) return listOf(found);
  const count = `${found.count} ${found.count === 1 ? "match" : "matches"}`;
  return found.count === expected.length ? `${count}, but with other starts or indexes` : count;
}

function characterOf(byte: number): string {
  const character = String.fromCharCode(byte);
  return /[ !#-[\]-~]/.test(character) ? character : `\\x${byte.toString(16).padStart(2, "0")}`;
}

function listOf(matches: readonly Match[]): string {
  const shown = matches.slice(0, MOST_MATCHES_SHOWN).map(({ start, pattern }) => `[${start}, ${pattern}]`);
  return (
    (shown.join(" ") || "no match") +
    (matches.length > shown.length ? ` and ${matches.length - shown.length} more` : "")
  );
}
