/** Searches a plain file, or a part of one, reading it straight into the window. */
import { closeSync, openSync, readSync } from "node:fs";
import { shown } from "../../corpora/wording.js";
import { InputError } from "../../engines/core/errors.js";
import type { Found, PlainFile } from "./job.js";
import type { SearchWindow } from "./window.js";

const SAMPLE_PIECES = 64;
const SAMPLE_PIECE_BYTES = 1024;

/** The sample is drawn from the whole file, whose start may be a header. */
export function sampleFile(path: string, size: number): PlainFile {
  const pieces = Math.min(SAMPLE_PIECES, Math.ceil(size / SAMPLE_PIECE_BYTES));
  const sample = new Uint8Array(Math.min(size, pieces * SAMPLE_PIECE_BYTES));
  const descriptor = openSync(path, "r");
  try {
    for (let piece = 0; piece < pieces; piece++) {
      const into = sample.subarray(piece * SAMPLE_PIECE_BYTES, (piece + 1) * SAMPLE_PIECE_BYTES);
      readSync(descriptor, into, 0, into.length, Math.floor((piece * size) / pieces));
    }
  } finally {
    closeSync(descriptor);
  }
  return { path, size, hints: { textLength: size, sample } };
}

/** The matches that start in the bytes [from, to), a whole number of spans unless the file ends there. */
export function* searchFile(
  window: SearchWindow,
  { path, size }: PlainFile,
  from: number,
  to: number,
): Generator<Found> {
  const descriptor = openSync(path, "r");
  try {
    for (let origin = from; origin < to; origin += window.span) {
      const length = Math.min(window.bytes.length, size - origin);
      for (let filled = 0; filled < length; ) {
        const read = readSync(descriptor, window.bytes, filled, length - filled, origin + filled);
        if (read === 0)
          throw new InputError(`${shown(path)} got shorter while it was searched. Search it again.`);
        filled += read;
      }
      yield* window.search(origin, 8 * length);
    }
  } finally {
    closeSync(descriptor);
  }
}
