/** Pieces of a pattern file in a message. A string here has a character for each byte. */
import { isUtf8 } from "node:buffer";
import { shown } from "../wording.js";

const MOST_CHARACTERS = 80;
const MOST_LISTED = 8;

/** The letters that the bytes are in UTF-8, or failing that in Latin-1. */
export function decodedText(written: string): string {
  const bytes = Buffer.from(written, "latin1");
  return isUtf8(bytes) ? bytes.toString() : written;
}

/** In quotes, cut short if it is long, and with all that cannot be seen spelled out. */
export function quoted(written: string | Uint8Array): string {
  const bytes = typeof written === "string" ? Buffer.from(written, "latin1") : Buffer.from(written);
  const inHex = (byte: string): string => `\\x${byte.charCodeAt(0).toString(16)}`;
  const text = isUtf8(bytes) ? bytes.toString() : bytes.toString("latin1").replace(/[\x80-\xff]/g, inHex);
  return `"${shown(text.slice(0, MOST_CHARACTERS))}${text.length > MOST_CHARACTERS ? "…" : ""}"`;
}

export function quotedList(items: readonly (string | Uint8Array)[]): string {
  const listed = items.slice(0, MOST_LISTED).map(quoted).join(", ") || "empty";
  return items.length > MOST_LISTED ? `${listed} and ${items.length - MOST_LISTED} more` : listed;
}
