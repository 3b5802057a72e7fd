/**
 * DNA at two bits a base, as Chen, Ye and Tang propose in section 6 of "A Multipattern Matching Algorithm Using
 * Sampling and Bit Index". Any other byte, such as N or a record's newline, is written as A, and is told apart
 * only when a hit is confirmed.
 */
import { InputError } from "../../engines/core/errors.js";
import { countBytes } from "../statistics.js";
import { bytewise, type Code, type Coder } from "./code.js";

const BASES = [..."ACGT"].map((base) => base.charCodeAt(0));
const VALUES = Uint8Array.from({ length: 256 }, (_, byte) => Math.max(0, BASES.indexOf(byte)));

const isBase = (byte: number): boolean => BASES[VALUES[byte]] === byte;

export const twoBit: Coder = {
  name: "2bit",
  title: "a code of two bits a base",
  unit: "bit",
  codeFor(text: Uint8Array): Code {
    const counts = countBytes(text);
    if (2 * BASES.reduce((sum, base) => sum + counts[base], 0) < text.length) {
      throw new InputError(
        "2bit: is for DNA, and most of this text is not A, C, G or T. Give FASTA or FASTQ, or bases in upper case, or use huffman: instead.",
      );
    }
    return bytewise(VALUES, new Uint8Array(256).fill(2));
  },
  confirms: (text: Uint8Array, start: number, pattern: Uint8Array): boolean =>
    pattern.every((byte, j) => (isBase(byte) && isBase(text[start + j])) || byte === text[start + j]),
};
