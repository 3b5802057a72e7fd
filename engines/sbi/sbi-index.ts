/**
 * The index that the variants of SBI share. In the paper's symbols, an index has i bits and is taken from
 * I = ⌈i/8⌉ bytes, samples lie J bytes apart, m is the shortest pattern's length and r their number.
 *
 * Errata: section 3.1 prints I = (i + 1)/8, against section 2.2's (i + 7)/8. The advised i ≥ 16 breaks
 * the paper's own I ≤ m/2 for short patterns, so i is lowered for them. The paper does not say which i of
 * the 8I bits to keep: these are the first I − 1 bytes and the low bits of the last, which in text vary most.
 */
import { InputError } from "../core/errors.js";
import type { Hints, Matcher, Parameter, ParameterValues, Unit } from "../core/types.js";

const MAX_INDEX_BITS = 24;

export const SBI_PARAMETERS: Readonly<Record<string, Parameter>> = {
  i: { about: "bits in an index; by default 16 to 20, by the size of the set", min: 1, max: MAX_INDEX_BITS },
  rho: { about: "compression ratio ρ, which sets i by 2^i = ρn/m", min: 1e-9, max: 1, fractional: true },
};

export interface IndexShape {
  readonly i: number;
  readonly I: number;
  readonly J: number;
  /** The number of indices taken from each pattern: J, or 8J in the bit variant. */
  readonly offsets: number;
}

/** Section 4.1: i is 16, and one more for each of these that the number of indices reaches. */
const LADDER = [20_000, 60_000, 100_000, 300_000];

/** `m` is in whole bytes for the bit variant too. */
export function chooseShape(
  unit: Unit,
  m: number,
  r: number,
  { i, rho }: ParameterValues = {},
  { textLength }: Hints = {},
): IndexShape {
  const widest = Math.min(MAX_INDEX_BITS, 8 * Math.max(1, m >> 1));
  const shapeFor = (wanted: number): IndexShape => {
    const bits = Math.max(1, Math.min(wanted, widest));
    const I = (bits + 7) >> 3;
    const J = unit === "bit" ? m - I : m - I + 1;
    return { i: bits, I, J, offsets: unit === "bit" ? 8 * J : J };
  };
  if (i !== undefined && rho !== undefined)
    throw new InputError("SBI's rho is a way to choose i. Give one or the other.");
  if (i !== undefined) return shapeFor(Number(i));
  // J depends on i in turn, so the ladder is read with the J of its first rung.
  if (rho === undefined)
    return shapeFor(16 + LADDER.filter((rung) => r * shapeFor(16).offsets >= rung).length);
  if (textLength === undefined)
    throw new InputError("SBI's rho needs the text's length, which is not known here. Give i instead.");
  let shape = shapeFor(Math.ceil(Math.log2((Number(rho) * textLength) / m)));
  // Section 2.2 also asks for rJ ≤ 2^i.
  while (shape.i < widest && r * shape.offsets > 2 ** shape.i) shape = shapeFor(shape.i + 1);
  return shape;
}

/** The index of the I bytes that begin `bit` bits, 0 to 7, into byte `at`. */
export function indexAt({ i, I }: IndexShape, bytes: Uint8Array, at: number, bit = 0): number {
  let index = 0;
  for (let j = at + I - 1; j >= at; j--) {
    const byte = bit === 0 ? bytes[j] : (bytes[j] << bit) | (bytes[j + 1] >> (8 - bit));
    index = (index << 8) | (byte & 0xff);
  }
  return index & ((1 << i) - 1);
}

/** What a matcher says of its index. */
export function describeShape({ i, I, J }: IndexShape): Pick<Matcher, "parameters" | "facts"> {
  return { parameters: { i }, facts: { I, J } };
}
