/** Patterns that the user gives: a file with one a line, or one typed on the command line. */
import { isUtf8 } from "node:buffer";
import { InputError } from "../engines/core/errors.js";
import type { BitString } from "../engines/core/types.js";
import { type PatternSyntax, patternOf } from "./pattern-syntax.js";
import { refuseArchive } from "./read/archives.js";
import { decoded } from "./read/decoder.js";
import { sequenceReader } from "./read/formats.js";
import { bounded, type Chunks, type Input, openInput, peek } from "./read/input.js";
import { eachLine } from "./read/lines.js";
import { sequenceFormatOf } from "./read/sequence-detection.js";
import { unwrap } from "./read/unwrap.js";
import { unconvertedWideText } from "./read/utf16.js";
import type { Notice } from "./types.js";
import { counted } from "./wording.js";

export const MAX_PATTERNS = 2_000_000;
const MAX_FILE_BYTES = 2 ** 30;

export function parsePattern(typed: string, options: PatternSyntax): BitString {
  if (typed === "") throw new InputError("The pattern is empty. Give at least one character.");
  return patternOf(Buffer.from(typed), options);
}

type Options = PatternSyntax & { readonly notice: Notice };

/** What is legal in a text pattern but easy to miss in an editor. */
const SURPRISES: readonly { readonly test: (line: Buffer) => boolean; readonly says: string }[] = [
  {
    test: (line: Buffer) => !isAscii(line) && !isUtf8(line),
    says: "bytes that are not UTF-8, which stay as they are",
  },
  {
    test: (line: Buffer) => isSpace(line[0]) || isSpace(line[line.length - 1]),
    says: "a space or tab at one end, which is part of the pattern",
  },
];

/** `path` may be `-` for standard input. */
export async function readPatternFile(path: string, options: Options): Promise<BitString[]> {
  const input = await openInput(path);
  try {
    return await patternsOf(input, options);
  } finally {
    await input.close();
  }
}

export async function patternsOf(input: Input, options: Options): Promise<BitString[]> {
  const { label } = input;
  const { chunks, place } = await linesOf(input, options);
  const patterns: BitString[] = [];
  const surprises =
    options.encoding === "text" ? SURPRISES.map((each) => ({ ...each, count: 0, first: 0 })) : [];
  await eachLine(chunks, `${label}, ${place}`, (marked: Buffer, number: number): void => {
    const line = withoutMarks(marked);
    if (line.length === 0 || (isSpace(line[0]) && line.every(isSpace))) return;
    if (patterns.length === MAX_PATTERNS) {
      throw new InputError(
        `${label} holds more than the limit of ${counted(MAX_PATTERNS, "pattern")}. Split it.`,
      );
    }
    for (const surprise of surprises)
      if (surprise.test(line) && surprise.count++ === 0) surprise.first = number;
    try {
      patterns.push(patternOf(line, options));
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`${label}, ${place} ${number}: ${error.message}`)
        : error;
    }
  });
  if (patterns.length === 0) throw new InputError(`${label} holds no patterns. Write one a line.`);
  for (const { count, first, says } of surprises.filter(({ count }) => count > 0)) {
    options.notice(
      `${label}, line ${first}${count > 1 ? ` and ${counted(count - 1, "other")}` : ""}: ${says}.`,
    );
  }
  return patterns;
}

/** The file with one pattern a line, and what such a line is in the file itself. */
async function linesOf(
  { label, chunks, file }: Input,
  options: Options,
): Promise<{ chunks: Chunks; place: string }> {
  const content = await unwrap(await peek(chunks), label);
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
  const bytes = bounded(content.chunks, MAX_FILE_BYTES, tooLarge);
  const format = options.encoding === "text" ? sequenceFormatOf(content.head) : undefined;
  if (format === undefined) return { chunks: bytes, place: "line" };
  const { name, remark, decoder } = sequenceReader(format, { label, notice: options.notice });
  options.notice(`Reading ${label} as ${name}, one pattern a record (${remark}).`);
  return { chunks: decoded(bytes, decoder), place: "record" };
}

/** For a short line this is much quicker than a call into Node. */
function isAscii(line: Buffer): boolean {
  for (let i = 0; i < line.length; i++) if (line[i] > 0x7f) return false;
  return true;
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
