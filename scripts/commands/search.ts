/** `search`: print where patterns occur in a text of any size. */
import { Command, Option } from "commander";
import { parsePattern, readPatternFile } from "../../corpora/pattern-file.js";
import { openText, TEXT_FORMATS, type TextStream } from "../../corpora/stream.js";
import { resolveEngine } from "../../engines/catalog.js";
import { InputError, UnsupportedError } from "../../engines/core/errors.js";
import type { BitString } from "../../engines/core/types.js";
import { sbiBit } from "../../engines/sbi/sbi-bit.js";
import { moduleOf } from "../../experiments/harness/engine-files.js";
import { notice } from "../cli/notice.js";
import { wholeNumber } from "../cli/numbers.js";
import { encodingOf } from "../cli/pattern-flags.js";
import { print } from "../cli/print.js";
import { searchChunks } from "../search/chunks.js";
import { sampleFile, searchFile } from "../search/file.js";
import type { Found, Job } from "../search/job.js";
import { searchInThreads, segmentBytesFor } from "../search/threads.js";
import { openWindow } from "../search/window.js";

interface Flags {
  readonly pattern?: string[];
  readonly patterns?: string;
  readonly hex?: boolean;
  readonly bits?: boolean;
  readonly engine?: string;
  readonly count?: boolean;
  readonly threads: number;
  readonly format?: string;
}

const MOST_THREADS = 256;

/** Refuses what can be seen to be wrong before anything is read. */
function check(source: string, flags: Flags): void {
  if (flags.pattern === undefined && flags.patterns === undefined) {
    throw new InputError("Give --pattern P, or --patterns FILE with one pattern a line.");
  }
  if (source === "-" && flags.patterns === "-") {
    throw new InputError(
      "Standard input cannot be both the text and the patterns. Put one of them in a file.",
    );
  }
  if (flags.engine === undefined) return;
  const { engine } = resolveEngine(flags.engine);
  if (encodingOf(flags) === "bits" && engine.unit === "byte") {
    throw new InputError(
      `${engine.id} matches whole bytes. Leave out --engine to search for bits, or write bytes with --hex.`,
    );
  }
}

function defaultEngine(flags: Flags, patterns: readonly BitString[]): string {
  if (encodingOf(flags) !== "bits" && flags.format !== "bits") return "auto";
  return patterns.every(({ bitLength }) => bitLength >= (sbiBit.shortest ?? 1)) ? sbiBit.id : "bnaive";
}

async function resultsOf(
  job: Job,
  text: TextStream,
  threads: number,
): Promise<Iterable<Found> | AsyncIterable<Found>> {
  if (text.plainFile === undefined) {
    if (threads > 1) notice("Using one thread: only a plain file, read as it is, can be split.");
    return searchChunks(job, text);
  }
  const file = sampleFile(text.plainFile.path, text.plainFile.size);
  const useful = Math.min(threads, Math.ceil(file.size / segmentBytesFor(job)));
  return useful > 1
    ? searchInThreads(job, file, useful)
    : searchFile(await openWindow(job, file.hints), file, 0, file.size);
}

async function search(source: string, flags: Flags): Promise<void> {
  check(source, flags);
  const text = await openText(source, { format: flags.format, notice });
  try {
    const syntax = { encoding: encodingOf(flags), upperCase: text.upperCased };
    const patterns =
      flags.patterns === undefined
        ? (flags.pattern ?? []).map((typed) => parsePattern(typed, syntax))
        : await readPatternFile(flags.patterns, { ...syntax, notice });
    const { engine, parameters } = resolveEngine(flags.engine ?? defaultEngine(flags, patterns));
    const job = {
      engine: { id: engine.id, url: moduleOf(engine.id), own: false, parameters },
      patterns,
      countOnly: flags.count === true,
    };
    let count = 0;
    for await (const found of await resultsOf(job, text, flags.threads)) {
      if (typeof found === "number") count += found;
      else if (!(await print(found))) return;
    }
    if (job.countOnly) await print(`${count}\n`);
  } catch (error) {
    if (!(error instanceof UnsupportedError)) throw error;
    throw new InputError(`${error.message}. Choose another --engine, or other patterns.`);
  } finally {
    await text.close();
  }
}

export const command: Command = new Command("search")
  .description(
    "Print every occurrence as start<TAB>index, sorted. Both count from 0, and overlaps are included.",
  )
  .argument("<file>", "the text, or - for standard input")
  .addOption(
    new Option("--pattern <pattern>", "a pattern; repeat the flag for more")
      .argParser((pattern: string, earlier: string[] = []) => [...earlier, pattern])
      .conflicts("patterns"),
  )
  .option("--patterns <file>", "a file with one pattern a line, or FASTA")
  .addOption(new Option("--hex", "patterns are written in hex").conflicts("bits"))
  .option("--bits", "patterns are written in 0 and 1, and starts count bits")
  .option("--engine <name>", "the engine, such as bm or mag:q=4 (default: auto, or a bit engine for bits)")
  .option("--count", "print only the number of occurrences")
  .option(
    "--threads <number>",
    "split a large plain file among this many workers",
    wholeNumber(1, MOST_THREADS),
    1,
  )
  .addOption(
    new Option("--format <format>", "how to read the text (default: by its content)").choices(TEXT_FORMATS),
  )
  .addHelpText(
    "after",
    `
Examples:
  matchbench search access.log --pattern /admin --pattern /login
  matchbench search genome.fa.gz --patterns primers.fa --count
  matchbench search disk.img --format raw --hex --pattern "89 50 4e 47" --threads 4
  matchbench search frames.bin --bits --pattern 0111111001111110`,
  )
  .action(search);
