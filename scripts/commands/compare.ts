import { Command, Option } from "commander";
import { splitSource } from "../../corpora/coded/coders.js";
import { InputError } from "../../engines/core/errors.js";
import { gateFailures } from "../../experiments/record/baseline.js";
import { type Effort, specSchema } from "../../experiments/record/spec.js";
import { asOperand, flagWords } from "../../experiments/report/plain.js";
import {
  countPatterns,
  DEFAULT_LENGTHS,
  defaultField,
  lengthsThatFit,
  quickRounds,
  quickSets,
  setsByLength,
} from "../cli/compare-defaults.js";
import { withAll } from "../cli/engine-lists.js";
import { decimalNumber, wholeNumbers } from "../cli/flag-values.js";
import { notice } from "../cli/notice.js";
import { addPatternOptions, type PatternFlags, readingOf, refuseStdinTwice } from "../cli/pattern-flags.js";
import { addRunOptions, type RunOptions, runFlags } from "../cli/run-options.js";
import { runSpecs, textsFor } from "../cli/run-specs.js";

interface Options extends RunOptions, PatternFlags {
  readonly lengths?: number[];
  readonly counts?: number[];
  readonly baseline?: string;
  readonly failOver?: number;
  readonly source?: "text" | "random" | "absent";
}

/** A longer text gets a longer default timeout. */
const BYTES_PER_EXTRA_SECOND = 5e6;

/** An engine that takes this many times the leader's time gets no more rounds. */
const FAR_BEHIND = 5;

/** The field takes its means over hundreds of patterns. Each number can be dealt evenly among its scale's rounds. */
const BEST_OF_SETS = { quick: 120, paper: 600 };

/** Against a baseline, rounds are added for this many seconds in all. The scale's own rounds may take longer. */
const BASELINE_S = 12;

