/** Brings a built-in corpus or a user's file into memory. */
import { existsSync, statSync } from "node:fs";
import { basename } from "node:path";
import { bitsOf } from "../engines/bit-string.js";
import { InputError } from "../engines/errors.js";
import { nearest } from "../engines/nearest.js";
import { allocateText, MAX_TEXT_BYTES, resizeText } from "../engines/text-memory.js";
import type { BitString } from "../engines/types.js";
import { type BuiltIn, builtInCorpora, builtInNamed, stemOf } from "./catalog.js";
import { Dice } from "./generate/dice.js";
import { seededRandom } from "./random.js";
import { openText, type TextStream } from "./stream.js";
import type { Corpus, CorpusOptions } from "./types.js";
import { counted, shown } from "./wording.js";

/** What a generator makes when no size is asked for. */
export const DEFAULT_BYTES = 10_000_000;

/** `source` is a built-in name, a path, or `-` for standard input. */
export async function loadCorpus(source: string, options: CorpusOptions): Promise<Corpus> {
  const { size } = options;
  if (size !== undefined && !(Number.isInteger(size) && size >= 1 && size <= MAX_TEXT_BYTES)) {
    throw new InputError(`A corpus holds from 1 to ${counted(MAX_TEXT_BYTES, "byte")}, not ${size}.`);
  }
  const builtIn = builtInNamed(source);
  if (builtIn === undefined) return loadFile(source, options);
  if (existsSync(source) && !statSync(source).isDirectory()) {
    options.notice(`Using the built-in corpus ${source}. For the file of that name, write ./${source}.`);
  }
  return loadBuiltIn(builtIn, options);
}

async function loadBuiltIn({ name, generator, bytes }: BuiltIn, options: CorpusOptions): Promise<Corpus> {
  if (generator === undefined) {
    throw new InputError(`${name} is not in the cache. Run \`matchbench corpus fetch ${name}\` first.`);
  }
  const text = allocateText(Math.min(options.size ?? bytes ?? DEFAULT_BYTES, bytes ?? MAX_TEXT_BYTES));
  generator.fill(text, new Dice(seededRandom("corpus", generator.key, options.seed)));
  return { ...bitsOf(text), name, origin: generator.origin, synthetic: true, upperCased: false };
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
  const stream = await openText(source, options);
  const name = source === "-" ? "stdin" : basename(source);
  const { cut, ...text } = await collect(stream, name, options.size);
  const origin = `${cut ? "the start of " : ""}${source === "-" ? "standard input" : name} (${stream.format})`;
  return { ...text, name, origin, synthetic: false, upperCased: stream.upperCased };
}

/** Reads up to `size` bytes of a stream into text memory, and closes it. */
async function collect(
  stream: TextStream,
  name: string,
  size?: number,
): Promise<BitString & { cut: boolean }> {
  const tooLarge = new InputError(
    `${shown(name)} holds more than the limit of ${counted(MAX_TEXT_BYTES, "byte")} for a timed corpus. ` +
      "Time a part of it, such as `matchbench corpus cat FILE --size 1GB`; `search` takes any size.",
  );
  try {
    if (size === undefined && (stream.plainFile?.size ?? 0) > MAX_TEXT_BYTES) throw tooLarge;
    let text = allocateText(0);
    let length = 0;
    for await (const chunk of stream.chunks) {
      const part = chunk.subarray(0, (size ?? MAX_TEXT_BYTES) - length);
      if (length + part.length > text.length) {
        // Pages cost nothing until they are written, and growing has a price for each call.
        text = resizeText(text, Math.min(MAX_TEXT_BYTES, 2 * (length + part.length)));
      }
      text.set(part, length);
      length += part.length;
      if (part.length === chunk.length) continue;
      if (size === undefined) throw tooLarge;
      return { ...bitsOf(resizeText(text, length)), cut: true };
    }
    return { bytes: resizeText(text, length), bitLength: 8 * length - stream.padBits(), cut: false };
  } finally {
    await stream.close();
  }
}
