import { InputError } from "./errors.js";
import type { BitString } from "./types.js";

/** Packs a string of 0 and 1. */
export function parseBits(digits: string): BitString {
  const bad = digits.search(/[^01]/);
  if (bad >= 0) {
    throw new InputError(
      `A bit string holds only 0 and 1, but character ${bad + 1} is ${JSON.stringify(digits[bad])}.`,
    );
  }
  const bytes = new Uint8Array(Math.ceil(digits.length / 8));
  for (let i = 0; i < digits.length; i++) if (digits[i] === "1") bytes[i >> 3] |= 0x80 >> (i & 7);
  return { bytes, bitLength: digits.length };
}

/** All the bits of `bytes`, without a copy. */
export function bitsOf(bytes: Uint8Array): BitString {
  return { bytes, bitLength: bytes.length * 8 };
}

/** Right beyond 2^31 bits. */
export function bitAt(bytes: Uint8Array, position: number): number {
  return (bytes[Math.floor(position / 8)] >> (7 - (position & 7))) & 1;
}

/** One byte, 0 or 1, for each bit. */
export function unpackBits(bits: BitString, into: Uint8Array = new Uint8Array(bits.bitLength)): Uint8Array {
  for (let i = 0; i < bits.bitLength; i++) into[i] = bitAt(bits.bytes, i);
  return into;
}

export function formatBits(bits: BitString): string {
  return unpackBits(bits).join("");
}
