/** Takes off what may lie around any format: gzip, and UTF-16. */
import { InputError } from "../../engines/core/errors.js";
import { decoded } from "./decoder.js";
import { gunzipped, isGzip } from "./gzip.js";
import { type Peeked, peek } from "./input.js";
import { utf16Decoder, utf16Of } from "./utf16.js";

/** A gzip file can be made to unpack to itself. */
const MAX_GZIP_DEPTH = 4;

export interface Unwrapped extends Peeked {
  /** The innermost first. */
  readonly wrappers: readonly ("gzip" | "UTF-16")[];
}

export async function unwrap(file: Peeked, label: string): Promise<Unwrapped> {
  const wrappers: ("gzip" | "UTF-16")[] = [];
  let content = file;
  while (isGzip(content.head)) {
    if (wrappers.push("gzip") > MAX_GZIP_DEPTH) {
      throw new InputError(`${label} is gzip within gzip over ${MAX_GZIP_DEPTH} deep. Unpack it first.`);
    }
    content = await peek(gunzipped(content.chunks, label));
  }
  const encoding = utf16Of(content.head);
  if (encoding !== undefined) {
    wrappers.unshift("UTF-16");
    content = await peek(decoded(content.chunks, utf16Decoder(encoding, label)));
  }
  return { ...content, wrappers };
}

export const UTF8_MARK = "\xef\xbb\xbf";

/** The lines of a file's head, without a byte-order mark, blank lines or spaces at their ends. */
export function headLines(head: Buffer): string[] {
  const lines = head
    .toString("latin1")
    .replaceAll(UTF8_MARK, "")
    .split(/[\r\n]+/);
  return lines.map((line) => line.trim()).filter((line) => line !== "");
}
