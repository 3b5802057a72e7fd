/** DNA patterns: IUPAC's codes, and the other strand. */
import { InputError } from "../../engines/core/errors.js";
import { shownByte } from "../wording.js";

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
const [INOSINE, ANY] = Buffer.from("IN");

/** By byte: the bases that it stands for, of which there are none if it is no code. */
export const BASES: readonly string[] = Array.from(
  { length: 256 },
  (_, byte) => CODES[String.fromCharCode(byte)] ?? "",
);
const COMPLEMENT = new Uint8Array(256).map(
  (_, byte) => "TGCAYRMKVHDB".codePointAt("ACGTRYKMBDHV".indexOf(String.fromCharCode(byte))) ?? byte,
);

export function reverseComplement(codes: Uint8Array): Uint8Array {
  return codes.map((_, i) => COMPLEMENT[codes[codes.length - 1 - i]]);
}

/** The codes of a folded pattern. Inosine pairs with every base, and so becomes N. */
export function codesOf(pattern: Uint8Array): Uint8Array {
  return pattern.map((byte) => {
    if (byte === INOSINE) return ANY;
    if (BASES[byte].length > 0) return byte;
    throw new InputError(
      `${shownByte(byte)} is neither a base nor an IUPAC code. Mend the pattern, or leave out --dna.`,
    );
  });
}

/** How many plain sequences the codes stand for. It may be Infinity. */
export function countExpansions(codes: Uint8Array): number {
  return codes.reduce((product, code) => product * BASES[code].length, 1);
}

/** Those sequences. The caller has counted them. */
export function expansionsOf(codes: Uint8Array): Uint8Array[] {
  const open = [...codes.keys()].filter((at) => BASES[codes[at]].length > 1);
  return Array.from({ length: countExpansions(codes) }, (_, number) => {
    const sequence = new Uint8Array(codes);
    let rest = number;
    for (const at of open) {
      const bases = BASES[codes[at]];
      sequence[at] = bases.charCodeAt(rest % bases.length);
      rest = Math.floor(rest / bases.length);
    }
    return sequence;
  });
}
