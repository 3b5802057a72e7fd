/** Takes off what may lie around any format: gzip, and UTF-16. */
import { InputError } from "../../engines/core/errors.js";
import { decoded, type Reading } from "./decoder.js";
import { gunzipped, isGzip } from "./gzip.js";
import { type Chunks, type Input, type Peeked, peek } from "./input.js";
import { toolFor, unpackedBy } from "./tools.js";
import { utf16Decoder, utf16Of } from "./utf16.js";
import { isZip, refuseSeveral, unzipped } from "./zip.js";

/** A packed file can be made to unpack to itself. */
const MAX_DEPTH = 4;

export interface Unwrapped extends Peeked {
  /** Such as `gzip` or `UTF-16`, the innermost first. */
  readonly wrappers: readonly string[];
}

function unpacking(content: Peeked, reading: Reading, stop: AbortSignal): [name: string, Chunks] | undefined {
  const { head, chunks } = content;
  if (isGzip(head)) return ["gzip", gunzipped(content, reading)];
  if (isZip(head)) return ["zip", unzipped(chunks, reading)];
  const tool = toolFor(head);
  return tool && [tool.name, unpackedBy(tool, chunks, reading.label, stop)];
}

/** `start` is the input's, peeked at. */
export async function unwrap(start: Peeked, { file, closed }: Input, reading: Reading): Promise<Unwrapped> {
  const { label } = reading;
  if (file !== undefined && isZip(start.head)) await refuseSeveral(file, reading);
  const wrappers: string[] = [];
  let content = start;
  for (let layer = unpacking(content, reading, closed); layer; layer = unpacking(content, reading, closed)) {
    if (wrappers.unshift(layer[0]) > MAX_DEPTH)
      throw new InputError(`${label} is packed within itself over ${MAX_DEPTH} deep. Unpack it first.`);
    content = await peek(layer[1]);
  }
  const encoding = utf16Of(content.head);
  if (encoding !== undefined) {
    wrappers.unshift("UTF-16");
    content = await peek(decoded(content.chunks, utf16Decoder(encoding, reading)));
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
