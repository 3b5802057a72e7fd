/** `npm run bench:peers`: runs the peer specs on the texts that it is given. */
import { Command, InvalidArgumentError, Option } from "commander";
import { wordsOf } from "../../corpora/patterns/generate.js";
import { whyListIsMissing } from "../../corpora/patterns/lists.js";
import { InputError } from "../../engines/core/errors.js";
import { whyUnusable } from "../../experiments/harness/entrants/engine-sources.js";
import { peerNamed } from "../../experiments/peers/index.js";
import { distinct } from "../../experiments/record/numbers.js";
import { type Spec, specSchema } from "../../experiments/record/spec.js";
import { PEER_PARTS, peerSpecs } from "../../experiments/specs/peers.js";
import { wholeNumber, wholeNumbers } from "../cli/flag-values.js";
import { notice } from "../cli/notice.js";
import { refuseSwallowedFlags } from "../cli/npm-flags.js";
import { runCommand } from "../cli/run-command.js";
import { fullOption, type RunOptions } from "../cli/run-options.js";
import { runSpecs, textsFor } from "../cli/run-specs.js";
import { type Absence, withRivals } from "./field.js";

interface Flags extends Pick<RunOptions, "seed" | "scale" | "out" | "full"> {
  readonly parts?: string[];
  readonly against?: string[];
  readonly lengths?: number[];
  readonly counts?: number[];
}

/** `ours` stands for every engine that is no peer. */
function groupOf(name: string): string {
  const [id] = name.split(":");
  const peer = peerNamed(id);
  return peer === undefined ? "ours" : (peer.group ?? id);
}

const GROUPS = distinct(peerSpecs.flatMap(({ engines }) => engines.map(groupOf)));
const LEAST_WORDS = 1000;

function someOf(known: readonly string[]): (text: string, earlier?: string[]) => string[] {
  return (text, earlier = []) => {
    const words = text.split(",");
    if (words.every((word) => known.includes(word))) return [...new Set([...earlier, ...words])];
    throw new InvalidArgumentError(`Give some of ${known.join(", ")}, with commas between.`);
  };
}

/** Names once each peer that is wanted and not installed. */
async function absences(specs: readonly Spec[], against: readonly string[]): Promise<Absence> {
  const unusable = new Set<string>();
  const isWanted = (id: string): boolean => against.includes(groupOf(id));
  for (const id of distinct(specs.flatMap(({ engines }) => engines)).filter(isWanted)) {
    const obstacle = await whyUnusable(id.split(":")[0]);
    if (!obstacle) continue;
    notice(`Leaving out ${id}: ${obstacle}`);
    unusable.add(id);
  }
  return (id) => (!isWanted(id) ? "not asked for" : unusable.has(id) ? "not installed" : undefined);
}

async function run(sources: string[], flags: Flags): Promise<void> {
  const { parts = Object.keys(PEER_PARTS), against = GROUPS, lengths, counts } = flags;
  const all = parts.flatMap((part) => PEER_PARTS[part]).map((spec) => specSchema.parse(spec));
  const absenceOf = await absences(all, against);
  const texts = textsFor(flags);
  const prose: string[] = [];
  for (const source of sources) {
    if (wordsOf((await texts.load({ source })).bytes, 3, 15).length >= LEAST_WORDS) prose.push(source);
  }
  const among = (values: number[] = [1], wanted: number[] = values): number[] =>
    values.filter((value) => wanted.includes(value));
  const withCells = all.flatMap((spec): Spec[] => {
    const { sweep, patterns, id } = spec;
    const missing = patterns.list && whyListIsMissing(patterns.list);
    if (missing) notice(`Leaving out ${id}. ${missing}`);
    if (missing) return [];
    const corpus = id.includes("periodic")
      ? (sweep.corpus ?? [])
      : patterns.source === "words"
        ? prose
        : sources;
    const [m, r] = [among(sweep.m, lengths), among(sweep.r, counts)];
    return corpus.length * m.length * r.length > 0 ? [{ ...spec, sweep: { ...sweep, corpus, m, r } }] : [];
  });
  if (withCells.length === 0)
    throw new InputError("No cell has those lengths and counts. --help lists the grid.");
  const specs = withCells.flatMap((spec) => {
    const contest = withRivals(spec, absenceOf);
    if (contest === undefined)
      notice(`Leaving out ${spec.id}, which needs one of ${spec.engines.slice(1).join(", ")}.`);
    return contest ?? [];
  });
  if (specs.length === 0)
    throw new InputError("auto has no rival in these parts. Install one, or name its group in --against.");
  const experiments = specs.map((spec) => ({ spec, published: [] }));
  await runSpecs({ name: "peers", kind: "experiment", experiments }, flags, texts);
}

const command = new Command("bench:peers")
  .description("Times auto beside Hyperscan, ripgrep, npm's matchers and our other engines.")
  .argument("<corpus...>", "files or built-in corpora; word sets are drawn from those that are prose")
  .option(
    "--parts <list>",
    `some of ${Object.keys(PEER_PARTS)} (default: all)`,
    someOf(Object.keys(PEER_PARTS)),
  )
  .option("--against <list>", `some of ${GROUPS} (default: all)`, someOf(GROUPS))
  .option(
    "--lengths <list>",
    "only cells with these m, such as 8, 64 or 1024; the lists have 1, and the rules 11",
    wholeNumbers(1),
  )
  .option("--counts <list>", "only cells with these r, such as 1, 10, 100, 1000 or 10000", wholeNumbers(1))
  .option("--seed <number>", "seeds the patterns and generated texts", wholeNumber(0), 1)
  .addOption(fullOption())
  .addOption(
    new Option("--scale <scale>", "how often each cell is timed").choices(["smoke", "quick", "paper"]),
  )
  .option("--out <folder>", "the run folder, new or empty (default: a new one in results/runs)")
  .addHelpText(
    "after",
    `
Examples:
  npm run bench:peers -- english.txt dna.fa.gz proteins.fa.gz random
  npm run bench:peers -- english.txt --parts sets --counts 1000 --against hyperscan`,
  )
  .exitOverride()
  .action(run);

await runCommand(async () => {
  // npm runs a script in the package's folder, and keeps the user's in INIT_CWD.
  process.chdir(process.env.INIT_CWD ?? ".");
  refuseSwallowedFlags(command, process.argv.slice(2), process.env);
  await command.parseAsync();
});
