/** What a code is, and how a text or a pattern is written in one. */
import type { BitString, Unit } from "../../engines/core/types.js";

/** So that a codeword at any bit offset fits in a 32-bit word. */
export const LONGEST_CODEWORD = 24;

/** The `bits` low bits of `value` stand for the letter or word at byte `at` of the original. */
export type OnCodeword = (at: number, value: number, bits: number) => void;

/** The codewords for one text. Any pattern can be written in them, even with what that text lacks. */
export interface Code {
  spell(text: Uint8Array, onCodeword: OnCodeword): void;
  /** What `decode` needs before the codewords, where it can read this code. */
  readonly header?: Uint8Array;
}

/** A kind of code. */
export interface Coder {
  /** Goes before a corpus's name, with a colon. */
  readonly name: string;
  /** Follows "in", as in "English in a Huffman code". */
  readonly title: string;
  /** Codewords are whole units. */
  readonly unit: Unit;
  /** Throws an `InputError` for a text that does not suit it. */
  codeFor(text: Uint8Array): Code;
  /** For a code of words: whether these bytes of the text are whole words, which are all that it can find. */
  isWhole?(text: Uint8Array, start: number, length: number): boolean;
  /** For a code that writes some letters alike: whether a hit is a match in those letters too. */
  confirms?(text: Uint8Array, start: number, pattern: Uint8Array): boolean;
}

/** `allocate` gives zeroed bytes. */
export function encode(
  code: Code,
  text: Uint8Array,
  allocate: (length: number) => Uint8Array = (length) => new Uint8Array(length),
): BitString {
  let bitLength = 0;
  code.spell(text, (_at, _value, bits) => {
    bitLength += bits;
  });
  const bytes = allocate(Math.ceil(bitLength / 8));
  let length = 0;
  let pending = 0;
  let pendingBits = 0;
  code.spell(text, (_at, value, bits) => {
    pending = (pending << bits) | value;
    for (pendingBits += bits; pendingBits >= 8; pendingBits -= 8)
      bytes[length++] = pending >> (pendingBits - 8);
  });
  if (pendingBits > 0) bytes[length] = pending << (8 - pendingBits);
  return { bytes, bitLength };
}

/** A code with a codeword for each byte. */
export function bytewise(values: ArrayLike<number>, lengths: ArrayLike<number>): Code {
  return {
    spell(text: Uint8Array, onCodeword: OnCodeword): void {
      for (let at = 0; at < text.length; at++) onCodeword(at, values[text[at]], lengths[text[at]]);
    },
  };
}
