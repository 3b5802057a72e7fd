/** Small copies of what a benchmark asks of an engine: patterns of two symbols or more, cut from a long text. */
import type { Unit } from "../../engines/core/types.js";
import { type Below, type Case, latin1, seededBelow } from "../../engines/suite/cases.js";

/** Experiments double the length, and a user's patterns lie between. */
const LENGTHS = [2, 3, 4, 6, 8, 11, 16, 21, 32, 50, 64, 128, 256, 512, 1024, 4096];
const TEXT_LENGTH = 6000;
const WORDS =
  `the of and to in a is that it was for on are as with his they at be this from I have or by one had not
  but what all were when we there can an your which their said if do will each about how up out them then she many
  some so these would other into has more her two like him see time could no make than first been its who now
  people, water. The And It "question" 1984 zero; quickly. just`.split(/\s+/);

type Draw = (length: number, below: Below) => Uint8Array;

const uniform =
  (alphabet: ArrayLike<number>): Draw =>
  (length, below) =>
    Uint8Array.from({ length }, () => alphabet[below(alphabet.length)]);

/** Earlier words are commoner. */
const prose: Draw = (length, below) =>
  latin1(
    Array.from({ length }, () => WORDS[below(1 + below(WORDS.length))])
      .join(" ")
      .slice(0, length),
  );

const TEXTS: Readonly<Record<Unit, Readonly<Record<string, Draw>>>> = {
  byte: {
    "English words": prose,
    DNA: uniform(latin1("ACGT")),
    protein: uniform(latin1("ACDEFGHIKLMNPQRSTVWY")),
    "two letters": uniform(latin1("ab")),
    "random bytes": uniform(Array.from({ length: 256 }, (_, byte) => byte)),
  },
  bit: { "random bits": uniform([0, 1]), "biased bits": uniform([0, 0, 0, 1]) },
};

export interface OrdinaryCase extends Case {
  /** Such as "DNA". */
  readonly kind: string;
}

export function* ordinaryCases(unit: Unit, seed: number): Generator<OrdinaryCase> {
  const below = seededBelow(`ordinary ${seed}`);
  const longest = TEXT_LENGTH + 3 * Math.max(...LENGTHS);
  const texts = Object.entries(TEXTS[unit]).map(([kind, draw]) => ({ kind, whole: draw(longest, below) }));
  for (const m of LENGTHS) {
    for (const { kind, whole } of texts) {
      const text = whole.slice(0, TEXT_LENGTH + 3 * m);
      // Long patterns are slow to build tables for.
      const patterns = Array.from({ length: m > 256 ? 2 : 6 }, () => {
        const start = below(text.length - m + 1);
        return text.slice(start, start + m);
      });
      yield { name: `${kind}, m = ${m}`, kind, text, patterns };
    }
  }
}
