/**
 * Texts that live in a shared `WebAssembly.Memory`, so that workers and SIMD kernels read them without
 * a copy. The memory holds a scratch area for the kernels' tables, then the text, then a spare page
 * that lets a vector load run past the end. Pages that nobody touches cost nothing.
 */
import { InputError } from "./errors.js";

export const PAGE_BYTES = 65536;
const MAX_PAGES = 65536;
export const SCRATCH_BYTES = 128 * 2 ** 20;
/** Keeps every byte offset, and every offset plus a shift, within 31 bits. */
export const MAX_TEXT_BYTES = 2_000_000_000;

const memories = new WeakMap<ArrayBufferLike, WebAssembly.Memory>();

function pagesFor(length: number): number {
  return Math.ceil((SCRATCH_BYTES + length) / PAGE_BYTES) + 1;
}

/** The text of `length` bytes in a memory that `allocateText` made, perhaps on another thread. */
export function textIn(memory: WebAssembly.Memory, length: number): Uint8Array {
  memories.set(memory.buffer, memory);
  return new Uint8Array(memory.buffer, SCRATCH_BYTES, length);
}

/** A zeroed text in a memory of its own. */
export function allocateText(length: number): Uint8Array {
  if (!(Number.isInteger(length) && length >= 0 && length <= MAX_TEXT_BYTES)) {
    throw new InputError(
      `allocateText takes a whole number of bytes from 0 to ${MAX_TEXT_BYTES}, not ${String(length)}.`,
    );
  }
  return textIn(
    new WebAssembly.Memory({ initial: pagesFor(length), maximum: MAX_PAGES, shared: true }),
    length,
  );
}

/** The same text at another length. Nothing is copied. */
export function resizeText(text: Uint8Array, length: number): Uint8Array {
  const memory = memoryOf(text.buffer);
  if (memory === undefined) throw new TypeError("resizeText takes a text from allocateText");
  const missing = pagesFor(length) - memory.buffer.byteLength / PAGE_BYTES;
  if (missing > 0) memory.grow(missing);
  return textIn(memory, length);
}

/** The memory behind a text from `allocateText` or `textIn`. */
export function memoryOf(buffer: ArrayBufferLike): WebAssembly.Memory | undefined {
  return memories.get(buffer);
}
