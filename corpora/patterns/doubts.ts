/** Signs that a pattern is not what was meant. A pattern shows at most one, the first that applies. */
import { isAscii, isUtf8 } from "node:buffer";
import type { TextKind } from "../text-kind.js";
import type { Preparation } from "./folding.js";

export interface Setting extends Preparation {
  readonly text: { readonly kind: TextKind; readonly upperCased: boolean };
  readonly escapes?: boolean;
  /** True for a pattern from the command line, whose spaces and tabs were typed on purpose. */
  readonly isTyped: boolean;
}

/** The cause and the remedy. */
export type Doubt = string;

const DOUBTS = {
  nul: "NUL bytes, as UTF-16 has. Save the whole file as UTF-8, or write binary patterns with --hex",
  control:
    "a tab, a control byte or an invisible character, which is part of the pattern. Remove it, or write it with --escapes",
  encoding:
    "bytes that are not UTF-8, which stay as they are. If the text is UTF-8, save the patterns so too",
  garbled: "letters that were garbled by a wrong encoding. Export the patterns again as UTF-8",
  space: "a space at one end, which is part of the pattern. Remove it if it is not meant",
  escape: "what looks like an escape, but is searched for as it stands. Add --escapes to have it read",
  hex: "what looks like hex, but is searched for as text. Add --hex for the bytes",
  bits: "what looks like bits, but is searched for as text. Add --bits for the bits",
  comment: "what looks like a comment, but is a pattern too. Remove the line if it is not meant",
  header: "what looks like a FASTA header, but is a pattern too. Add --pattern-format fasta if it is one",
  regex:
    "what looks like a regular expression or a wildcard, but is searched for as it stands. Write each string out",
  codes: "IUPAC codes or U, which match only themselves. Add --dna to have them stand for their bases",
  unfolded:
    "letters beyond ASCII, which match only in the case in which they are written, as --ignore-case folds only ASCII letters. Give each case as a pattern",
  noResidue:
    "a character that is no residue, so it cannot occur in a sequence. Remove it, or search the headers too with --format text",
  noBase:
    "a letter that is no base, so it hardly occurs in DNA. Check that these are the right patterns for this text",
} as const;

/** For a text pattern as it was written, with a character for each byte. */
export function doubtOfSpelling(line: Buffer, { text, escapes, isTyped }: Setting): Doubt | undefined {
  const spelled = line.toString("latin1");
  if (/^[G-Zg-z]\w*$/.test(spelled)) return undefined;
  if (spelled.includes("\0")) return DOUBTS.nul;
  if (!isUtf8(line)) return DOUBTS.encoding;
  const written = line.toString();
  if (/[\p{Cc}\u00ad\u200b\u2060\ufeff]/u.test(isTyped ? written.replace(/[\t\n]/g, "") : written))
    return DOUBTS.control;
  if (/\ufffd|[\u00c2\u00c3][\u00a0-\u00bf]|\u00e2\u20ac/.test(written)) return DOUBTS.garbled;
  if (!isTyped && /^\s|\s$/.test(written)) return DOUBTS.space;
  if (!escapes && /\\x[\da-f]{2}|\|[\da-f]{2}( ?[\da-f]{2})*\||\\r\\n|\\[rnt](?![\w.])/i.test(written))
    return DOUBTS.escape;
  const isBinary = text.kind === "binary";
  if (isBinary && /^[01]{8,}$/.test(written)) return DOUBTS.bits;
  const isHex =
    /^(0x)?[\da-f]{2}(,? (0x)?[\da-f]{2}){2,}$/i.test(written) ||
    (isBinary && /^(0x)?([\da-f]{2}){3,}$/i.test(written));
  if (isHex && /\d/.test(written) && (isBinary || /[a-fx]/i.test(written))) return DOUBTS.hex;
  if (!isTyped && /^(#|\/\/) /.test(written)) return DOUBTS.comment;
  if (!isTyped && /^>\w/.test(written)) return DOUBTS.header;
  if (/\.[*+]|^\^\w|\w\$$|\[\w-\w|^\*\.\w/.test(written) || (!escapes && /\\[.dsw](?![a-z])/.test(written)))
    return DOUBTS.regex;
  return undefined;
}

/** For the bytes that engines would get. */
export function doubtOfBytes(bytes: Uint8Array, { text, dna }: Setting): Doubt | undefined {
  if (dna || (text.kind !== "dna" && text.kind !== "residues")) return undefined;
  const letters = Buffer.from(bytes).toString("latin1");
  if (text.upperCased && /[^A-Z*.\n-]/.test(letters)) return DOUBTS.noResidue;
  if (text.kind === "residues" || /^[ACGT\r\n]+$/i.test(letters)) return undefined;
  return /^[ACGTURYSWKMBDHVNI]+$/i.test(letters) ? DOUBTS.codes : DOUBTS.noBase;
}

/** With `--ignore-case`. Chinese and other scripts without case lose nothing. */
export function doubtOfCase(bytes: Uint8Array): Doubt | undefined {
  if (isAscii(bytes) || !isUtf8(bytes)) return undefined;
  const others = Buffer.from(bytes)
    .toString()
    .replace(/[A-Za-z]/g, "");
  return others.toUpperCase() === others.toLowerCase() ? undefined : DOUBTS.unfolded;
}
