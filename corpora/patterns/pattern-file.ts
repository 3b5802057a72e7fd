/** A file of patterns: one a line, FASTA, FASTQ, or Snort and Suricata rules. */
import { bitsOf } from "../../engines/core/bit-string.js";
import { InputError } from "../../engines/core/errors.js";
import { refuseArchive } from "../read/archives.js";
import { decoded, type OnRecord } from "../read/decoder.js";
import { sequenceReader } from "../read/formats.js";
import { bounded, type Chunks, type Input, openInput, peek } from "../read/input.js";
import { eachLine } from "../read/lines.js";
import { sequenceFormatOf } from "../read/sequence-detection.js";
import { headLines, unwrap } from "../read/unwrap.js";
import { unconvertedWideText } from "../read/utf16.js";
import { counted } from "../wording.js";
import { at, PatternList, type PatternOptions, type Patterns } from "./pattern-list.js";
import { isRules, RuleReader } from "./rules.js";

const MAX_FILE_BYTES = 2 ** 30;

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
  const { label, file } = input;
  const content = await unwrap(await peek(input.chunks), input, { label, notice: list.options.notice });
  refuseArchive(content.head, label, "");
  const wide = unconvertedWideText(content.head);
  if (wide !== undefined) {
    throw new InputError(
      `${label} looks like ${wide}. Save it as UTF-8, or write binary patterns in hex with --hex.`,
    );
  }
  const tooLarge = new InputError(
    `${label} holds more than the limit of 1 GiB for a pattern file. Split it.`,
  );
  if ((file?.size ?? 0) > MAX_FILE_BYTES) throw tooLarge;
  const chunks = bounded(content.chunks, MAX_FILE_BYTES, tooLarge);
  const format = formatOf(content.head, list.options);
  const before = list.size;
  if (format === "rules") await addRules(chunks, label, list);
  else if (format === "lines")
    await eachWritten(chunks, label, (line, number) => list.addSpelled(line, { label, line: number }));
  else await addSequences(chunks, label, format, list);
  if (list.size === before)
    throw new InputError(
      `${label} holds no patterns. ${format === "rules" ? "No rule that is in force has a content to look for." : "Write one a line."}`,
    );
}

function formatOf(
  head: Buffer,
  { format = "auto", encoding, text }: PatternOptions,
): "lines" | "fasta" | "fastq" | "rules" {
  if (format !== "auto") return format;
  if (encoding !== "text") return "lines";
  // No sequence holds a ">", so for a text of sequences it can only open a header.
  const opensHeader =
    text.upperCased &&
    headLines(head)
      .find((line) => !/^[;#]/.test(line))
      ?.startsWith(">");
  return sequenceFormatOf(head) ?? (opensHeader ? "fasta" : isRules(head) ? "rules" : "lines");
}

/** Each line that holds more than spaces. */
function eachWritten(
  chunks: Chunks,
  label: string,
  onLine: (line: Buffer, number: number) => void,
): Promise<void> {
  return eachLine(chunks, `${label}, line`, (marked, number) => {
    const line = withoutMarks(marked);
    if (!line.every(isSpace)) onLine(line, number);
  });
}

async function addSequences(
  chunks: Chunks,
  label: string,
  format: "fasta" | "fastq",
  list: PatternList,
): Promise<void> {
  const { notice } = list.options;
  const headers: { name: string; line: number }[] = [];
  const onRecord: OnRecord = (_, name, line = 0) => void headers.push({ name: String(name), line });
  const { name, remark, decoder } = sequenceReader(format, { label, notice, onRecord });
  notice(`Reading ${label} as ${name}, one pattern a record (${remark}).`);
  await eachLine(decoded(chunks, decoder), `${label}, record`, (residues, record) => {
    const header = headers[record - 1];
    list.add(bitsOf(new Uint8Array(residues)), { label, line: header.line }, header.name);
  });
}

async function addRules(chunks: Chunks, label: string, list: PatternList): Promise<void> {
  const { notice, ignoreCase } = list.options;
  const nocase =
    "a content marked nocase, which matches here only in the case in which it is written. Add --ignore-case";
  const reader = new RuleReader();
  const place = (): { label: string; line: number } => ({ label, line: reader.line });
  const counts = { rules: 0, contents: 0, negated: 0, without: 0 };
  await eachWritten(chunks, label, (line, number) => {
    const rule = at(place, () => reader.take(line.toString("latin1"), number));
    if (rule === undefined) return;
    const wanted = rule.contents.filter(({ isNegated }) => !isNegated);
    for (const content of wanted)
      list.add(
        bitsOf(new Uint8Array(content.bytes)),
        place(),
        rule.sid,
        content.nocase && !ignoreCase ? nocase : undefined,
      );
    counts.rules++;
    counts.contents += wanted.length;
    counts.negated += rule.contents.length - wanted.length;
    counts.without += Number(wanted.length === 0);
  });
  at(place, () => reader.end());
  const taken = `${counted(counts.contents, "content string")} of ${counted(counts.rules, "rule")}`;
  const leftOut = [
    counts.negated > 0 ? counted(counts.negated, "negated one") : [],
    counts.without > 0 ? `${counted(counts.without, "rule")} with none` : [],
  ].flat();
  const summary = `${taken}${leftOut.length > 0 ? `, leaving out ${leftOut.join(" and ")}` : ""}`;
  notice(`Reading ${label} as rules: ${summary}.`);
  list.notes.add(`The patterns are ${summary}. No other option of a rule is applied.`);
}

function isSpace(byte: number): boolean {
  return byte === 0x20 || byte === 0x09;
}

/** Any line may start with a byte-order mark, since files get joined. DOS ends a file with a lone Ctrl-Z. */
function withoutMarks(line: Buffer): Buffer {
  let start = line.length === 1 && line[0] === 0x1a ? 1 : 0;
  while (line[start] === 0xef && line[start + 1] === 0xbb && line[start + 2] === 0xbf) start += 3;
  return start === 0 ? line : line.subarray(start);
}
