/**
 * Matches patterns of IUPAC codes with an engine that knows only exact strings. The engine finds one stretch of each
 * pattern, written out in plain bases, and the whole pattern is then checked at that place.
 */
import { BASES, countExpansions, expansionsOf } from "../../corpora/patterns/dna.js";
import { MAX_PATTERNS } from "../../corpora/patterns/pattern-list.js";
import { counted } from "../../corpora/wording.js";
import { bitsOf } from "../../engines/core/bit-string.js";
import { UnsupportedError } from "../../engines/core/errors.js";
import type { BitString, Matcher, OnMatch } from "../../engines/core/types.js";

/** One more string for the engine is taken to cost as much as checking at every base of a text this long. */
const BASES_PER_STRING = 2 ** 14;
/** A longer stretch would be no rarer in any genome. */
const LONGEST_STRETCH = 32;

const maskOf = (bases: string): number =>
  [...bases].reduce((mask, base) => mask | (1 << "ACGT".indexOf(base)), 0);
/** By byte, a bit for each base that it matches as a code. */
const OF_CODE = Uint8Array.from(BASES, maskOf);
/** And as a letter of the text, in which a code matches nothing. */
const OF_TEXT = OF_CODE.map((mask, byte) => (BASES[byte].length === 1 ? mask : 0));

/** The stretch of at least `least` codes that costs least, in strings to find and in checks on random bases. */
export function stretchOf(codes: Uint8Array, least: number): { from: number; to: number } {
  let best = { from: 0, to: codes.length, cost: Infinity };
  if (countExpansions(codes) === 1) return best;
  for (let from = 0; from < codes.length; from++) {
    let strings = 1;
    let chance = 1;
    for (let to = from + 1; to <= Math.min(codes.length, from + LONGEST_STRETCH); to++) {
      strings *= BASES[codes[to - 1]].length;
      chance *= BASES[codes[to - 1]].length / 4;
      const cost = strings + BASES_PER_STRING * chance;
      if (cost < best.cost && to - from >= Math.min(least, codes.length)) best = { from, to, cost };
    }
  }
  return best;
}

/** `perByte` is 8 where the engine counts bits. */
export function matcherOfCodes(
  patterns: readonly BitString[],
  leastStretch: number,
  perByte: number,
  build: (strings: readonly BitString[]) => Matcher,
): Matcher {
  if (perByte === 1 && patterns.every(({ bytes }) => countExpansions(bytes) === 1)) return build(patterns);
  const stretches = patterns.map(({ bytes }) => {
    const { from, to } = stretchOf(bytes, leastStretch);
    return { from, codes: bytes.subarray(from, to) };
  });
  if (stretches.reduce((sum, { codes }) => sum + countExpansions(codes), 0) > MAX_PATTERNS)
    throw new UnsupportedError(
      `The IUPAC codes need more than the limit of ${counted(MAX_PATTERNS, "exact string")}`,
    );
  const expansions = stretches.map(({ codes }) => expansionsOf(codes));
  const owners = Int32Array.from(expansions.flatMap((strings, pattern) => strings.map(() => pattern)));
  const matcher = build(expansions.flat().map((string) => bitsOf(string)));
  return {
    scan(view: DataView, onMatch: OnMatch, bitLength?: number): void {
      const text = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
      const check = (found: number, string: number): void => {
        const pattern = owners[string];
        const start = found / perByte - stretches[pattern].from;
        if (found % perByte === 0 && occursAt(patterns[pattern].bytes, text, start))
          onMatch(start * perByte, pattern);
      };
      matcher.scan(view, check, bitLength);
    },
  };
}

function occursAt(codes: Uint8Array, text: Uint8Array, start: number): boolean {
  if (start < 0 || start + codes.length > text.length) return false;
  for (let i = 0; i < codes.length; i++)
    if ((OF_CODE[codes[i]] & OF_TEXT[text[start + i]]) === 0) return false;
  return true;
}
