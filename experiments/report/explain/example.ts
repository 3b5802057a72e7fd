/** The text and patterns that `explain` works on: as they are written, and as they are shown. */
import { patternOf } from "../../../corpora/patterns/syntax.js";
import { formatBits } from "../../../engines/core/bit-string.js";
import { InputError } from "../../../engines/core/errors.js";
import type { BitString, Unit } from "../../../engines/core/types.js";
import { MOST_TRACED_BYTES } from "../../record/trace.js";
import { plain } from "../plain.js";

export interface Example {
  readonly text: BitString;
  readonly set: readonly BitString[];
}

export const SPELLINGS = ["text", "escapes", "hex", "bits"] as const;
export type Spelling = (typeof SPELLINGS)[number];

/** An example and its engines, as the page's fields hold them. */
export interface Written {
  readonly text: string;
  readonly patterns: readonly string[];
  readonly spelling: Spelling;
  readonly engines: readonly string[];
}

export function refuseLongText(bytes: number): void {
  if (bytes > MOST_TRACED_BYTES)
    throw new InputError(
      `explain takes a text of at most ${MOST_TRACED_BYTES} bytes, and this has ${bytes}. Give a shorter one.`,
    );
}

export function parsed(what: "text" | "pattern", words: string, spelling: Spelling): BitString {
  if (words === "") throw new InputError(`The ${what} is empty. Give at least one character.`);
  const escapes = spelling === "escapes";
  const bits = patternOf(new TextEncoder().encode(words), escapes ? "text" : spelling, escapes);
  if (what === "text") refuseLongText(bits.bytes.length);
  return bits;
}

export function exampleOf({ text, patterns, spelling }: Written): Example {
  if (patterns.length === 0) throw new InputError("Give at least one pattern.");
  return {
    text: parsed("text", text, spelling),
    set: patterns.map((pattern) => parsed("pattern", pattern, spelling)),
  };
}

export const isPrintable = (byte: number): boolean => byte >= 0x20 && byte < 0x7f;
const hexOf = (byte: number): string => byte.toString(16).padStart(2, "0");
const escaped = (byte: number): string =>
  isPrintable(byte) && !"\\|".includes(String.fromCharCode(byte))
    ? String.fromCharCode(byte)
    : `\\x${hexOf(byte)}`;
const decoded = ({ bytes }: BitString): string => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);

const WRITERS: Readonly<Record<Spelling, (bits: BitString) => string>> = {
  text: decoded,
  escapes: ({ bytes }) => Array.from(bytes, escaped).join(""),
  hex: ({ bytes }) => Array.from(bytes, hexOf).join(" "),
  bits: formatBits,
};

/** The reverse of `exampleOf`. Bytes that a field would not hold as text are written with escapes. */
export function writtenOf({ text, set }: Example, wanted: Spelling, engines: readonly string[]): Written {
  const isText = [text, ...set]
    .map(decoded)
    .every((words) => plain(words) === words && !words.includes("\ufffd"));
  const spelling = wanted === "text" && !isText ? "escapes" : wanted;
  return { text: WRITERS[spelling](text), patterns: set.map(WRITERS[spelling]), spelling, engines };
}

export function glyphOf(symbol: number, unit: Unit): string {
  if (unit === "bit") return String(symbol);
  return symbol === 0x20 ? "␣" : isPrintable(symbol) ? String.fromCharCode(symbol) : hexOf(symbol);
}

/** True when some symbol takes two characters to show. */
export const needsHex = (unit: Unit, ...strings: readonly Uint8Array[]): boolean =>
  unit === "byte" && !strings.every((symbols) => symbols.every(isPrintable));

export const glyphsOf = (symbols: Uint8Array, unit: Unit): string =>
  Array.from(symbols, (symbol) => glyphOf(symbol, unit)).join(needsHex(unit, symbols) ? " " : "");
