/** The inputs of the shared suite, which the tests and `verify` both run. */
import seedrandom from "seedrandom";
import { bitsOf, unpackBits } from "../core/bit-string.js";
import type { Unit } from "../core/types.js";
import { namedCases } from "./named-cases.js";

/** One symbol per element: a byte, or for a bit engine a bit. */
export interface Case {
  readonly name: string;
  readonly text: Uint8Array;
  readonly patterns: readonly Uint8Array[];
}

/** On both sides of every word size, and beyond them all. */
const EDGE_LENGTHS = [
  1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 15, 16, 17, 23, 24, 25, 31, 32, 33, 47, 63, 64, 65, 127, 128, 129, 255, 256,
  257, 1000,
];
/** Bit texts draw from a list too, in which a repeated value biases them. */
const ALPHABETS: Readonly<Record<Unit, readonly (readonly number[])[]>> = {
  byte: [[0x61], [0x00, 0xff], [0x41, 0x43, 0x47, 0x54], Array.from({ length: 256 }, (_, byte) => byte)],
  bit: [[0], [1], [0, 1], [0, 0, 0, 0, 1]],
};

export type Below = (bound: number) => number;

export function seededBelow(seed: string): Below {
  const random = seedrandom(seed);
  return (bound) => Math.floor(random() * bound);
}

export function latin1(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/** The readable symbols, plainest first. */
export const LETTERS: readonly number[] = [
  ...latin1("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"),
];

/** Each symbol once, in the order in which the patterns and then the text have them. */
export function symbolsIn({ text, patterns }: Case): number[] {
  const used = new Set<number>();
  for (const symbols of [...patterns, text]) for (const symbol of symbols) used.add(symbol);
  return [...used];
}

export function renamed({ name, text, patterns }: Case, rename: (symbol: number) => number): Case {
  return { name, text: text.map(rename), patterns: patterns.map((pattern) => pattern.map(rename)) };
}

/** The named cases, every edge length over every alphabet, then `randomCount` seeded cases. */
export function* suiteCases(unit: Unit, seed: number, randomCount: number): Generator<Case> {
  const symbols = (text: string): Uint8Array =>
    unit === "bit" ? unpackBits(bitsOf(latin1(text))) : latin1(text);
  for (const { name, text, patterns } of namedCases)
    yield { name, text: symbols(text), patterns: patterns.map(symbols) };
  yield { name: "empty text", text: symbols(""), patterns: [symbols("a pattern")] };

  const below = seededBelow(`suite ${seed}`);
  for (const alphabet of ALPHABETS[unit]) {
    for (const m of EDGE_LENGTHS) {
      yield { name: `one pattern, m = ${m}`, ...drawCase(below, alphabet, [m]) };
      yield {
        name: `mixed set, shortest m = ${m}`,
        ...drawCase(below, alphabet, [m + below(40), m, m + 1, m, 2 * m]),
      };
    }
  }
  for (let i = 0; i < randomCount; i++) {
    const shortest = 1 + below([4, 20, 80][below(3)]);
    const spread = [1, 4, 60][below(3)];
    const lengths = Array.from({ length: 1 + below([1, 6, 40][below(3)]) }, () => shortest + below(spread));
    yield { name: `random case ${i}`, ...drawCase(below, ALPHABETS[unit][below(4)], lengths) };
  }
}

/** Patterns are cut from both ends of the text and from within; some then lose a symbol or are repeated. */
function drawCase(below: Below, alphabet: readonly number[], lengths: readonly number[]): Omit<Case, "name"> {
  const letter = (): number => alphabet[below(alphabet.length)];
  const text = Uint8Array.from({ length: 2 * Math.max(...lengths) + below(300) }, letter);
  if (below(3) === 0) {
    const period = 1 + below(12);
    for (let i = period; i < text.length; i++) if (below(50) > 0) text[i] = text[i - period];
  }
  const m = lengths[0];
  text.copyWithin(text.length - m, 0, m);
  if (text.length >= 3 * m) {
    // A near miss, for engines that compare only part of a pattern.
    const at = m + below(text.length - 3 * m + 1);
    text.copyWithin(at, 0, m);
    text[at + [0, m - 1, below(m)][below(3)]] = letter();
  }
  const patterns = lengths.map((length, index) => {
    const start =
      index === 0 ? 0 : [0, text.length - length, below(text.length - length + 1)][Math.min(2, below(6))];
    const pattern = text.slice(start, start + length);
    if (index > 0 && below(3) === 0) pattern[[0, length - 1, below(length)][below(3)]] = letter();
    return pattern;
  });
  if (patterns.length > 1 && below(2) === 0) patterns.push(patterns[below(patterns.length)].slice());
  return { text, patterns };
}
