/** UTF-16 with a byte-order mark, read as UTF-8. */
import { InputError } from "../../engines/core/errors.js";
import { type Decoder, hasMagic, orRaw, type Reading } from "./decoder.js";

type Utf16 = "utf-16le" | "utf-16be";

/** Binary data can start with FF FE too, so what follows must be well formed and read like text. */
export function utf16Of(head: Buffer): Utf16 | undefined {
  const encoding = hasMagic(head, "\xff\xfe")
    ? "utf-16le"
    : hasMagic(head, "\xfe\xff")
      ? "utf-16be"
      : undefined;
  if (encoding === undefined) return undefined;
  const text = new TextDecoder(encoding).decode(head, { stream: true });
  // An odd length is a text that was cut off only if something else speaks for text.
  if (head.length % 2 === 1 && !/[ -~]/.test(text)) return undefined;
  // biome-ignore lint/suspicious/noControlCharactersInRegex: tabs, line ends, Ctrl-Z and escapes occur in text
  const foreign = text.replace(/[\t-\r\x1a\x1b\x85]/g, "").match(/[\p{Cc}\p{Cn}\p{Co}\ufffd]/gu) ?? [];
  return foreign.length <= text.length / 100 ? encoding : undefined;
}

/** UTF-32, or UTF-16 without its mark: wide text that is not converted, and so deserves a word. */
export function unconvertedWideText(head: Buffer): string | undefined {
  if (hasMagic(head, "\xff\xfe\0\0") || hasMagic(head, "\0\0\xfe\xff")) return "UTF-32";
  if (head.length < 4) return undefined;
  const ascii = [0, 0];
  for (let i = 0; i + 1 < head.length; i += 2) {
    if (head[i + 1] === 0 && head[i] >= 9 && head[i] < 127) ascii[0]++;
    if (head[i] === 0 && head[i + 1] >= 9 && head[i + 1] < 127) ascii[1]++;
  }
  return Math.max(...ascii) > 0.4 * head.length ? "UTF-16 without a byte-order mark" : undefined;
}

export function utf16Decoder(encoding: Utf16, reading: Reading): Decoder {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const convert = (chunk?: Uint8Array): Uint8Array => {
    try {
      return Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      throw new InputError(
        `${reading.label} starts as UTF-16 but holds half a character. Save it again as UTF-8${orRaw(reading)}.`,
      );
    }
  };
  return { push: convert, end: convert };
}
