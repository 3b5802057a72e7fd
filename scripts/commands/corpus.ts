/** `corpus`: fetch a real text, describe a text, or print the bytes that engines see. */
import { createHash } from "node:crypto";
import { Command, InvalidArgumentError, Option } from "commander";
import { builtInCorpora, builtInNamed, type Download, isBuiltIn } from "../../corpora/catalog.js";
import { splitSource } from "../../corpora/coded/coders.js";
import { fetchText } from "../../corpora/download/fetch.js";
import { loadCorpus, refuseMisspelling } from "../../corpora/load.js";
import { describeFile } from "../../corpora/load-file.js";
import { countBytes, countOnes, entropyOf, lettersIn } from "../../corpora/statistics.js";
import { openText, TEXT_FORMATS } from "../../corpora/stream.js";
import { counted, shown, shownByte } from "../../corpora/wording.js";
import { InputError } from "../../engines/core/errors.js";
import { MAX_TEXT_BYTES } from "../../engines/core/text-memory.js";
import { columns } from "../cli/columns.js";
import { wholeNumber } from "../cli/flag-values.js";
import { notice } from "../cli/notice.js";
import { print } from "../cli/print.js";
import { DEFAULT_SEED } from "../cli/run-options.js";

interface Flags {
  readonly format?: string;
  readonly size?: number;
  readonly seed: number;
}

const UNITS: Readonly<Record<string, number>> = {
  "": 1,
  b: 1,
  kb: 1e3,
  mb: 1e6,
  gb: 1e9,
  kib: 2 ** 10,
  mib: 2 ** 20,
  gib: 2 ** 30,
};
const PIECE_BYTES = 1 << 24;

function byteSize(text: string): number {
  const [, number, unit = ""] = /^\s*(\d+(?:\.\d+)?)\s*([a-z]*)\s*$/i.exec(text) ?? [];
  const bytes = Math.round(Number(number) * UNITS[unit.toLowerCase()]);
  if (bytes >= 1 && bytes <= MAX_TEXT_BYTES) return bytes;
  throw new InvalidArgumentError("Give a size from 1 to 2GB, such as 4096, 64KiB or 300MB.");
}

/** Hands over the text in pieces, for as long as `take` returns true. A whole file is streamed, at any size. */
async function walk(
  source: string,
  flags: Flags,
  take: (piece: Uint8Array) => boolean | Promise<boolean>,
): Promise<{ name: string; origin: string; padBits: number }> {
  const { coder, original } = splitSource(source);
  if (isBuiltIn(original) || coder || flags.size !== undefined) {
    const { name, origin, synthetic, bytes, bitLength } = await loadCorpus(source, { ...flags, notice });
    if (isBuiltIn(original)) notice(`Using ${origin}${synthetic ? `, seed ${flags.seed}` : ""}.`);
    for (let at = 0; at < bytes.length && (await take(bytes.subarray(at, at + PIECE_BYTES))); )
      at += PIECE_BYTES;
    return { name, origin, padBits: 8 * bytes.length - bitLength };
  }
  refuseMisspelling(source);
  const stream = await openText(source, { format: flags.format, notice });
  try {
    for await (const chunk of stream.chunks) if (!(await take(chunk))) break;
    return { ...describeFile(source, stream.format), padBits: stream.padBits() };
  } finally {
    await stream.close();
  }
}

async function info(source: string, flags: Flags): Promise<string> {
  const counts = new Float64Array(256);
  const hash = createHash("sha256");
  const { name, origin, padBits } = await walk(source, flags, (piece: Uint8Array): boolean => {
    countBytes(piece, counts);
    hash.update(piece);
    return true;
  });
  const bytes = counts.reduce((sum, count) => sum + count);
  const bits = 8 * bytes - padBits;
  const letters = lettersIn(counts).sort((a, b) => counts[b] - counts[a]);
  const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
  const commonest = letters.slice(0, 5).map((byte) => `${shownByte(byte)} ${percent(counts[byte] / bytes)}`);
  const facts = {
    corpus: name,
    origin,
    size: `${counted(bytes, "byte")}${padBits > 0 ? ` (${counted(bits, "bit")})` : ""}`,
    alphabet: counted(letters.length, "letter"),
    commonest: commonest.join(", "),
    entropy: `${entropyOf(counts).toFixed(3)} bits per byte (order 0)`,
    "zero bits": percent(1 - countOnes(counts) / bits),
    "SHA-256": hash.digest("hex"),
  };
  return `${columns(Object.entries(facts))}\n`;
}

function downloadFor(source: string): Download {
  const name = splitSource(source).original;
  if (!isBuiltIn(name)) refuseMisspelling(name);
  const [download] = builtInNamed(name)?.downloads ?? [];
  if (download !== undefined) return download;
  const cause = isBuiltIn(name)
    ? `${name} is generated, so there is nothing to fetch`
    : `Cannot fetch ${shown(name)}`;
  throw new InputError(
    `${cause}. The real texts are english, dna, proteins (each also :50MB, :100MB) and sotu.`,
  );
}

function textCommand(name: string): Command {
  return new Command(name)
    .addOption(
      new Option("--format <format>", "how to read a file (default: by its content)").choices(TEXT_FORMATS),
    )
    .option("--size <bytes>", "generate this much, or cut a real text to it: 4096, 64KiB, 300MB", byteSize)
    .option("--seed <number>", "the seed of a generated text", wholeNumber(0), DEFAULT_SEED);
}

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  matchbench corpus ${line}`).join("\n")}`;
}

export const command: Command = new Command("corpus")
  .description("fetch a real text, describe a text, or print the bytes that engines see")
  .addHelpText(
    "after",
    `\nBuilt-in corpora:\n${builtInCorpora.map(({ name, about }) => `  ${name.padEnd(14)}${about}`).join("\n")}`,
  )
  .addHelpText(
    "after",
    examples("fetch english:50MB", "info genome.fa.gz", "cat packets --size 1MB > packets.bin"),
  )
  .addCommand(
    new Command("fetch")
      .description("download real texts into the cache, and print their SHA-256 and paths")
      .argument("<name...>", "english, dna, proteins (each also :50MB, :100MB) or sotu")
      .addHelpText("after", "\nMATCHBENCH_CACHE moves the cache, and MATCHBENCH_MIRROR sets a mirror.")
      .addHelpText("after", examples("fetch sotu", "fetch english dna:50MB"))
      .action(async (names: string[]): Promise<void> => {
        for (const download of names.map(downloadFor)) {
          const { path, bytes, sha256 } = await fetchText(download, notice);
          notice(`${download.title} is in the cache: ${counted(bytes, "byte")}.`);
          await print(`${sha256}  ${path}\n`);
        }
      }),
  )
  .addCommand(
    textCommand("info")
      .description("show a text's origin, size, alphabet, entropy and SHA-256")
      .argument("<source...>", "a built-in name, a file, or - for standard input")
      .addHelpText("after", examples("info english capture.pcapng", "info rand:70 --size 500KB"))
      .action(async (sources: string[], flags: Flags): Promise<void> => {
        for (const [i, source] of sources.entries())
          await print((i > 0 ? "\n" : "") + (await info(source, flags)));
      }),
  )
  .addCommand(
    textCommand("cat")
      .description("print the exact bytes that engines see")
      .argument("<source>", "a built-in name, a file, or - for standard input")
      .addHelpText("after", examples("cat reads.fastq.gz | head", "cat dna --size 50MB --seed 7 > dna.txt"))
      .action(async (source: string, flags: Flags): Promise<void> => void (await walk(source, flags, print))),
  );
