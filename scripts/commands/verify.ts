import { Command } from "commander";
import { InputError } from "../../engines/core/errors.js";
import type { Unit } from "../../engines/core/types.js";
import { suiteCases } from "../../engines/suite/cases.js";
import { resolveEntrants } from "../../experiments/harness/entrants/entrants.js";
import { onEveryCore } from "../../experiments/harness/machine/every-core.js";
import { Runners } from "../../experiments/harness/runners/runners.js";
import { splitName } from "../../experiments/record/names.js";
import { decimalNumber, wholeNumber } from "../cli/flag-values.js";
import { notice } from "../cli/notice.js";
import type { Cases } from "../verify/examine.js";
import { ordinaryCases } from "../verify/ordinary-cases.js";
import { verifyEntrant } from "../verify/verify-entrant.js";
import { accountOf, passes, tableOf } from "../verify/wording.js";

interface Options {
  readonly seed: number;
  readonly cases: number;
  readonly timeout: number;
}

const NOTICE_EVERY_MS = 15_000;

export const command: Command = new Command("verify")
  .description(
    "Holds an engine against a naive search, sorts its failures by cause, and shrinks one of each.",
  )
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
    await verify(name, options, runners).finally(() => runners.close());
  });

async function verify(name: string, { seed, cases, timeout }: Options, runners: Runners): Promise<void> {
  const entrants = await resolveEntrants([name], runners, (path) => path, timeout);
  const isAlone = entrants.length === 1;
  const drawn: Partial<Record<Unit, Cases>> = {};
  const casesOf = (unit: Unit): Cases => {
    if (drawn[unit] === undefined) {
      // Several engines share the cases, and so the work of the naive search.
      const hard = suiteCases(unit, seed, cases);
      drawn[unit] = { ordinary: [...ordinaryCases(unit, seed)], hard: isAlone ? hard : [...hard] };
    }
    return drawn[unit];
  };
  let done = 0;
  const ticker = setInterval(() => isAlone || notice(`${done}/${entrants.length} engines`), NOTICE_EVERY_MS);
  const settings = { timeoutS: timeout, shrinks: isAlone };
  const all = await onEveryCore(entrants, (entrant) =>
    verifyEntrant(entrant, casesOf(entrant.record.unit), runners, settings).finally(() => done++),
  ).finally(() => clearInterval(ticker));

  const [{ entrant, refused, passed, findings, firstRefusal }] = all;
  if (isAlone && refused > 0 && passed + findings.length === 0)
    throw new InputError(
      `${entrant.record.label} refused every case, so nothing was verified: ${firstRefusal}.`,
    );
  const folder = splitName(entrant.record.label).head.replace(/[^/\\]*$/, "");
  console.log(isAlone ? accountOf(all[0], seed) : tableOf(all, seed, folder));
  if (!all.every(passes)) process.exitCode = 1;
}
