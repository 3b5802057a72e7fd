/** One pattern, as text, text with escapes, hex or bits. The page of `explain` runs this too, with no `Buffer`. */
import { bitsOf, parseBits } from "../../engines/core/bit-string.js";
import { InputError } from "../../engines/core/errors.js";
import type { BitString } from "../../engines/core/types.js";
import { shown } from "../wording.js";

export type Encoding = "text" | "hex" | "bits";

const UTF8 = new TextDecoder();

/** A character for each byte. */
function charactersOf(bytes: Uint8Array): string {
  let characters = "";
  for (const byte of bytes) characters += String.fromCharCode(byte);
  return characters;
}

/** The pattern that `line` spells, in memory of its own. */
export function patternOf(line: Uint8Array, encoding: Encoding, escapes: boolean): BitString {
  if (encoding === "hex") return parseHex(UTF8.decode(line));
  if (encoding === "bits") return parseBinary(UTF8.decode(line));
  return bitsOf(escapes ? unescaped(charactersOf(line)) : new Uint8Array(line));
}

const ESCAPES: Readonly<Record<string, string>> = { r: "\r", n: "\n", t: "\t", "\\": "\\", "|": "|" };

/** Reads `\xNN`, Snort's `|0d 0a|`, and `ESCAPES`. `spelled` has a character for each byte. */
function unescaped(spelled: string): Uint8Array {
  const replace = (whole: string, byte?: string, letter?: string, hex?: string): string => {
    if (hex !== undefined || byte !== undefined)
      return charactersOf(parseHex(byte ?? hex?.replace(/\s/g, "") ?? "").bytes);
    if (letter !== undefined && Object.hasOwn(ESCAPES, letter)) return ESCAPES[letter];
    throw new InputError(
      whole === "|"
        ? 'A "|" opens hex bytes that no "|" closes. For the character itself, write |7c|.'
        : `"${shown(whole)}" is no escape. For a backslash, write two.`,
    );
  };
  const characters = spelled.replace(/\\x([\da-fA-F]{2})|\\(.?)|\|([^|]*)\||\|/gs, replace);
  return new Uint8Array(characters.length).map((_, i) => characters.charCodeAt(i));
}

function refuseStray(digits: string, stray: RegExp, expected: string): void {
  const found = digits.match(stray);
  if (found !== null) throw new InputError(`"${shown(found[0])}" is not ${expected}.`);
  if (digits.trim() === "") throw new InputError(`A pattern needs ${expected}.`);
}

function parseHex(typed: string): BitString {
  const spaced = typed.replace(/0x|\\x|[,:]/gi, " ");
  refuseStray(spaced, /[^\s0-9a-f]/iu, "a hex digit (0 to 9, a to f)");
  const groups = spaced.trim().split(/\s+/);
  const odd = groups.find((group) => group.length % 2 === 1);
  if (odd !== undefined) {
    const quoted = odd.length > 40 ? `${odd.slice(0, 40)}…` : odd;
    throw new InputError(`"${quoted}" has an odd number of hex digits. Write two for each byte.`);
  }
  const digits = groups.join("");
  return bitsOf(
    new Uint8Array(digits.length / 2).map((_, i) => Number.parseInt(digits.slice(2 * i, 2 * i + 2), 16)),
  );
}

function parseBinary(typed: string): BitString {
  const digits = typed.replace(/(?<!\S)0b|\s/gi, "");
  refuseStray(digits, /[^01]/u, "a bit (0 or 1)");
  return parseBits(digits);
}
