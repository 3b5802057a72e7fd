/** A user's file as the text that engines see, of any size, in bounded memory. */
import { InputError } from "../engines/core/errors.js";
import { framingOf } from "./read/capture-framing.js";
import { decoded, type OnRecord } from "./read/decoder.js";
import { type Reader, readerFor } from "./read/formats.js";
import { type GzipSize, gzipSizeOf } from "./read/gzip.js";
import { type Chunks, HEAD_BYTES, type Input, openInput, peek } from "./read/input.js";
import { withLineRecords } from "./read/lines.js";
import { unwrap } from "./read/unwrap.js";
import { kindOf, type TextKind } from "./text-kind.js";
import type { Notice } from "./types.js";
import { shown } from "./wording.js";

export const TEXT_FORMATS: readonly string[] = ["auto", "raw", "text", "fasta", "fastq", "pcap", "bits"];

export interface TextStream {
  /** In words, such as `FASTA in gzip`. */
  readonly format: string;
  readonly upperCased: boolean;
  readonly kind: TextKind;
  readonly isCapture: boolean;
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

export interface TextOptions {
  readonly format?: string;
  readonly notice: Notice;
  /** Without this, a text with no bytes is refused. */
  readonly mayBeEmpty?: boolean;
  /** Hears of each packet, sequence or line. */
  readonly onRecord?: OnRecord;
  /** Takes its place where only packets matter. */
  readonly onPacket?: OnRecord;
}

/** `source` is a path, or `-` for standard input. The caller closes the stream. */
export async function openText(source: string, options: TextOptions): Promise<TextStream> {
  const { format = "auto" } = options;
  if (!TEXT_FORMATS.includes(format)) {
    throw new InputError(`There is no format ${shown(format)}. Use one of ${TEXT_FORMATS.join(", ")}.`);
  }
  const input = await openInput(source);
  try {
    return await textOf(input, options);
  } catch (error) {
    await input.close();
    throw error;
  }
}

export async function textOf(input: Input, options: TextOptions): Promise<TextStream> {
  const { label, file, close } = input;
  const { format = "auto", notice, mayBeEmpty, onRecord, onPacket } = options;
  const start = await peek(input.chunks);
  if (start.head.length === 0 && !mayBeEmpty)
    throw new InputError(`${label} is empty. Give a file with some text in it.`);
  const content =
    format === "raw" ? { ...start, wrappers: [] } : await unwrap(start, input, { label, notice });
  const reading = { label, notice, onRecord: onRecord ?? (framingOf(content.head) && onPacket) };
  const reader: Reader =
    format === "raw"
      ? { name: "raw bytes" }
      : content.head.length === 0
        ? { name: "an empty text" }
        : readerFor(format, content.head, reading);
  const { decoder, remark, upperCased = false, isCapture = false } = reader;
  const found = [reader.name, ...content.wrappers].join(" in ");
  notice(`Reading ${label} as ${found}${remark === undefined ? "" : ` (${remark})`}.`);
  const plain = onRecord ? withLineRecords(content.chunks, onRecord) : content.chunks;
  const read = decoder ? decoded(content.chunks, decoder) : plain;
  const { head, chunks } = upperCased ? await peek(read) : { head: content.head, chunks: read };
  // Files under /proc and /sys state a size that is not theirs.
  const sized =
    decoder === undefined && file !== undefined && Math.min(file.size, HEAD_BYTES) === start.head.length;
  return {
    format: found,
    upperCased,
    kind: isCapture ? "binary" : kindOf(head, upperCased),
    isCapture,
    chunks: mayBeEmpty ? chunks : refusingEmpty(chunks, label, found),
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
