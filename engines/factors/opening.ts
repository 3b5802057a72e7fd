/**
 * The factor engines read a window from right to left, one dependent look-up for each byte. The outcome of
 * the first q steps is worked out beforehand for every q-gram, as EBOM does for two. The windows and shifts
 * stay those of the papers, which q = 1, the published form, follows to the letter; a window may cost up to q − 1 more reads.
 */

import { UnsupportedError } from "../core/errors.js";
import type { Parameter, ParameterValues } from "../core/types.js";
import { byWeight, letterCounts, rankMap } from "../shared/alphabet-maps.js";
import { MappedCoder } from "../shared/coders.js";
import { cacheCost, cheapest, givenOr, range } from "../shared/costs.js";
import { formParameter, isPublished } from "../shared/forms.js";
import { gramOdds, sampleOf } from "../shared/gram-odds.js";
import { joinPrefixes } from "../shared/lengths.js";

const LONGEST_OPENING = 15;
const MOST_ENTRIES = 2 ** 22;

export const openingParameters: Readonly<Record<string, Parameter>> = {
  q: { about: "bytes at the end of a window that are taken in one look-up", min: 1, max: LONGEST_OPENING },
  ...formParameter,
};

export interface Opening {
  /** Gives each q-gram of the patterns' letters a code of its own. A window's last byte weighs most. */
  readonly coder: MappedCoder;
  /** A byte for each letter code. The last may be one that stands for all the bytes in no pattern. */
  readonly letters: readonly number[];
}

/** For windows of `length` bytes. */
export function chooseOpening(
  patterns: readonly Uint8Array[],
  length: number,
  given: ParameterValues,
): Opening {
  if (isPublished(given) && (given.q ?? 1) !== 1)
    throw new UnsupportedError("the published form takes one byte at a time, so q is 1");
  const counts = letterCounts(joinPrefixes(patterns, length));
  const letters = byWeight(counts);
  if (letters.length < 256) letters.push(counts.indexOf(0));
  const sigma = letters.length;
  const sample = sampleOf(patterns);
  const options = givenOr(given.q, range(1, isPublished(given) ? 1 : LONGEST_OPENING))
    .filter((q) => q <= length && sigma ** q <= MOST_ENTRIES)
    .map((q) => {
      const isFactor = gramOdds(sample, q)(patterns.length * (length - q + 1));
      return { q, cost: 0.4 * q + 3 * cacheCost(4 * sigma ** q) + isFactor * (20 - q) };
    });
  const { q } = cheapest(
    options,
    `q = ${given.q} needs patterns that long, and at most 2^22 q-grams; the shortest has ${length} bytes, and there are ${sigma} letters`,
  );
  return { coder: new MappedCoder(q, sigma, rankMap(counts, sigma)), letters };
}

/**
 * Reads every q-gram from right to left. `step` gives the state after one more byte, the `read`th, and
 * `settle` is told the outcome for each range of codes: a state in which the reading ended or died.
 */
export function eachOpening<State>(
  { coder, letters }: Opening,
  root: State,
  step: (state: State, byte: number, read: number) => State,
  isAlive: (state: State) => boolean,
  settle: (state: State, from: number, to: number) => void,
): void {
  const visit = (state: State, read: number, from: number, width: number): void => {
    if (read === coder.q || (read > 0 && !isAlive(state))) {
      settle(state, from, from + width);
      return;
    }
    const part = width / letters.length;
    for (let code = 0; code < letters.length; code++)
      visit(step(state, letters[code], read + 1), read + 1, from + code * part, part);
  };
  visit(root, 0, 0, coder.size);
}
