/** `npm run bench:peers`: times `auto` beside other matchers, and prints the grid and the targets as Markdown. */
import { resolve } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { isBuiltIn } from "../../corpora/catalog.js";
import { loadCorpus } from "../../corpora/load.js";
import { shown } from "../../corpora/wording.js";
import { InputError } from "../../engines/core/errors.js";
import { thisMachine } from "../../experiments/harness/machine.js";
import { notice } from "../cli/notice.js";
import { refuseSwallowedFlags } from "../cli/npm-flags.js";
import { wholeNumber, wholeNumbers } from "../cli/numbers.js";
import { Contest, NPM_PEERS, OPPONENTS, type Opponent, type Result } from "./contest.js";
import { cellsOf, PARTS, type Part, type Text, textOf } from "./grid.js";
import { markdownOf, nameOf } from "./tables.js";

interface Flags {
  readonly parts: Part[];
  readonly against: Opponent[];
  readonly lengths?: number[];
  readonly counts?: number[];
  readonly seed: number;
}

function someOf(known: readonly string[]): (text: string) => string[] {
  return (text: string): string[] => {
    const words = text.split(",");
    if (words.every((word) => known.includes(word))) return words;
    throw new InvalidArgumentError(`Give some of ${known.join(", ")}, with commas between.`);
  };
}

async function run(sources: string[], { parts, against, lengths, counts, seed }: Flags): Promise<void> {
  const texts: Text[] = [];
  const origins: string[] = [];
  for (const source of sources) {
    // npm runs a script in the package's folder, and keeps the user's in INIT_CWD.
    const path = isBuiltIn(source) || source === "-" ? source : resolve(process.env.INIT_CWD ?? ".", source);
    const { name, origin, bytes } = await loadCorpus(path, { seed, notice });
    texts.push(textOf(shown(name), bytes));
    origins.push(`${shown(origin)}, ${bytes.length} bytes`);
  }
  const cells = parts
    .flatMap((part) => cellsOf(part, texts, seed))
    .filter(({ m, r }) => (lengths?.includes(Number(m)) ?? true) && (counts?.includes(r) ?? true));
  if (cells.length === 0)
    throw new InputError("No cell has those lengths and counts. --help lists the grid.");

  const contest = new Contest(against);
  process.once("SIGINT", () => contest.close().finally(() => process.exit(130)));
  const results: Result[] = [];
  try {
    for (const missing of against.filter((opponent) => !contest.opponents.has(opponent))) {
      notice(
        `Leaving out ${missing}, which needs ${missing === "hyperscan" ? "cc and libhs (Debian: libhyperscan-dev)" : "rg on the PATH"}.`,
      );
    }
    for (const cell of cells) {
      notice(`${results.length + 1}/${cells.length} ${nameOf(cell)}`);
      results.push(await contest.run(cell));
    }
  } finally {
    await contest.close();
  }
  const { cpu, cores, node } = thisMachine();
  console.log(
    `${cpu}, ${cores} cores, Node ${node}, seed ${seed}. Texts: ${origins.join("; ")}.\n\n${markdownOf(results)}`,
  );
  const peers = [...NPM_PEERS, ...OPPONENTS];
  const faulty = ({ outcomes }: Result): boolean =>
    [...outcomes].some(
      ([id, { status }]) => !peers.includes(id) && (status === "wrong" || (id === "auto" && status !== "ok")),
    );
  if (results.some(faulty)) process.exitCode = 1;
}

const command = new Command("bench:peers")
  .description("Time auto beside Hyperscan, ripgrep, npm's matchers and our other engines.")
  .argument("<corpus...>", "files or built-in corpora; word sets are drawn from those that are prose")
  .option("--parts <list>", "parts of the grid", someOf(PARTS), [...PARTS])
  .option("--against <list>", "opponents", someOf(OPPONENTS), [...OPPONENTS])
  .option("--lengths <list>", "only cells with these m, of 4, 8, 16, 32 and 64", wholeNumbers(1))
  .option("--counts <list>", "only cells with these r, of 1, 10, 100, 1000 and 10000", wholeNumbers(1))
  .option("--seed <number>", "seeds the patterns and generated texts", wholeNumber(0), 1)
  .addHelpText(
    "after",
    `
Examples:
  npm run bench:peers -- english.txt dna.fa.gz proteins.fa.gz random
  npm run bench:peers -- english.txt --parts sets --counts 1000 --against hyperscan`,
  )
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action(run);

async function main(): Promise<void> {
  refuseSwallowedFlags(command, process.argv.slice(2), process.env);
  await command.parseAsync();
}

await main().catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error;
  notice(`matchbench: ${error.message}`);
  process.exitCode = 2;
});
