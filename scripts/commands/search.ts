/** `search`: print where patterns occur in a text of any size. */
import { Command, Option } from "commander";
import { folded, isFolding } from "../../corpora/patterns/folding.js";
import { PatternList, type Patterns } from "../../corpora/patterns/pattern-list.js";
import { openText, TEXT_FORMATS, type TextStream } from "../../corpora/stream.js";
import { InputError, UnsupportedError } from "../../engines/core/errors.js";
import { repeated, wholeNumber } from "../cli/flag-values.js";
import { notice } from "../cli/notice.js";
import { addPatternOptions, type PatternFlags, readingOf, refuseStdinTwice } from "../cli/pattern-flags.js";
import { print } from "../cli/print.js";
import { searchChunks } from "../search/chunks.js";
import { type Choice, defaultEngine, engineNamed } from "../search/engine-choice.js";
import { sampleFile, searchFile } from "../search/file.js";
import type { Found, Job } from "../search/job.js";
import { listingOf } from "../search/listing.js";
import { Records } from "../search/records.js";
import { openWindow } from "../search/window.js";

interface Flags extends PatternFlags {
  readonly pattern?: string[];
  readonly engine?: string;
  readonly count?: boolean;
  readonly locate?: boolean;
  readonly threads: number;
}

type Results = Iterable<Found> | AsyncIterable<Found>;

const MOST_THREADS = 256;
/** The default engine takes patterns of any length, but `hash8` and others need this many bytes. */
const STRETCH_FOR_ANY_ENGINE = 8;

/** Refuses what can be seen to be wrong before anything is read, and returns the engine that was named. */
async function check(source: string, flags: Flags): Promise<Choice | undefined> {
  if (flags.pattern === undefined && flags.patterns === undefined) {
    throw new InputError("Give --pattern P, or --patterns FILE with one pattern a line.");
  }
  refuseStdinTwice([source, ...(flags.patterns ?? [])]);
  const { encoding } = readingOf(flags);
  const named = flags.engine === undefined ? undefined : await engineNamed(flags.engine);
  if (encoding === "bits" && named?.unit === "byte") {
    throw new InputError(
      `${named.address.id} matches whole bytes. Leave out --engine to search for bits, or write bytes with --hex.`,
    );
  }
  if (flags.locate && (flags.bits || flags.format === "bits" || named?.unit === "bit"))
    throw new InputError("--locate counts bytes, and this search is for bits. Leave it out.");
  return named;
}

async function patternsFor(text: TextStream, flags: Flags): Promise<Patterns> {
  const options = { ...readingOf(flags), text, notice, keepsCodes: true };
  if (flags.patterns !== undefined)
    return (await import("../../corpora/patterns/pattern-file.js")).readPatternFiles(flags.patterns, options);
  const list = new PatternList(options);
  for (const typed of flags.pattern ?? []) list.addTyped(typed);
  return list.finish();
}

async function searchPlain(
  job: Job,
  { path, size }: { path: string; size: number },
  threads: number,
): Promise<Results> {
  const file = sampleFile(path, size);
  if (threads > 1) {
    const { searchInThreads, segmentBytesFor } = await import("../search/threads.js");
    const useful = Math.min(threads, Math.ceil(size / segmentBytesFor(job)));
    if (useful > 1) return searchInThreads(job, file, useful);
  }
  return searchFile(await openWindow(job, file.hints), file, 0, size);
}

async function resultsOf(
  text: TextStream,
  given: Patterns,
  { address, unit }: Choice,
  records: Records,
  flags: Flags,
): Promise<Results> {
  const { count = false, locate = false, dna = false, threads } = flags;
  const isListed = locate || text.isCapture || (dna && !count);
  const leastStretch = dna ? (flags.engine === undefined ? 1 : STRETCH_FOR_ANY_ENGINE) : undefined;
  const job = { engine: address, patterns: given.patterns, leastStretch, countOnly: count && !isListed };
  if (text.plainFile !== undefined && !isListed && !isFolding(flags))
    return searchPlain(job, text.plainFile, threads);
  if (threads > 1)
    notice("Using one thread: only a plain file, read as it is and without --locate, can be split.");
  const output = locate ? "bed" : count ? "count" : "lines";
  const listing = isListed
    ? listingOf({
        ...given,
        hasStrands: dna,
        records,
        withinRecords: text.isCapture,
        output,
        perByte: unit === "bit" ? 8 : 1,
      })
    : undefined;
  const chunks = isFolding(flags) ? folded(text.chunks, flags) : text.chunks;
  return searchChunks(job, { ...text, chunks }, records, listing);
}

async function search(source: string, flags: Flags): Promise<void> {
  const named = await check(source, flags);
  const records = new Records();
  const listener = flags.locate ? { onRecord: records.add } : { onPacket: records.add };
  const text = await openText(source, { format: flags.format, notice, mayBeEmpty: true, ...listener });
  try {
    const given = await patternsFor(text, flags);
    const choice =
      named ?? (await defaultEngine(flags.bits === true || flags.format === "bits", given.patterns));
    let count = 0;
    let hasPrinted = false;
    for await (const found of await resultsOf(text, given, choice, records, flags)) {
      if (typeof found === "number") count += found;
      else if (await print(found)) hasPrinted ||= found.length > 0;
      else return;
    }
    if (count === 0 && !hasPrinted && given.ifUnmatched) notice(given.ifUnmatched);
    if (flags.count) await print(`${count}\n`);
  } catch (error) {
    if (!(error instanceof UnsupportedError)) throw error;
    throw new InputError(`${error.message}. Choose another --engine, or other patterns.`);
  } finally {
    await text.close();
  }
}

export const command: Command = addPatternOptions(
  new Command("search")
    .description(
      "Print every occurrence as start<TAB>index, sorted. Both count from 0, and overlaps are included.",
    )
    .argument("<file>", "the text, or - for standard input")
    .option("--pattern <pattern>", "a pattern; repeat the flag for more", repeated),
  ["pattern"],
  "starts count bits",
)
  .option("--engine <name>", "the engine, such as bm or mag:q=4 (default: auto, or a bit engine for bits)")
  .option("--count", "print only the number of occurrences")
  .addOption(
    new Option(
      "--locate",
      "print BED6: the sequence, packet or line, start, end, pattern's name, 0 and strand",
    ).conflicts("count"),
  )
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
  matchbench search genome.fa.gz --patterns primers.fa --dna --locate
  matchbench search dns.log --patterns blocked.csv --column domain
  matchbench search capture.pcap --patterns local.rules --ignore-case --locate
  matchbench search disk.img --format raw --hex --pattern "89 50 4e 47" --threads 4
  matchbench search frames.bin --bits --pattern 0111111001111110`,
  )
  .action(search);
