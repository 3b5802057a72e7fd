/** Reads a file into text memory, within the limit for a timed corpus. */
import { basename } from "node:path";
import { bitsOf } from "../engines/core/bit-string.js";
import { InputError } from "../engines/core/errors.js";
import { growableText, MAX_TEXT_BYTES, resizeText } from "../engines/core/text-memory.js";
import type { BitString } from "../engines/core/types.js";
import { bounded } from "./read/input.js";
import { openText, type TextStream } from "./stream.js";
import type { Corpus, CorpusOptions } from "./types.js";
import { counted, shown } from "./wording.js";

export function describeFile(source: string, format: string): Pick<Corpus, "name" | "origin"> {
  if (source === "-") return { name: "stdin", origin: `standard input (${format})` };
  // What a shell makes of <(command) is only a number.
  if (/^\/(dev|proc\/self)\/fd\/\d+$/.test(source))
    return { name: `pipe-${basename(source)}`, origin: `a pipe (${format})` };
  return { name: basename(source), origin: `${basename(source)} (${format})` };
}

/** `cut` is true when the file goes on past `size`. */
export async function readFileText(
  source: string,
  options: Pick<CorpusOptions, "size" | "format" | "notice">,
): Promise<{ text: BitString; cut: boolean; format: string; upperCased: boolean }> {
  const stream = await openText(source, options);
  try {
    if (options.size === undefined) await refuseEarly(source, stream, options.format);
    const { text, cut } = await collect(stream, options.size ?? MAX_TEXT_BYTES);
    if (cut && options.size === undefined) throw tooLarge(source);
    return { text, cut, format: stream.format, upperCased: stream.upperCased };
  } finally {
    await stream.close();
  }
}

function tooLarge(source: string, evidence: string = ""): InputError {
  return new InputError(
    `${source === "-" ? "Standard input" : shown(source)} holds more than the limit of ${counted(MAX_TEXT_BYTES, "byte")} for a timed corpus${evidence}. ` +
      "Time a part of it, made with `matchbench corpus cat FILE --size 1GB`. `search` takes any size.",
  );
}

/** Refuses a file past the limit without filling memory with it, where its size can be told. */
async function refuseEarly(
  source: string,
  { plainFile, gzipSize }: TextStream,
  format?: string,
): Promise<void> {
  if (plainFile !== undefined && plainFile.size > MAX_TEXT_BYTES) throw tooLarge(source);
  if (gzipSize === undefined) return;
  if (gzipSize.stated > MAX_TEXT_BYTES) throw tooLarge(source, " by its gzip trailer, or else it is cut off");
  if (gzipSize.likely <= MAX_TEXT_BYTES) return;
  const trial = await openText(source, { format, notice: () => {} });
  try {
    for await (const _ of bounded(trial.chunks, MAX_TEXT_BYTES, tooLarge(source)));
  } finally {
    await trial.close();
  }
}

async function collect(stream: TextStream, size: number): Promise<{ text: BitString; cut: boolean }> {
  const most = Math.min(size, stream.plainFile?.size ?? size);
  let bytes = growableText(0, most);
  let length = 0;
  for await (const chunk of stream.chunks) {
    const part = chunk.subarray(0, size - length);
    // Pages cost nothing until they are written, and growing has a price for each call.
    if (length + part.length > bytes.length)
      bytes = resizeText(bytes, Math.max(length + part.length, Math.min(most, 2 * bytes.length)));
    bytes.set(part, length);
    length += part.length;
    if (part.length < chunk.length) return { text: bitsOf(resizeText(bytes, length)), cut: true };
  }
  return { text: { bytes: resizeText(bytes, length), bitLength: 8 * length - stream.padBits() }, cut: false };
}
