/** A file of patterns: tells its format, and hands it to that format's reader. */
import { bitsOf } from "../../engines/core/bit-string.js";
import { InputError } from "../../engines/core/errors.js";
import { refuseArchive } from "../read/archives.js";
import { decoded, type OnRecord } from "../read/decoder.js";
import { sequenceReader } from "../read/formats.js";
import { bounded, type Chunks, HEAD_BYTES, type Input, openInput, type Peeked, peek } from "../read/input.js";
import { eachLine } from "../read/lines.js";
import { sequenceFormatOf } from "../read/sequence-detection.js";
import { headLines, UTF8_MARK, unwrap } from "../read/unwrap.js";
import { unconvertedWideText } from "../read/utf16.js";
import { addTable, hasSequenceColumn } from "./columns.js";
import { addHosts } from "./hosts.js";
import { addJson, isJson } from "./json-list.js";
import { lookalike, refuseWorkbook, unreadFormat } from "./lookalikes.js";
import { PatternList, type PatternOptions, type Patterns } from "./pattern-list.js";
import { bareSequence } from "./primers.js";
import { holdsRule, startsAsRules } from "./rule-syntax.js";
import { addRules } from "./rules.js";

const MAX_FILE_BYTES = 2 ** 30;
/** For the formats that are parsed as one string. */
const MAX_WHOLE_BYTES = 2 ** 28;

type Format = Exclude<PatternOptions["format"], "auto" | undefined>;

/** Each takes the whole text, and returns how it was read. */
const READERS = { csv: addTable, tsv: addTable, json: addJson, hosts: addHosts, rules: addRules } as const;

/** The patterns of all the files, in order. A path may be `-` for standard input. */
export async function readPatternFiles(paths: readonly string[], options: PatternOptions): Promise<Patterns> {
  const list = new PatternList(options);
  for (const path of paths) {
    const input = await openInput(path);
    try {
      await addPatternsOf(input, list);
    } finally {
      await input.close();
    }
  }
  return list.finish();
}

export async function addPatternsOf(input: Input, list: PatternList): Promise<void> {
  const { label } = input;
  const { options } = list;
  if (options.column !== undefined && !["auto", "csv", "tsv", "json"].includes(options.format ?? "auto"))
    throw new InputError(
      `--column is for CSV, TSV and JSON. Leave it out, or leave out --pattern-format ${options.format}.`,
    );
  const { head, start, chunks } = await pastComments(await contentOf(input, options));
  const format = formatOf(head, start, label, options);
  const before = list.size;
  let how = "plain lines";
  if (format === "lines") await addLines(chunks, start, label, list);
  else {
    const unread = format === "rules" && !startsAsRules(start) && unreadFormat(start, label);
    if (unread) throw new InputError(unread);
    how =
      format === "fasta" || format === "fastq"
        ? await addSequences(chunks, label, format, list)
        : READERS[format](await wholeText(chunks, label), label, list);
    options.notice(`Reading ${label} as ${how}.`);
  }
  if (list.size === before) throw new InputError(`${label} holds no patterns. Write one a line.`);
  list.endFile(`${label} was read as ${how}`, before);
}

async function contentOf(input: Input, { notice }: PatternOptions): Promise<Peeked> {
  const { label, file } = input;
  const packed = await peek(input.chunks);
  refuseWorkbook(packed.head, label);
  const reading = { label, notice, isPatterns: true };
  const { head, chunks } = await unwrap(packed, input, reading);
  refuseArchive(head, reading);
  const wide = unconvertedWideText(head);
  if (wide !== undefined) {
    throw new InputError(
      `${label} looks like ${wide}. Save it as UTF-8, or write binary patterns in hex with --hex.`,
    );
  }
  const tooLarge = new InputError(
    `${label} holds more than the limit of 1 GiB for a pattern file. Split it.`,
  );
  if ((file?.size ?? 0) > MAX_FILE_BYTES) throw tooLarge;
  return { head, chunks: bounded(chunks, MAX_FILE_BYTES, tooLarge) };
}

