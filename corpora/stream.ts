/** A user's file as the text that engines see, of any size, in bounded memory. */
import { InputError } from "../engines/core/errors.js";
import { decoded } from "./read/decoder.js";
import { type Reader, readerFor } from "./read/formats.js";
import { type GzipSize, gzipSizeOf } from "./read/gzip.js";
import { type Chunks, HEAD_BYTES, type Input, openInput, peek } from "./read/input.js";
import { unwrap } from "./read/unwrap.js";
import type { Notice } from "./types.js";
import { shown } from "./wording.js";

export const TEXT_FORMATS: readonly string[] = ["auto", "raw", "text", "fasta", "fastq", "pcap", "bits"];

export interface TextStream {
  /** In words, such as `FASTA in gzip`. */
  readonly format: string;
  readonly upperCased: boolean;
  /** A chunk may be overwritten once the next has been asked for. */
  readonly chunks: AsyncIterable<Uint8Array>;
  /** The unused bits in the last byte, known after the end. */
  padBits(): number;
  /** Set when the text is exactly a regular file's bytes. */
  readonly plainFile?: { readonly path: string; readonly size: number };
  /** Set when the text is exactly what a regular gzip file unpacks to. */
  readonly gzipSize?: GzipSize;
  close(): Promise<void>;
}

/** `source` is a path, or `-` for standard input. The caller closes the stream. */
export async function openText(
  source: string,
  options: { format?: string; notice: Notice },
): Promise<TextStream> {
  const { format = "auto", notice } = options;
  if (!TEXT_FORMATS.includes(format)) {
    throw new InputError(`There is no format ${shown(format)}. Use one of ${TEXT_FORMATS.join(", ")}.`);
  }
  const input = await openInput(source);
  try {
    return await textOf(input, format, notice);
  } catch (error) {
    await input.close();
    throw error;
  }
}

export async function textOf(
  { label, chunks, file, close }: Input,
  format: string,
  notice: Notice,
): Promise<TextStream> {
  const start = await peek(chunks);
  if (start.head.length === 0) throw new InputError(`${label} is empty. Give a file with some text in it.`);
  const content = format === "raw" ? { ...start, wrappers: [] } : await unwrap(start, label);
  const reader: Reader =
    format === "raw" ? { name: "raw bytes" } : readerFor(format, content.head, { label, notice });
  const { decoder, remark } = reader;
  const found = [reader.name, ...content.wrappers].join(" in ");
  notice(`Reading ${label} as ${found}${remark === undefined ? "" : ` (${remark})`}.`);
  // Files under /proc and /sys state a size that is not theirs.
  const sized =
    decoder === undefined && file !== undefined && Math.min(file.size, HEAD_BYTES) === start.head.length;
  return {
    format: found,
    upperCased: reader.upperCased ?? false,
    chunks: refusingEmpty(decoder ? decoded(content.chunks, decoder) : content.chunks, label, found),
    padBits: () => decoder?.padBits ?? 0,
    plainFile: sized && content.wrappers.length === 0 ? { path: file.path, size: file.size } : undefined,
    gzipSize: sized && content.wrappers.join() === "gzip" ? await gzipSizeOf(file, start.head) : undefined,
    close,
  };
}

async function* refusingEmpty(chunks: Chunks, label: string, format: string): Chunks {
  let isEmpty = true;
  for await (const chunk of chunks) {
    if (chunk.length === 0) continue;
    isEmpty = false;
    yield chunk;
  }
  if (isEmpty)
    throw new InputError(`${label} is empty once read as ${format}. Give a file with some text in it.`);
}
