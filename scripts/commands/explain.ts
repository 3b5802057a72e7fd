/** `explain`: what each engine reads, in order, and what each read proves. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { Command, Option } from "commander";
import { openText, TEXT_FORMATS } from "../../corpora/stream.js";
import { engines } from "../../engines/catalog.js";
import { bitsOf } from "../../engines/core/bit-string.js";
import { InputError } from "../../engines/core/errors.js";
import type { BitString } from "../../engines/core/types.js";
import { type Entrant, resolveEntrants } from "../../experiments/harness/entrants/entrants.js";
import { Runners } from "../../experiments/harness/runners/runners.js";
import { splitName } from "../../experiments/record/names.js";
import { MOST_TRACED_BYTES } from "../../experiments/record/trace.js";
import {
  type Example,
  parsed,
  refuseLongText,
  type Spelling,
  writtenOf,
} from "../../experiments/report/explain/example.js";
import { ideaOf } from "../../experiments/report/explain/ideas.js";
import { PAGE_TITLE, playgroundHtml } from "../../experiments/report/explain/page.js";
import { walksText } from "../../experiments/report/explain/terminal.js";
import {
  failed,
  refuseUnfit,
  type Walk,
  walkOf,
  withoutRepeat,
} from "../../experiments/report/explain/walk.js";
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

const spellingOf = ({ hex, bits, escapes }: Flags): Spelling =>
  hex ? "hex" : bits ? "bits" : escapes ? "escapes" : "text";
const idOf = (name: string): string => splitName(withoutRepeat(name)).head;

function typed(what: "text" | "pattern", words: string, flags: Flags): BitString {
  if (words.includes("\ufffd"))
    throw new InputError(`The ${what} holds a byte that is not UTF-8. Write it with --hex or --escapes.`);
  return parsed(what, words, spellingOf(flags));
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

async function exampleOf(flags: Flags): Promise<Example> {
  const { pattern = [], text, file, length = 0 } = flags;
  if (pattern.length === 0) throw new InputError("Give --pattern P.");
  const set = pattern.map((words) => typed("pattern", words, flags));
  refuseLongText(length);
  if (file !== undefined) return { text: await stretchOf(file, flags), set };
  if (text === undefined) throw new InputError("Give --text T, or --file FILE with --from and --length.");
  return { text: typed("text", text, flags), set };
}

async function trace(
  { record, address: engine, readsDirectly, failure }: Entrant,
  example: Example,
  runners: Runners,
): Promise<Walk> {
  const { label: name, unit, takes } = record;
  const shown = { name, idea: ideaOf(idOf(name)), unit, takes, readsDirectly };
  refuseUnfit(shown, example);
  const reply =
    failure ?? (await runners.once({ kind: "trace", engine, ...example }, { timeoutS: TIMEOUT_S }));
  if (reply.status !== "ok") throw failed(name, reply.reason);
  return walkOf(shown, reply.answer);
}

async function traceAll(names: readonly string[], example: Example): Promise<Walk[]> {
  const runners = new Runners();
  const walks: Walk[] = [];
  try {
    for (const entrant of await resolveEntrants(names, runners, (path) => path))
      walks.push(await trace(entrant, example, runners));
  } finally {
    await runners.close();
  }
  return walks;
}

function writePage(file: string, page: string): void {
  writeFileSync(file, page);
  notice(`Wrote ${file}: open it in a browser.`);
}

async function explain(lists: string[], { out, ...flags }: Flags): Promise<void> {
  if (out !== undefined && existsSync(out) && !readFileSync(out, "latin1").includes(`<title>${PAGE_TITLE}<`))
    throw new InputError(
      `"${out}" exists and is no page of explain, so it is not overwritten. Give another --out.`,
    );
  if (lists.length === 0) {
    if (out !== undefined && Object.keys(flags).length === 0) return writePage(out, playgroundHtml());
    throw new InputError(
      "Name an engine, such as bm. For a page to try them all in, give only --out page.html.",
    );
  }
  const example = await exampleOf(flags);
  const walks = await traceAll(
    lists.flatMap((list) => list.split(",")),
    example,
  );
  process.stdout.write(walksText(example, flags.bits ? "bit" : "byte", walks, currentScreen()));
  if (out === undefined) return;
  const opening = writtenOf(
    example,
    spellingOf(flags),
    walks.map(({ name }) => name),
  );
  const recorded = walks.filter(({ name }) => !engines.some(({ id }) => id === idOf(name)));
  writePage(out, playgroundHtml(opening, recorded));
}

export const command: Command = new Command("explain")
  .description(
    "Shows which bytes of a short text each engine reads, in order, and which starts each read rules out.",
  )
  .argument("[engine...]", "ids or files, with any parameters")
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
  .option("--out <file>", "write a page that steps through the reads, and runs any text typed into it")
  .addHelpText(
    "after",
    `
Examples:
  matchbench explain bm kmp --pattern EXAMPLE --text "HERE IS A SIMPLE EXAMPLE"
  matchbench explain ./mine.ts horspool --pattern the --file book.txt --from 1000 --out steps.html
  matchbench explain --out playground.html`,
  )
  .action(explain);