/** Published files open with pages of comments, so `start` is as much of the text as it takes to see past them. */
async function pastComments({ head, chunks }: Peeked): Promise<Peeked & { start: string }> {
  let seen = { head, chunks };
  for (let bytes = HEAD_BYTES; ; bytes *= 4) {
    const start = textOf(seen.head);
    // The first half must settle it, so that a rule's start is not cut off.
    const isSettled =
      seen.head.length < bytes ||
      startsAsRules(start.slice(0, start.lastIndexOf("\n", bytes / 2) + 1 || undefined)) !== undefined;
    if (isSettled || bytes >= MAX_WHOLE_BYTES) return { head, start, chunks: seen.chunks };
    seen = await peek(seen.chunks, 4 * bytes);
  }
}

function formatOf(head: Buffer, start: string, label: string, options: PatternOptions): Format {
  const { format = "auto", column, encoding, text, dna } = options;
  if (format !== "auto") return format;
  if (column !== undefined) return isJson(start) || /\.jsonl?$/i.test(label) ? "json" : "csv";
  if (encoding !== "text") return "lines";
  // No sequence holds a ">", so among sequences it can only open a header.
  const opensHeader =
    (text.upperCased || dna) &&
    headLines(head)
      .find((line) => !/^[;#]/.test(line))
      ?.startsWith(">");
  const sequences = sequenceFormatOf(head) ?? (opensHeader ? "fasta" : undefined);
  if (sequences !== undefined) return sequences;
  if (startsAsRules(start) ?? holdsRule(start)) return "rules";
  return dna && !isJson(start) && hasSequenceColumn(start) ? "csv" : "lines";
}

/**
 * A character for each byte, and LF for each line end. Any line may start with a byte-order mark, since files get
 * joined, and DOS ends a file with a lone Ctrl-Z.
 */
function textOf(bytes: Buffer): string {
  return bytes
    .toString("latin1")
    .replace(/\r\n?/g, "\n")
    .replace(new RegExp(`^((${UTF8_MARK})+|\x1a$)`, "gm"), "");
}

async function wholeText(chunks: Chunks, label: string): Promise<string> {
  const { head } = await peek(chunks, MAX_WHOLE_BYTES + 1);
  if (head.length <= MAX_WHOLE_BYTES) return textOf(head);
  throw new InputError(`${label} holds more than the limit of 256 MiB for its format. Split it.`);
}

async function addLines(chunks: Chunks, start: string, label: string, list: PatternList): Promise<void> {
  const { format = "auto", encoding, dna, notice } = list.options;
  const hint = format === "auto" ? lookalike(start, label) : undefined;
  // Bytes in hex and codons may have commas or tabs between them, so there the hint only explains a refusal.
  const isHinted = hint !== undefined && encoding === "text" && !dna;
  if (isHinted) notice(hint);
  const onLine = (marked: Buffer, number: number): void => {
    const line = withoutMarks(marked);
    if (!line.every(isSpace)) list.addSpelled(line, { label, line: number, isExplained: isHinted });
  };
  try {
    await eachLine(chunks, `${label}, line`, onLine);
  } catch (error) {
    if (error instanceof InputError && hint !== undefined && !isHinted)
      throw new InputError(`${error.message}\n${hint}`);
    throw error;
  }
}

async function addSequences(
  chunks: Chunks,
  label: string,
  format: "fasta" | "fastq",
  list: PatternList,
): Promise<string> {
  const { notice, dna } = list.options;
  const headers: { name: string; line: number }[] = [];
  const onRecord: OnRecord = (_, name, line = 0) => void headers.push({ name: String(name), line });
  const { name, remark, decoder } = sequenceReader(format, { label, notice, onRecord, isPatterns: true });
  const written = dna && format === "fasta" ? withBareSequences(chunks, label) : chunks;
  await eachLine(decoded(written, decoder), `${label}, record`, (residues, record) => {
    const header = headers[record - 1];
    list.add(bitsOf(new Uint8Array(residues)), { label, line: header.line }, header.name);
  });
  return `${name}, one pattern a record (${remark})`;
}

async function* withBareSequences(fasta: Chunks, label: string): Chunks {
  yield Buffer.from((await wholeText(fasta, label)).replace(/^[^>\n]+$/gm, bareSequence), "latin1");
}

function isSpace(byte: number): boolean {
  return byte === 0x20 || byte === 0x09;
}

/** What `textOf` takes off a line. */
function withoutMarks(line: Buffer): Buffer {
  let start = line.length === 1 && line[0] === 0x1a ? 1 : 0;
  while (line[start] === 0xef && line[start + 1] === 0xbb && line[start + 2] === 0xbf) start += 3;
  return start === 0 ? line : line.subarray(start);
}
