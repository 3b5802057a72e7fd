/** What the format readers have in common. */
import { InputError } from "../../engines/core/errors.js";
import type { Notice } from "../types.js";
import type { Chunks } from "./input.js";

export const NOTHING: Uint8Array = new Uint8Array(0);

/** Turns a file into a text piece by piece. How the file is cut into chunks never changes the text. */
export interface Decoder {
  /** What it returns may be overwritten by the next call. */
  push(chunk: Uint8Array): Uint8Array;
  end(): Uint8Array;
  /** The unused bits in the last byte. */
  readonly padBits?: number;
}

export interface Reading {
  /** The file's name, for messages. */
  readonly label: string;
  readonly notice: Notice;
  readonly onRecord?: OnRecord;
  /** True for a pattern file, to which `--format` does not apply. */
  readonly isPatterns?: boolean;
}

/** The end of a remedy, for a file that may not be packed or encoded as it seems. */
export function orRaw({ isPatterns }: Reading): string {
  return isPatterns ? "" : ", or take its bytes as they are with --format raw";
}

/**
 * Hears where in the text a record starts, before any of its bytes are handed on. Its name is a sequence's, with
 * a character for each byte, or the number of a frame or a line. `line` is that of a sequence's header.
 */
export type OnRecord = (start: number, name: string | number, line?: number) => void;

export function damagedFile(label: string, format: string, cause: string): InputError {
  return new InputError(
    `${label} is a damaged or cut-off ${format} file (${cause}). Get a whole copy of it.`,
  );
}

export async function* decoded(chunks: Chunks, decoder: Decoder): Chunks {
  for await (const chunk of chunks) {
    const text = decoder.push(chunk);
    if (text.length > 0) yield text;
  }
  const text = decoder.end();
  if (text.length > 0) yield text;
}

/** `buffer` if it holds `length` bytes, else a larger one that starts with its first `keep` bytes. */
export function withRoom(buffer: Uint8Array, length: number, keep: number = 0): Uint8Array {
  if (buffer.length >= length) return buffer;
  const larger = new Uint8Array(Math.max(length, 2 * buffer.length));
  larger.set(buffer.subarray(0, keep));
  return larger;
}

/** Whether `head` holds the Latin-1 string `magic` at `at`. */
export function hasMagic(head: Buffer, magic: string, at: number = 0): boolean {
  return head.toString("latin1", at, at + magic.length) === magic;
}
