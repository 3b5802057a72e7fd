/** One pattern, as text, hex or bits. */
import { bitsOf, parseBits } from "../engines/core/bit-string.js";
import { InputError } from "../engines/core/errors.js";
import type { BitString } from "../engines/core/types.js";
import { shown } from "./wording.js";

export interface PatternSyntax {
  readonly encoding: "text" | "hex" | "bits";
  /** Upper-cases the letters a to z of a text pattern. Hex and bits stay as they are. */
  readonly upperCase: boolean;
}

/** The pattern that `line` spells, in memory of its own. */
export function patternOf(line: Buffer, { encoding, upperCase }: PatternSyntax): BitString {
  if (encoding === "hex") return parseHex(line.toString());
  if (encoding === "bits") return parseBinary(line.toString());
  const bytes = new Uint8Array(line);
  if (upperCase)
    for (let i = 0; i < bytes.length; i++) if (bytes[i] >= 0x61 && bytes[i] <= 0x7a) bytes[i] -= 0x20;
  return bitsOf(bytes);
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
