/** Sequences as papers, suppliers and spreadsheets write them. Each string has a character for each byte. */
import { HEAD_BYTES } from "../read/input.js";
import { decodedText } from "./quoting.js";

const CODES = /^[ACGTURYSWKMBDHVNI]+$/i;
/** Headings that are spelled in codes alone. */
const HEADING = /^(([a-z]*[DR]NA|[dr]na)s?|[Tt]ags?|ID|[Ii]d)$/;

/** Without spaces of any kind, and without the marks of 5'-ACGT-3'. */
export function bareSequence(written: string): string {
  if (CODES.test(written)) return written;
  const bare = decodedText(written)
    .replace(/[\s\u00ad\u200b\u2060]/g, "")
    .replace(/^5['’′ʹ´][-‐‑–—]?|[-‐‑–—]?3['’′ʹ´]$/g, "");
  return Buffer.from(bare).toString("latin1");
}

function shareOfBases(letters: string): number {
  return letters.replace(/[^ACGTUN]/gi, "").length / letters.length;
}

/** True for what is surely no name and no heading, even if it has a slip that will be refused. */
export function isMeantAsSequence(written: string): boolean {
  const bare = bareSequence(written);
  if (HEADING.test(bare)) return false;
  if (/[ACGTUN]{8}/i.test(bare)) return true;
  if (bare.length < 4) return false;
  // A gene's name, such as gyrA or KRAS, can be all codes.
  if (CODES.test(bare)) return (bare.length >= 6 && bare === bare.toUpperCase()) || shareOfBases(bare) >= 0.5;
  return /^[a-z]+$/i.test(bare) && shareOfBases(bare) >= 0.8;
}

/**
 * Whether the first word of `line` names the sequence after it, as in "fw GACCGT" and "rv AATGCC", or is only its first
 * part, as in "GTG YCA GCM" and "ggatcc ATGAAA".
 */
function opensWithName(line: string): boolean {
  const [first, ...rest] = line.trim().split(/ +/);
  const sequence = rest.join("");
  const word = bareSequence(first);
  if (word === "" || !isMeantAsSequence(sequence)) return false;
  if (!CODES.test(word)) return /[\d_]/.test(word) || shareOfBases(word) < 0.6;
  const differsInCase = /[ryswkmbdhvi]/.test(word) && sequence === sequence.toUpperCase();
  return differsInCase || (rest.length === 1 && shareOfBases(word) < 0.5);
}

/** A list with spaces between its names and its sequences gets a tab there, which makes it a table. */
export function withTabAfterNames(text: string): string {
  const head = text.slice(0, HEAD_BYTES);
  if (/[\t,;]/.test(head.replace(/^#.*/gm, ""))) return text;
  const lines = head.split("\n").filter((line) => /^ *[^ #]/.test(line));
  const hasNames = 2 * lines.filter(opensWithName).length >= lines.length;
  return hasNames ? text.replace(/^ *([^ \n]+) +(?=[^ \n])/gm, "$1\t") : text;
}
