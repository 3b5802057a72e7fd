/** `explain`: which bytes each engine reads, in order. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { Command, Option } from "commander";
import { patternOf } from "../../corpora/patterns/syntax.js";
import { openText, TEXT_FORMATS } from "../../corpora/stream.js";
import { bitAt, bitsOf } from "../../engines/core/bit-string.js";
import { InputError } from "../../engines/core/errors.js";
import type { BitString } from "../../engines/core/types.js";
import { type Entrant, resolveEntrants } from "../../experiments/harness/entrants/entrants.js";
import { Runners } from "../../experiments/harness/runners/runners.js";
import { splitName } from "../../experiments/record/names.js";
import { MOST_STEPS, MOST_TRACED_BYTES } from "../../experiments/record/trace.js";
import {
  glyphOf,
  ideaOf,
  isPrintable,
  movesOf,
  type Walk,
} from "../../experiments/report/explain/explanation.js";
import { explanationHtml } from "../../experiments/report/explain/page.js";
import { explanationText } from "../../experiments/report/explain/terminal.js";
import { currentScreen } from "../../experiments/report/formats/text.js";
import { repeated, wholeNumber } from "../cli/flag-values.js";
import { notice } from "../cli/notice.js";

interface Flags {
  readonly pattern?: string[];
  readonly text?: string;
  readonly file?: string;
  readonly from?: number;
  readonly length?: number;
  readonly format?: string;
  readonly hex?: boolean;
  readonly bits?: boolean;
  readonly escapes?: boolean;
  readonly out?: string;
}

const USUAL_LENGTH = 80;
const TIMEOUT_S = 10;

function typed(what: string, words: string, { hex, bits, escapes = false }: Flags): BitString {
  if (words === "") throw new InputError(`The ${what} is empty. Give at least one character.`);
  if (words.includes("\ufffd"))
    throw new InputError(`The ${what} holds a byte that is not UTF-8. Write it with --hex or --escapes.`);
  return patternOf(Buffer.from(words), hex ? "hex" : bits ? "bits" : "text", escapes);
}

async function stretchOf(
  file: string,
  { from = 0, length = USUAL_LENGTH, format }: Flags,
): Promise<BitString> {
  const text = await openText(file, { format, notice });
  const parts: Buffer[] = [];
  let at = 0;
  try {
    for await (const chunk of text.chunks) {
      if (at + chunk.length > from)
        parts.push(Buffer.from(chunk.subarray(Math.max(0, from - at), from + length - at)));
      at += chunk.length;
      if (at >= from + length) break;
    }
  } finally {
    await text.close();
  }
  if (at <= from) throw new InputError(`The text has only ${at} bytes. Give a smaller --from.`);
  return bitsOf(new Uint8Array(Buffer.concat(parts)));
}

async function textOf(flags: Flags): Promise<BitString> {
  const refuseLonger = (length: number): void => {
    if (length > MOST_TRACED_BYTES)
      throw new InputError(
        `explain takes a text of at most ${MOST_TRACED_BYTES} bytes, and this has ${length}. Give a shorter one.`,
      );
  };
  refuseLonger(flags.length ?? 0);
  if (flags.file !== undefined) return stretchOf(flags.file, flags);
  if (flags.text === undefined)
    throw new InputError("Give --text T, or --file FILE with --from and --length.");
  const text = typed("text", flags.text, flags);
  refuseLonger(text.bytes.length);
  return text;
}

async function walkOf(
  { record, address: engine, readsDirectly, failure }: Entrant,
  text: BitString,
  set: BitString[],
  runners: Runners,
): Promise<Walk> {
  const { label: name, unit } = record;
  const unseen = new InputError(
    `${name} reads the text's memory directly, so its reads cannot be shown. Choose another engine.`,
  );
  if (readsDirectly) throw unseen;
  if (unit === "byte" && [text, ...set].some(({ bitLength }) => bitLength % 8 !== 0))
    throw new InputError(
      `${name} matches whole bytes. Choose a bit engine, such as bhm, or give whole bytes.`,
    );
  const reply =
    failure ?? (await runners.of(engine).run({ kind: "trace", engine, text, set }, { timeoutS: TIMEOUT_S }));
  if (reply.status !== "ok")
    throw new InputError(`${name} cannot be shown: ${reply.reason}. Choose another engine or pattern.`);
  const { steps, matches } = reply.answer;
  if (steps === undefined) throw unseen;
  if (steps.length > MOST_STEPS)
    throw new InputError(
      `${name} takes more than the limit of ${MOST_STEPS} steps here. Give a shorter text.`,
    );
  const moves = movesOf(steps, set, unit);
  const bytesRead = moves.reduce((sum, { length, match }) => sum + (match ? 0 : length), 0);
  return { name, idea: ideaOf(splitName(name.replace(/#\d+$/, "")).head), moves, bytesRead, matches };
}

function spelled({ bytes, bitLength }: BitString, { bits }: Flags): string {
  if (bits) return Array.from({ length: bitLength }, (_, i) => bitAt(bytes, i)).join("");
  return Array.from(bytes, glyphOf).join(bytes.every(isPrintable) ? "" : " ");
}

async function explain(names: string[], flags: Flags): Promise<void> {
  const { pattern = [], out } = flags;
  if (pattern.length === 0) throw new InputError("Give --pattern P.");
  if (
    out !== undefined &&
    existsSync(out) &&
    !readFileSync(out, "latin1").includes("<title>matchbench: explain<")
  )
    throw new InputError(
      `"${out}" exists and is no page of explain, so it is not overwritten. Give another --out.`,
    );
  const set = pattern.map((words) => typed("pattern", words, flags));
  const text = await textOf(flags);
  const runners = new Runners();
  const walks: Walk[] = [];
  try {
    for (const entrant of await resolveEntrants(
      names.flatMap((name) => name.split(",")),
      runners,
      (path) => path,
    ))
      walks.push(await walkOf(entrant, text, set, runners));
  } finally {
    await runners.close();
  }
  const explanation = { text: text.bytes, patterns: set.map((each) => spelled(each, flags)), walks };
  process.stdout.write(explanationText(explanation, currentScreen()));
  if (out === undefined) return;
  writeFileSync(out, explanationHtml(explanation));
  notice(`Wrote ${out}: open it in a browser.`);
}

export const command: Command = new Command("explain")
  .description("Shows which bytes of a short text each engine reads, in order, and where it reports.")
  .argument("<engine...>", "ids or files, with any parameters")
  .option("--pattern <pattern>", "a pattern; repeat the flag for more", repeated)
  .addOption(
    new Option("--text <text>", `the text, of at most ${MOST_TRACED_BYTES} bytes`).conflicts([
      "file",
      "from",
      "length",
      "format",
    ]),
  )
  .option("--file <file>", "take the text from a file or a corpus")
  .option("--from <byte>", "where the stretch of the file starts (default: 0)", wholeNumber(0))
  .option("--length <bytes>", `how long it is (default: ${USUAL_LENGTH})`, wholeNumber(1))
  .addOption(
    new Option("--format <format>", "how to read the file (default: by its content)").choices(TEXT_FORMATS),
  )
  .addOption(
    new Option("--escapes", "--pattern and --text may hold \\xNN, \\r, \\n, \\t, \\\\ and |0d 0a|").conflicts(
      ["hex", "bits"],
    ),
  )
  .addOption(new Option("--hex", "they are written in hex").conflicts("bits"))
  .option("--bits", "they are written in 0 and 1")
  .option("--out <file>", "also write a page that steps through the reads")
  .addHelpText(
    "after",
    `
Examples:
  matchbench explain bm kmp --pattern EXAMPLE --text "HERE IS A SIMPLE EXAMPLE"
  matchbench explain ./mine.ts horspool --pattern the --file book.txt --from 1000 --out steps.html`,
  )
  .action(explain);
