/** A user's file as the text that engines see, of any size, in bounded memory. */
import { InputError } from "../engines/errors.js";
import { openInput, peek } from "./read/input.js";
import type { Notice } from "./types.js";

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
  close(): Promise<void>;
}

export async function openText(
  source: string,
  options: { format?: string; notice: Notice },
): Promise<TextStream> {
  const input = await openInput(source);
  try {
    const { head, chunks } = await peek(input.chunks);
    if (head.length === 0) throw new InputError(`${input.label} is empty. Give a file with some text in it.`);
    options.notice(`Reading ${input.label} as raw bytes.`);
    const plainFile = input.file && { path: source, size: input.file.size };
    return {
      format: "raw bytes",
      upperCased: false,
      chunks,
      padBits: () => 0,
      plainFile,
      close: input.close,
    };
  } catch (error) {
    await input.close();
    throw error;
  }
}