export const command: Command = addRunOptions(
  addPatternOptions(
    new Command("compare")
      .description("Compares engines on your own texts, and says which to use.")
      .argument(
        "<file...>",
        "texts: plain, binary, packed, FASTA, FASTQ or pcap files, corpus names, or - for standard input",
      )
      .option(
        "--lengths <8,16>",
        `pattern lengths (default: ${DEFAULT_LENGTHS.byte}; in bits, ${DEFAULT_LENGTHS.bit})`,
        wholeNumbers(1),
      )
      .option("--counts <1,100>", "patterns in a set (default: 1)", wholeNumbers(1))
      .addOption(
        new Option(
          "--source <source>",
          "cut patterns from the text (default), or make them random or absent",
        ).choices(["text", "random", "absent"]),
      ),
    ["lengths", "counts", "source"],
    "lengths count bits",
  ),
)
  .option("--baseline <engine>", "gives every other engine's time as a change from this one's")
  .option(
    "--fail-over <percent>",
    "with --baseline, exit 1 if an engine is surely slower by more than this, is wrong, or could not be judged",
    decimalNumber(0, 1e6),
  )
  .addHelpText(
    "after",
    `
Examples:
  matchbench compare book.txt
  matchbench compare genome.fa.gz --lengths 16,32 --counts 1,1000
  matchbench compare genome.fa.gz --patterns primers.fa --dna
  matchbench compare capture.pcap --patterns local.rules --ignore-case
  matchbench compare book.txt etdc:book.txt huffman:book.txt --lengths 16
  matchbench compare a.log b.log --engines ./mine.ts,auto,mag:q=2..6
  matchbench compare book.txt --best-of --engines './algos/qf*.c,hash-chain:q=2..8'
  matchbench compare book.txt --baseline ./old.c --engines ./new.c --fail-over 3

In a clone, put -- before the flags: npm run compare -- book.txt --lengths 8`,
  )
  .action(async (files: string[], options: Options) => {
    const { lengths, counts, source, patterns, hex, bits, escapes, ignoreCase, dna, format } = options;
    if ((hex || escapes) && patterns === undefined)
      throw new InputError(
        `--${hex ? "hex" : "escapes"} describes a pattern file. Add --patterns FILE, or leave it out.`,
      );
    const { baseline, failOver, bestOf } = options;
    if (failOver !== undefined && baseline === undefined)
      throw new InputError("--fail-over needs an engine to hold the others against. Add --baseline ENGINE.");
    const sources = files.map(splitSource);
    const coders = sources.map(({ coder }) => coder);
    refuseStdinTwice([...sources.map(({ original }) => original), ...(patterns ?? [])]);
    const unit = bits || format === "bits" ? "bit" : "byte";
    const texts = textsFor(options);
    const reading = readingOf(options);
    const sizes: number[] = [];
    for (const file of files) sizes.push((await texts.facts({ source: file, format })).bitLength);
    const m = patterns === undefined ? (lengths ?? lengthsThatFit(Math.min(...sizes), unit)) : undefined;
    const chosen =
      options.engines ??
      (await defaultField(
        unit,
        patterns === undefined ? Math.max(...(counts ?? [1])) : await countPatterns(patterns, reading),
        coders,
      ));
    const allowance = Math.round(Math.max(...sizes) / 8 / BYTES_PER_EXTRA_SECOND);
    const named = withAll(chosen, ...coders.map((coder) => coder?.unit ?? unit));
    const engines = baseline === undefined || named.includes(baseline) ? named : [baseline, ...named];
    const points = files.length * (m?.length ?? 1) * (counts?.length ?? 1);
    const textBytes = Math.max(...sizes) / 8;
    const sets = (scale: keyof typeof BEST_OF_SETS, usual: number): Partial<Effort> =>
      bestOf
        ? { sets: BEST_OF_SETS[scale] }
        : { sets: usual, setsByLength: setsByLength(textBytes, m ?? [], unit, usual) };
    // Many passes over a few sets let a round ignore a disturbed scan.
    const gate = (seconds: number): Partial<Effort> =>
      baseline === undefined
        ? {}
        : { sets: 3, setsByLength: undefined, timeMs: 120, budgetS: seconds / (engines.length * points) };
    const spec = specSchema.parse({
      id: "compare",
      title: "Engines compared",
      unit,
      engines,
      baseline,
      bestOf,
      dealSets: bestOf,
      sweep: { corpus: files, m, r: counts },
      format,
      patterns:
        patterns === undefined
          ? { source, ignoreCase, dna }
          : {
              source: "file",
              file: patterns[0],
              moreFiles: patterns.length > 1 ? patterns.slice(1) : undefined,
              ...reading,
            },
      scales: {
        smoke: { timeoutS: 10 + allowance },
        quick: {
          ...sets("quick", quickSets(textBytes)),
          mostPatterns: 3000,
          isolates: bestOf || baseline !== undefined ? 3 : quickRounds(points),
          timeMs: 20,
          farBehind: FAR_BEHIND,
          timeoutS: 20 + allowance,
          ...gate(BASELINE_S),
        },
        paper: {
          ...sets("paper", 10),
          mostPatterns: 30_000,
          farBehind: FAR_BEHIND,
          timeoutS: 120 + 3 * allowance,
          ...gate(5 * BASELINE_S),
        },
      },
    });
    const words = [
      "compare",
      ...files.map(asOperand),
      ...flagWords({ lengths, counts, source, baseline, "fail-over": failOver }),
      ...(patterns ?? []).flatMap((file) => ["--patterns", file]),
      ...flagWords({ "pattern-format": reading.format, column: reading.column }),
      ...flagWords({ hex, bits, escapes, "ignore-case": ignoreCase, dna }),
      ...runFlags(options),
    ];
    const run = await runSpecs(
      {
        name: "compare",
        isBuiltIn: true,
        kind: "compare",
        command: words,
        experiments: [{ spec, published: [] }],
      },
      options,
      texts,
    );
    for (const failure of failOver === undefined ? [] : gateFailures(run.experiments[0], failOver)) {
      notice(`Failed: ${failure}`);
      process.exitCode ||= 1;
    }
  });
