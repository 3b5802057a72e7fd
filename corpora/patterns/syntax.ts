/** One pattern, as text, text with escapes, hex or bits. */
import { bitsOf, parseBits } from "../../engines/core/bit-string.js";
import { InputError } from "../../engines/core/errors.js";
import type { BitString } from "../../engines/core/types.js";
import { shown } from "../wording.js";

export type Encoding = "text" | "hex" | "bits";

/** The pattern that `line` spells, in memory of its own. */
export function patternOf(line: Buffer, encoding: Encoding, escapes: boolean): BitString {
  if (encoding === "hex") return parseHex(line.toString());
  if (encoding === "bits") return parseBinary(line.toString());
  return bitsOf(new Uint8Array(escapes ? unescaped(line.toString("latin1"), ESCAPES) : line));
}

const ESCAPES: Readonly<Record<string, string>> = { r: "\r", n: "\n", t: "\t", "\\": "\\", "|": "|" };

/** Reads `\xNN`, Snort's `|0d 0a|`, and the given escapes. `spelled` has a character for each byte. */
export function unescaped(spelled: string, escapes: Readonly<Record<string, string>>): Buffer {
  const replace = (whole: string, byte?: string, letter?: string, hex?: string): string => {
    if (hex !== undefined || byte !== undefined)
      return Buffer.from(parseHex(byte ?? hex?.replace(/\s/g, "") ?? "").bytes).toString("latin1");
    if (letter !== undefined && Object.hasOwn(escapes, letter)) return escapes[letter];
    throw new InputError(
      whole === "|"
        ? 'A "|" opens hex bytes that no "|" closes. For the character itself, write |7c|.'
        : `"${shown(whole)}" is no escape. For a backslash, write two.`,
    );
  };
  return Buffer.from(spelled.replace(/\\x([\da-fA-F]{2})|\\(.?)|\|([^|]*)\||\|/gs, replace), "latin1");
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
  return bitsOf(new Uint8Array(Buffer.from(groups.join(""), "hex")));
}

function parseBinary(typed: string): BitString {
  const digits = typed.replace(/(?<!\S)0b|\s/gi, "");
  refuseStray(digits, /[^01]/u, "a bit (0 or 1)");
  return parseBits(digits);
}
