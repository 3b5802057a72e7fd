/**
 * Texts that live in a shared `WebAssembly.Memory`, so that workers and SIMD kernels read them without
 * a copy. The memory holds a scratch area for the kernels' tables, then the text, then a spare page
 * that lets a vector load run past the end. Pages that nobody touches cost nothing. Where there is no
 * such memory to be had, a text is a plain buffer, which every engine can still read.
 */
import { InputError } from "./errors.js";

export const PAGE_BYTES = 65536;
export const SCRATCH_BYTES = 128 * 2 ** 20;
/** Keeps every byte offset, and every offset plus a shift, within 31 bits. */
export const MAX_TEXT_BYTES = 2_000_000_000;

/** A text as it is sent to another thread. */
export interface SharedText {
  readonly home: WebAssembly.Memory | ArrayBufferLike;
  readonly length: number;
}

const memories = new WeakMap<ArrayBufferLike, WebAssembly.Memory>();

/**
 * V8 does not count a shared memory towards its next collection, so dropped texts would pile up. An ordinary
 * buffer that lives as long as the memory is counted, and costs nothing, since it is never touched.
 */
const ballast = new WeakMap<WebAssembly.Memory, ArrayBuffer>();
const MOST_BALLAST_BYTES = 2 ** 27;

function pagesFor(length: number): number {
  return Math.ceil((SCRATCH_BYTES + length) / PAGE_BYTES) + 1;
}

export function shareText({ buffer, length }: Uint8Array): SharedText {
  return { home: memoryOf(buffer) ?? buffer, length };
}

/** The text that `shareText` described, perhaps on another thread. */
export function textIn({ home, length }: SharedText): Uint8Array {
  if (!("grow" in home && "buffer" in home)) return new Uint8Array(home, 0, length);
  memories.set(home.buffer, home);
  return new Uint8Array(home.buffer, SCRATCH_BYTES, length);
}

/** A zeroed text that `resizeText` can lengthen to `most` bytes without a copy. That much address space is taken. */
export function growableText(length: number, most: number): Uint8Array {
  try {
    const home = new WebAssembly.Memory({ initial: pagesFor(length), maximum: pagesFor(most), shared: true });
    ballast.set(home, new ArrayBuffer(Math.min(length, MOST_BALLAST_BYTES)));
    return textIn({ home, length });
  } catch {
    // WebAssembly is missing, or there is no address space for its guard pages.
  }
  try {
    return new Uint8Array(new (globalThis.SharedArrayBuffer ?? ArrayBuffer)(length));
  } catch {
    throw new InputError(
      `There is no memory for a text of ${length} bytes. Use a shorter one, or raise the limit on memory.`,
    );
  }
}

/** A zeroed text in a memory of its own, which is freed once nothing refers to it. */
export function allocateText(length: number): Uint8Array {
  if (!(Number.isInteger(length) && length >= 0 && length <= MAX_TEXT_BYTES)) {
    throw new InputError(
      `allocateText takes a whole number of bytes from 0 to ${MAX_TEXT_BYTES}, not ${String(length)}.`,
    );
  }
  return growableText(length, length);
}

/** The same text at another length. It is copied only if its memory cannot grow that far. */
export function resizeText(text: Uint8Array, length: number): Uint8Array {
  const { home } = shareText(text);
  try {
    const memory = memoryOf(text.buffer);
    memory?.grow(Math.max(0, pagesFor(length) - memory.buffer.byteLength / PAGE_BYTES));
    return textIn({ home, length });
  } catch {
    const longer = allocateText(length);
    longer.set(text);
    return longer;
  }
}

/** The memory behind a text from `allocateText` or `textIn`. */
export function memoryOf(buffer: ArrayBufferLike): WebAssembly.Memory | undefined {
  return memories.get(buffer);
}
