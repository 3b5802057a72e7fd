/** Tells FASTA and FASTQ from prose that starts with `>` or `@`, by what the lines under a header hold. */
import { HEAD_BYTES } from "./input.js";
import { headLines } from "./unwrap.js";

const RESIDUES = /^[A-Za-z*.-]+$/;
/** Longer than the words that stand alone on a line of a mail. */
const NO_WORD = 25;

export function sequenceFormatOf(head: Buffer): "fasta" | "fastq" | undefined {
  const lines = headLines(head);
  if (isFastq(lines, head.length === HEAD_BYTES)) return "fastq";
  return isFasta(lines.filter((line) => !/^[;#]/.test(line))) ? "fasta" : undefined;
}

export function isNucleotides(lines: readonly string[]): boolean {
  const letters = lines.join("").replace(/[ \t\d.-]/g, "");
  return letters.length > 0 && letters.replace(/[^ACGTUN]/gi, "").length >= 0.9 * letters.length;
}

/** Bases and ambiguity codes in either case, too long and too rich in bases to be words. */
function isPrimers(lines: readonly string[]): boolean {
  const letters = lines.join("");
  const bases = letters.replace(/[^ACGTUN]/gi, "").length;
  return letters.length >= 8 && bases >= letters.length / 2 && /^[ACGTURYSWKMBDHVN]+$/i.test(letters);
}

function isFasta(lines: readonly string[]): boolean {
  if (!lines[0]?.startsWith(">")) return false;
  const headers = lines.filter((line) => line.startsWith(">"));
  const body = lines.filter((line) => !line.startsWith(">")).map((line) => line.split(">")[0]);
  const letters = body.join("");
  const isUpper = letters === letters.toUpperCase();
  const isQuote = headers.some((header) => /^>[>\s]|^>$/.test(header));
  const isSentence = headers.every((header) => /\s.*[.?!,:]$/.test(header.slice(0, 500)));
  const isName = headers.every((header) => /^>\s?\S*[\d|_]/.test(header));
  if (isNucleotides(body) && (letters.length >= 8 || !(isSentence || (isQuote && !isUpper)))) return true;
  if (isPrimers(body) && !isQuote && !isSentence) return true;
  // A few damaged lines still make it FASTA, so that the reader can name them.
  const clean = body.filter((line) => RESIDUES.test(line));
  if (clean.join("").length < 0.9 * letters.length || !/[a-z]/i.test(letters)) return false;
  if (clean.some((line) => line.replace(/[*.-]/g, "").length >= NO_WORD)) return true;
  if (isSentence) return false;
  return isUpper ? isName || !isQuote : isName && letters === letters.toLowerCase();
}

function isFastq(all: readonly string[], isCut: boolean): boolean {
  // Reads that were trimmed to nothing leave the verdict to the next.
  let first = 0;
  while (all[first]?.startsWith("@") && all[first + 1]?.startsWith("+")) first += 2;
  const lines = all.slice(first);
  if (!lines[0]?.startsWith("@")) return false;
  const plus = lines.findIndex((line) => line.startsWith("+"));
  const sequence = lines.slice(1, plus < 0 ? undefined : plus);
  if (!sequence.every((line) => RESIDUES.test(line))) return false;
  // One long read can fill the head.
  if (plus < 0) return isCut && isNucleotides(sequence);
  if (lines[plus] !== "+" && !lines[0].startsWith(lines[plus].slice(1), 1)) return false;
  const quality = lines.slice(plus + 1, 2 * plus).join("");
  return isNucleotides(sequence) || (quality.length === sequence.join("").length && !quality.includes(" "));
}
