/** For peers that take strings: each byte becomes one character. */
import { constants } from "node:buffer";
import { UnsupportedError } from "../../engines/core/errors.js";

const strings = new WeakMap<DataView, string>();

export function bufferOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

/** Converted on the first scan of a view, which is a warm-up, and then kept. */
export function stringOf(text: DataView): string {
  if (text.byteLength > constants.MAX_STRING_LENGTH)
    throw new UnsupportedError(`a string holds at most ${constants.MAX_STRING_LENGTH} characters`);
  const string = strings.get(text) ?? bufferOf(text).toString("latin1");
  strings.set(text, string);
  return string;
}

export function keywordsOf(patterns: readonly Uint8Array[]): string[] {
  return patterns.map((pattern) => bufferOf(pattern).toString("latin1"));
}
