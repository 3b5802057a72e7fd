/** DNA patterns: IUPAC's codes, and the other strand. */
import { InputError } from "../../engines/core/errors.js";
import { counted, shownByte } from "../wording.js";

/** The plain sequences that one pattern may stand for, on one strand. */
export const MOST_EXPANSIONS = 65_536;

const CODES: Readonly<Record<string, string>> = {
  A: "A",
  C: "C",
  G: "G",
  T: "T",
  R: "AG",
  Y: "CT",
  S: "CG",
  W: "AT",
  K: "GT",
  M: "AC",
  B: "CGT",
  D: "AGT",
  H: "ACT",
  V: "ACG",
  N: "ACGT",
};
const BASES = new Map(Object.entries(CODES).map(([code, bases]) => [code.charCodeAt(0), Buffer.from(bases)]));
const COMPLEMENT = new Uint8Array(256).map(
  (_, byte) => Buffer.from("TGCA")["ACGT".indexOf(String.fromCharCode(byte))] ?? byte,
);

export function reverseComplement(bases: Uint8Array): Uint8Array {
  return bases.map((_, i) => COMPLEMENT[bases[bases.length - 1 - i]]);
}

/** Every sequence of bases that a folded pattern stands for. */
export function expansionsOf(pattern: Uint8Array): Uint8Array[] {
  const choices = Array.from(pattern, (code) => {
    const bases = BASES.get(code);
    if (bases) return bases;
    throw new InputError(
      `${shownByte(code)} is neither a base nor an IUPAC code. Mend the pattern, or leave out --dna.`,
    );
  });
  const count = choices.reduce((product, { length }) => product * length, 1);
  if (count > MOST_EXPANSIONS) {
    throw new InputError(
      `Its IUPAC codes stand for more than the limit of ${counted(MOST_EXPANSIONS, "sequence")}. Search for a part of it with fewer codes.`,
    );
  }
  return Array.from({ length: count }, (_, number) => {
    let rest = number;
    return Uint8Array.from(choices, (bases) => {
      const base = bases[rest % bases.length];
      rest = Math.floor(rest / bases.length);
      return base;
    });
  });
}
