/** What a text holds, as far as it bears on which patterns can occur in it. */
import { HEAD_BYTES } from "./read/input.js";
import { isNucleotides } from "./read/sequence-detection.js";

export type TextKind = "dna" | "residues" | "binary" | "text";

/** A plain text shorter than this may be a word that happens to look like DNA. */
const LEAST_PLAIN_BASES = 32;

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the bytes that text does not hold
export const isBinary = (head: string): boolean => /[\0-\x06\x0e-\x19]/.test(head);

/** From the start of the text that engines see. `isSequence` is true for what was FASTA or FASTQ. */
export function kindOf(start: Uint8Array, isSequence: boolean): TextKind {
  const head = Buffer.from(start.subarray(0, HEAD_BYTES)).toString("latin1");
  const lines = head.split(/[\r\n]+/);
  if (isSequence) return isNucleotides(lines) ? "dna" : "residues";
  if (head.length >= LEAST_PLAIN_BASES && /^[A-Za-z\r\n]+$/.test(head) && isNucleotides(lines)) return "dna";
  return isBinary(head) ? "binary" : "text";
}
