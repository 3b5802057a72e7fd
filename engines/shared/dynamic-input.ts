/** Checks on what callers hand to the searches whose patterns change. */
import { InputError, UnsupportedError } from "../core/errors.js";

export function checkBytes(what: string, bytes: Uint8Array): void {
  // Not `instanceof`, which refuses an array from another realm, such as a frame or a test sandbox.
  if (Object.prototype.toString.call(bytes) !== "[object Uint8Array]") {
    throw new InputError(`${what} must be a Uint8Array. For a string, use new TextEncoder().encode(string).`);
  }
}

/** A copy, so that the caller may reuse its array. */
export function ownPattern(pattern: Uint8Array, engine: string, shortest: number): Uint8Array {
  checkBytes("A pattern", pattern);
  if (pattern.length === 0) throw new InputError("The pattern is empty. A pattern needs at least one byte.");
  if (pattern.length < shortest) {
    throw new UnsupportedError(
      `${engine} needs patterns of at least ${shortest} bytes, and one has ${pattern.length}`,
    );
  }
  return new Uint8Array(pattern);
}
