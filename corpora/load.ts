/** Brings a built-in corpus or a user's file into memory. */
import { createHash } from "node:crypto";
import { existsSync, statSync } from "node:fs";
import { bitsOf } from "../engines/core/bit-string.js";
import { InputError } from "../engines/core/errors.js";
import { nearest } from "../engines/core/nearest.js";
import { allocateText, MAX_TEXT_BYTES } from "../engines/core/text-memory.js";
import { type BuiltIn, builtInCorpora, builtInNamed, type Download, stemOf } from "./catalog.js";
import { inCode } from "./coded/coded-text.js";
import { splitSource } from "./coded/coders.js";
import { damagedEntry, type Entry, findEntry } from "./download/cache.js";
import { fetchText } from "./download/fetch.js";
import { Dice } from "./generate/dice.js";
import { describeFile, readFileText } from "./load-file.js";
import { seededRandom } from "./random.js";
import type { Corpus, CorpusOptions } from "./types.js";
import { counted, shown } from "./wording.js";

/** What a generator makes when no size is asked for. */
const DEFAULT_BYTES = 10_000_000;

/** `source` is a built-in name, a path, or `-` for standard input, perhaps after a coder's name. */
export async function loadCorpus(source: string, options: CorpusOptions): Promise<Corpus> {
  const { size } = options;
  if (size !== undefined && !(Number.isInteger(size) && size >= 1 && size <= MAX_TEXT_BYTES)) {
    throw new InputError(`A corpus holds from 1 to ${counted(MAX_TEXT_BYTES, "byte")}, not ${size}.`);
  }
  const { coder, original } = splitSource(source);
  if (coder !== undefined) {
    const corpus = await loadCorpus(original, options);
    const { coded, ...naming } = inCode(coder, corpus);
    return { ...corpus, ...naming, ...coded.text };
  }
  const builtIn = builtInNamed(source);
  if (builtIn === undefined) return loadFile(source, options);
  if (existsSync(source) && !statSync(source).isDirectory()) {
    options.notice(`Using the built-in corpus ${source}. For the file of that name, write ./${source}.`);
  }
  return loadBuiltIn(builtIn, options);
}

async function loadBuiltIn(builtIn: BuiltIn, options: CorpusOptions): Promise<Corpus> {
  const { name, downloads, generator, bytes } = builtIn;
  if (options.format !== undefined && options.format !== "auto") {
    options.notice(`--format is for files, and leaves the built-in corpus ${name} as it is.`);
  }
  for (const download of downloads) {
    const entry = options.download ? await fetchText(download, options.notice) : await findEntry(download.id);
    if (entry !== undefined) return { ...(await loadCached(download, entry, options.size)), name };
  }
  if (generator === undefined) {
    throw new InputError(`${name} is not in the cache. Run \`matchbench corpus fetch ${name}\` first.`);
  }
  const text = allocateText(Math.min(options.size ?? bytes ?? DEFAULT_BYTES, bytes ?? MAX_TEXT_BYTES));
  generator.fill(text, new Dice(seededRandom("corpus", generator.key, options.seed)));
  return { ...bitsOf(text), name, origin: generator.origin, synthetic: true, upperCased: false };
}

async function loadCached(download: Download, entry: Entry, size?: number): Promise<Omit<Corpus, "name">> {
  const { text, cut } = await readFileText(entry.path, { size, format: "raw", notice: () => {} });
  if (!cut && createHash("sha256").update(text.bytes).digest("hex") !== entry.sha256)
    throw damagedEntry(download.id);
  const odd = entry.bytes === download.bytes ? "" : `, a copy of ${counted(entry.bytes, "byte")}`;
  return {
    ...text,
    origin: `${cut ? "the start of " : ""}${download.title}${odd}`,
    synthetic: false,
    upperCased: false,
  };
}

/** Refuses a word that names no file and is nearly the name of a built-in corpus. */
export function refuseMisspelling(source: string): void {
  if (!/^[a-z]+\d*(:.*)?$/i.test(source) || existsSync(source)) return;
  const typed = stemOf(source).toLowerCase();
  const names = builtInCorpora.map(({ name }) => name);
  // A name is close if it beats a decoy that is as far from `typed` as a bad typo would be.
  const slips = typed.length > 5 ? 3 : 2;
  const decoy = typed + "#".repeat(slips);
  const stem = nearest(typed, [decoy, ...names.map(stemOf)]);
  const meant = names.find((name) => stemOf(name) === stem);
  if (meant !== undefined)
    throw new InputError(`There is no corpus or file ${shown(source)}. Did you mean ${meant}?`);
}

async function loadFile(source: string, options: CorpusOptions): Promise<Corpus> {
  refuseMisspelling(source);
  const { text, cut, format, upperCased } = await readFileText(source, options);
  const { name, origin } = describeFile(source, format);
  return { ...text, name, origin: cut ? `the start of ${origin}` : origin, synthetic: false, upperCased };
}
