/** A file, a pipe or standard input as chunks of bytes. */
import { fstatSync } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { InputError, messageOf } from "../../engines/core/errors.js";
import { shown } from "../wording.js";

/** A chunk may be overwritten once the next has been asked for. */
export type Chunks = AsyncIterable<Uint8Array>;

export const CHUNK_BYTES = 1 << 20;
/** How much of a file decides its format. */
export const HEAD_BYTES = 1 << 16;

export interface Input {
  /** For messages. */
  readonly label: string;
  readonly chunks: Chunks;
  /** Set for a regular file. */
  readonly file?: { readonly path: string; readonly handle: FileHandle; readonly size: number };
  /** Fires on `close`. */
  readonly closed: AbortSignal;
  close(): Promise<void>;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file. Check the path.",
  ENOTDIR: "there is no such file. Check the path.",
  EACCES: "permission denied. Check who may read it.",
  EISDIR: "it is a folder. Name a file in it, or join its files with cat and pipe them to -.",
};

function unreadable(label: string, error: unknown): InputError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? shown(messageOf(error));
  return new InputError(`Cannot read ${label}: ${cause}`);
}

export async function openInput(source: string): Promise<Input> {
  if (source === "") throw new InputError("The file name is empty. Name a file, or - for standard input.");
  // A socket, which is what Node gives a child as its standard input, cannot be opened by name.
  const piped = source === "-" || source === "/dev/stdin";
  const label = piped ? "standard input" : shown(source);
  const closing = new AbortController();
  const ending = (end: () => unknown): Pick<Input, "closed" | "close"> => ({
    closed: closing.signal,
    async close(): Promise<void> {
      closing.abort();
      await end();
    },
  });
  try {
    if (piped) {
      if (fstatSync(0).isDirectory()) throw unreadable(label, { code: "EISDIR" });
      return {
        label,
        chunks: guarded(process.stdin, label),
        ...ending(() => process.stdin.destroy()),
      };
    }
    const handle = await open(source);
    const stats = await handle.stat();
    const file = stats.isFile() ? { path: source, handle, size: stats.size } : undefined;
    return { label, chunks: guarded(chunksOf(handle), label), file, ...ending(() => handle.close()) };
  } catch (error) {
    throw error instanceof InputError ? error : unreadable(label, error);
  }
}

async function* chunksOf(handle: FileHandle): Chunks {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (;;) {
    const { bytesRead } = await handle.read(buffer, 0, CHUNK_BYTES, null);
    if (bytesRead === 0) return;
    yield buffer.subarray(0, bytesRead);
  }
}

async function* guarded(chunks: Chunks, label: string): Chunks {
  try {
    yield* chunks;
  } catch (error) {
    throw unreadable(label, error);
  }
}

export interface Peeked {
  /** As many bytes as were asked for, or all there is, however the bytes arrived. */
  readonly head: Buffer;
  /** Everything, the head included. */
  readonly chunks: Chunks;
}

export async function peek(source: Chunks, bytes: number = HEAD_BYTES): Promise<Peeked> {
  const iterator = source[Symbol.asyncIterator]();
  const taken: Uint8Array[] = [];
  for (let length = 0; length < bytes; ) {
    const next = await iterator.next();
    if (next.done) break;
    taken.push(Buffer.from(next.value));
    length += next.value.length;
  }
  const start = Buffer.concat(taken);
  async function* chunks(): Chunks {
    yield start;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head: start.subarray(0, bytes), chunks: chunks() };
}

/** Throws `tooLarge` in place of the chunk that would pass `maxBytes`. */
export async function* bounded(chunks: Chunks, maxBytes: number, tooLarge: Error): Chunks {
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > maxBytes) throw tooLarge;
    yield chunk;
  }
}
