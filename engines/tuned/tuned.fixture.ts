import seedrandom from "seedrandom";
import { expect, vi } from "vitest";
import { bitsOf } from "../core/bit-string.js";
import { allocateText } from "../core/text-memory.js";
import { viewOf } from "../core/view.js";
import { Automaton } from "../shared/automaton.js";
import { expectedTallies } from "../suite/checker.js";
import { emptyTally, tallyInto } from "../suite/tally.js";

const seededRandom = (...keys) => seedrandom(JSON.stringify(keys));
const below = (random, bound) => Math.floor(random() * bound);

/** Seeded, and quick enough for megabytes. Uniform over `letters` byte values from `lowest`. */
export function longText(length, seed, letters = 256, lowest = 0) {
  let state = 1 + below(seededRandom(seed), 2 ** 31);
  const text = new Uint8Array(length);
  for (let i = 0; i < length; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    text[i] = lowest + ((state >>> 8) % letters);
  }
  return text;
}

/** Patterns cut from the text, the first two from its ends, and every fifth with a byte changed. */
export function cutFrom(text, count, shortest, longest = shortest) {
  const random = seededRandom("cut", count, shortest);
  return Array.from({ length: count }, (_, i) => {
    const m = shortest + below(random, longest - shortest + 1);
    const start = [text.length - m, 0][i] ?? below(random, text.length - m);
    const pattern = text.slice(start, start + m);
    if (i % 5 === 4) pattern[below(random, m)] ^= 1;
    return pattern;
  });
}

/** A copy that the kernels read where it lies. */
export function inPlace(text) {
  const copy = allocateText(text.length);
  copy.set(text);
  return copy;
}

export function tallyOf(matcher, text) {
  const tally = emptyTally();
  matcher.scan(viewOf(text), tallyInto(tally, "byte"));
  return tally;
}

export const rightTally = (text, patterns) =>
  expectedTallies(bitsOf(text), [patterns.map(bitsOf)], "byte")[0];

/** Scans and counts, both through the window and in place. */
export function expectRight(matcher, text, patterns) {
  const expected = rightTally(text, patterns);
  for (const copy of [text, inPlace(text)]) {
    expect(tallyOf(matcher, copy)).toEqual(expected);
    expect(matcher.count(viewOf(copy))).toBe(expected.count);
  }
}

/** A function that gives the number of bytes that the fallback has read so far. */
export function watchFallback() {
  const { mock } = vi.spyOn(Automaton.prototype, "run");
  return () => mock.calls.reduce((sum, [, from, to]) => sum + to - from, 0);
}

/** How many candidates the matcher's first pass gives in one scan. */
export function candidatesIn(matcher, text) {
  matcher.count(viewOf(text));
  const { mock } = vi.spyOn((matcher.tuned ?? matcher).scanner.stages[0].filter, "run");
  matcher.count(viewOf(text));
  expect(mock.results.length).toBeGreaterThan(0);
  return mock.results.reduce((sum, { value }) => sum + value, 0);
}
