/** Generated pattern sets: cut from the text, random, absent from it, or its words. */
import { bitAt, bitsOf } from "../../engines/core/bit-string.js";
import { InputError } from "../../engines/core/errors.js";
import type { BitString, Unit } from "../../engines/core/types.js";
import { below, type Random, seededRandom, shuffled } from "../random.js";
import { counted } from "../wording.js";
import { absentWords } from "./absent.js";

export interface PatternSetOptions {
  readonly source: "text" | "random" | "absent" | "near" | "near-end" | "words";
  readonly unit: Unit;
  /** In the unit. */
  readonly length: number;
  /** With it, the first pattern has `length` and the others are uniform in `length` … `maxLength`. */
  readonly maxLength?: number;
  readonly count: number;
  readonly random: Random;
  /** With it, a pattern is cut only where it is whole words. */
  readonly isWhole?: (text: Uint8Array, start: number, length: number) => boolean;
}

/** A smaller count gives a prefix of a larger one. Equal patterns may occur. */
export function generatePatterns(text: BitString, options: PatternSetOptions): BitString[] {
  const { source, unit, length, maxLength = length, count, random, isWhole } = options;
  if (!(Number.isInteger(length) && Number.isInteger(maxLength) && length >= 1 && maxLength >= length)) {
    throw new InputError(
      `Pattern lengths are whole numbers that rise from at least 1, not ${length} to ${maxLength}.`,
    );
  }
  const available = unit === "bit" ? text.bitLength : text.bytes.length;
  if (source === "words") return drawWords(text.bytes, length, maxLength, count, random);
  const isCut = source !== "random" && source !== "absent";
  if (isCut && maxLength > available) {
    throw new InputError(
      `Cannot cut a pattern of ${counted(maxLength, unit)} from a text of ${counted(available, unit)}. Use shorter patterns or a longer text.`,
    );
  }
  const absent =
    source === "absent" ? absentWords(text, unit, length, count, seededRandom(random())) : undefined;
  const startFor = (m: number): number => {
    const starts = available - m + 1;
    const drawn = below(random, starts);
    for (let step = 0; step < starts; step++)
      if (isWhole?.(text.bytes, (drawn + step) % starts, m) ?? true) return (drawn + step) % starts;
    throw new InputError(
      `No run of whole words in the text has just ${counted(m, "byte")}. Give other lengths, or a file of patterns.`,
    );
  };
  const lettersOf = (index: number, m: number): Uint8Array => {
    if (isCut) {
      const piece = cut(text.bytes, unit, startFor(m), m);
      // In the second half, so that a comparison from the left gets far. The letters a and b change places.
      if (source !== "text")
        piece[m - 1 - (source === "near" ? below(random, Math.ceil(m / 2)) : 0)] ^= unit === "bit" ? 1 : 3;
      return piece;
    }
    const letters = new Uint8Array(m);
    if (absent === undefined) {
      for (let i = 0; i < m; i++) letters[i] = below(random, unit === "bit" ? 2 : 256);
    } else {
      // Whatever starts with an absent word is absent.
      const { words, alphabet } = absent;
      letters.set(words[index]);
      for (let i = words[index].length; i < m; i++) letters[i] = alphabet[below(random, alphabet.length)];
    }
    return letters;
  };
  return Array.from({ length: count }, (_, index) => {
    const m = index === 0 || maxLength === length ? length : length + below(random, maxLength - length + 1);
    return unit === "bit" ? packed(lettersOf(index, m)) : bitsOf(lettersOf(index, m));
  });
}

/** The distinct lower-case words that stand between spaces in the text's first 16 MiB. */
export function wordsOf(text: Uint8Array, shortest: number, longest: number): string[] {
  const start = Buffer.from(text.subarray(0, 2 ** 24)).toString("latin1");
  return [...new Set(start.match(new RegExp(`(?<= )[a-z]{${shortest},${longest}}(?= )`, "g")))];
}

/** Each word is as likely as any other. */
function drawWords(
  text: Uint8Array,
  shortest: number,
  longest: number,
  count: number,
  random: Random,
): BitString[] {
  const words = wordsOf(text, shortest, longest);
  if (words.length < count) {
    throw new InputError(
      `The text has ${counted(words.length, "distinct word")} of ${shortest} to ${longest} letters, and ${count} are wanted. Give a longer text of prose, or a smaller count.`,
    );
  }
  return shuffled(words, random)
    .slice(0, count)
    .map((word) => bitsOf(new TextEncoder().encode(word)));
}

/** One byte for each letter, in ordinary memory. */
function cut(bytes: Uint8Array, unit: Unit, start: number, length: number): Uint8Array {
  if (unit === "byte") return new Uint8Array(bytes.subarray(start, start + length));
  return new Uint8Array(length).map((_, i) => bitAt(bytes, start + i));
}

function packed(bits: Uint8Array): BitString {
  const bytes = new Uint8Array(Math.ceil(bits.length / 8));
  for (let i = 0; i < bits.length; i++) bytes[i >> 3] |= bits[i] << (7 - (i & 7));
  return { bytes, bitLength: bits.length };
}
