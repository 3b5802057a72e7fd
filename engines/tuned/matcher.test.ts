import { afterEach, describe, expect, test, vi } from "vitest";
import { allocateText } from "../core/text-memory.js";
import { viewOf } from "../core/view.js";
import { Automaton } from "../shared/automaton.js";
import { latin1, suiteCases } from "../suite/cases.js";
import { compiled } from "../suite/suite.fixture.js";
import { AUTO_FILTERS } from "./auto.js";
import { bothNibbles, nibbles } from "./filters/nibbles.js";
import { rareBytes } from "./filters/rare-bytes.js";
import { sampling } from "./filters/sampling.js";
import { shiftOr } from "./filters/shift-or.js";
import { BLOCK_BYTES, TEAM_CHUNK_BYTES } from "./layout.js";
import { TunedMatcher } from "./matcher.js";
import { Scanner } from "./scanning/scanner.js";
import { cutFrom, expectRight, longText, rightTally, tallyOf } from "./tuned.fixture.js";

afterEach(() => vi.restoreAllMocks());

/** A function that gives the number of bytes that the fallback has read so far. */
function watchFallback() {
  const { mock } = vi.spyOn(Automaton.prototype, "run");
  return () => mock.calls.reduce((sum, [, from, to]) => sum + to - from, 0);
}

/** One pass with this filter for the whole set. */
const forced = (propose) => (patterns) => {
  const whole = (group) =>
    group.end - group.first === group.set.distinct.length ? propose(group) : undefined;
  return new TunedMatcher(patterns, { modelled: [whole] }, {});
};
const nth = (propose, i) => (group) => [...propose(group, Infinity)].slice(0, i + 1).at(-1);
/** Three strides and three widths of gram. */
const SHAPES = [0, 1, 2, 3, 4, 5, 6, 7, 8];

test.each([
  ["auto's kernels", (patterns) => new TunedMatcher(patterns, AUTO_FILTERS, {})],
  ["simd", (patterns) => compiled("simd", patterns)],
  ["sampling alone", (patterns) => new TunedMatcher(patterns, { modelled: [sampling] }, {})],
  ["nibbles wherever they can", forced((group) => nibbles(group, Infinity) ?? sampling(group))],
  ["shared bytes wherever there are any", forced((group) => rareBytes(group) ?? sampling(group))],
  ...[0, 1, 2].map((i) => [`both nibbles of ${i + 1} bytes`, forced(nth(bothNibbles, i))]),
  ...SHAPES.map((i) => [`shift-or's shape ${i}`, forced(nth(shiftOr, i))]),
])("%s passes the shared suite in place, between copies of a pattern", (_name, compile) => {
  const memory = allocateText(2 ** 16);
  for (const { name, text, patterns } of suiteCases("byte", 2, 100)) {
    memory.set([...patterns[0], ...text, ...patterns[0]]);
    const view = memory.subarray(patterns[0].length, patterns[0].length + text.length);
    expect(tallyOf(compile(patterns), view), name).toEqual(rightTally(text, patterns));
  }
});

test.each([
  // letters, r, shortest, longest, and the method that the case is there for
  [256, 1, 1, 1, /^rare-bytes k=1/],
  [256, 1, 6, 6, /^rare-bytes k=2/],
  [2, 1, 6, 6, /^rare-bytes k=6/],
  [4, 1, 64, 64, /^sampling q=8 stride=57/],
  [26, 1, 4096, 4096, /^sampling q=\d+ stride=40\d\d/],
  [26, 1, 200_000, 200_000, /^sampling/],
  [26, 10, 4, 4, /^nibbles/],
  [4, 8, 8, 9, /^nibbles k=6/],
  [256, 10, 12, 12, /^sampling q=2 /],
  [256, 3000, 8, 8, /^sampling q=[34] /],
  [4, 5000, 8, 8, /^sampling q=8 stride=1$/],
  [4, 5000, 64, 64, /^sampling q=16/],
  [26, 300, 300, 2000, /^sampling/],
  [26, 2000, 1, 80, /^m>=1 .* \+ m>=/],
])("%i letters, %i patterns of %i to %i bytes", (letters, r, shortest, longest, method) => {
  const text = longText(2 * BLOCK_BYTES + 12_345, "long", letters);
  const patterns = cutFrom(text, r, shortest, longest);
  const fallback = watchFallback();
  const matcher = compiled("auto", patterns, { sample: text, textLength: text.length });
  expect(matcher.parameters.method).toMatch(method);
  expectRight(matcher, text, patterns);
  expect(fallback()).toBe(0);
});

test.each(SHAPES)("shift-or's shape %i finds each match once, across chunks and blocks", (i) => {
  const text = longText(BLOCK_BYTES + 20_001, "teams", 26, 97);
  const atBorders = [TEAM_CHUNK_BYTES, BLOCK_BYTES].flatMap((border) =>
    Array.from({ length: 20 }, (_, j) => text.slice(border - 10 + j, border + j)),
  );
  const patterns = [...cutFrom(text, 500, 7, 30), ...atBorders];
  const fallback = watchFallback();
  expectRight(forced(nth(shiftOr, i))(patterns), text, patterns);
  expect(fallback()).toBe(0);
});

test("a long pattern's team passes nothing that only a short pattern's bytes explain", () => {
  const text = longText(TEAM_CHUNK_BYTES, "weak", 26, 97);
  const matcher = forced(nth(shiftOr, 8))([
    latin1("q"),
    ...cutFrom(longText(9000, "other", 26, 97), 300, 9, 20),
  ]);
  const matches = matcher.count(viewOf(text));
  const { mock } = vi.spyOn(matcher.passes[0].filter, "run");
  matcher.count(viewOf(text));
  expect(mock.results[0].value).toBe(matches);
});

test.each([
  ["q=2 stride=2", 2],
  ["q=3 stride=1", 2],
  ["q=4 stride=1", 3],
])("shift-or with %s tests every byte of a pattern of %i, wherever it lies", (shape, m) => {
  const text = longText(TEAM_CHUNK_BYTES, "edges", 6, 97);
  const matcher = forced((group) => [...shiftOr(group, Infinity)].find(({ label }) => label.endsWith(shape)))(
    cutFrom(text, 4, m),
  );
  const matches = matcher.count(viewOf(text));
  const { mock } = vi.spyOn(matcher.passes[0].filter, "run");
  matcher.count(viewOf(text));
  expect(matches).toBeGreaterThan(100);
  // A byte left untested would pass six times as many. Hashed grams also pass a few strangers.
  expect(mock.results[0].value).toBeLessThan(2.5 * matches);
});

test("patterns of one and two bytes that match often come straight from tables, up to the text's last byte", () => {
  const text = longText(8 * BLOCK_BYTES + 3, "short", 4);
  const patterns = [...cutFrom(text, 6, 1), ...cutFrom(text, 30, 2), ...cutFrom(text, 20, 9)];
  const matcher = compiled("auto", patterns, { sample: text });
  expect(matcher.parameters.method).toMatch(/^m>=1 table \+ m>=2 table \+ m>=9 /);
  for (const cut of [0, 1, 2, 3]) expectRight(matcher, text.subarray(0, BLOCK_BYTES + cut), patterns);
});

test("one pattern is found where blocks with few candidates and with many take turns", () => {
  const text = longText(6 * BLOCK_BYTES, "sparse", 26, 97);
  const pattern = latin1("NEEDLE");
  for (const [from, to, step] of [
    [0, 3, 9973],
    [3, 4, 61],
    [4, 6, 4099],
  ])
    for (let at = from * BLOCK_BYTES; at + 6 <= to * BLOCK_BYTES; at += step) text.set(pattern, at);
  expectRight(compiled("simd", [pattern]), text, [pattern]);
});

test.each([3, 9, 40])("finds patterns of %i bytes at every offset across a block's border", (m) => {
  const text = longText(BLOCK_BYTES + 100, "border", 26);
  const patterns = Array.from({ length: m + 2 }, (_, i) => text.slice(BLOCK_BYTES - i, BLOCK_BYTES - i + m));
  expectRight(compiled("auto", patterns), text, patterns);
  for (const pattern of patterns.slice(0, 3)) expectRight(compiled("simd", [pattern]), text, [pattern]);
});

test("a filter passes few positions besides the matches", () => {
  const text = longText(BLOCK_BYTES, "few", 26);
  for (const [r, m] of [
    [1, 8],
    [10, 4],
    [10, 32],
    [1000, 16],
  ]) {
    const matcher = compiled("auto", cutFrom(longText(10_000, "other", 26), r, m), { sample: text });
    const { mock } = vi.spyOn(matcher.tuned.passes[0].filter, "run");
    matcher.count(viewOf(text));
    expect(mock.results.length).toBeGreaterThan(0);
    expect(mock.results.reduce((sum, { value }) => sum + value, 0)).toBeLessThan(text.length / 200);
  }
});

describe("the plan", () => {
  const text = longText(100_000, "plan", 26, 97);

  test("keeps one short pattern from ruining the stride of the rest", () => {
    const { parameters } = compiled("auto", [...cutFrom(text, 500, 40), latin1("qz")], { sample: text });
    expect(parameters.method).toMatch(/^m>=2 rare-bytes k=2 \+ m>=40 sampling q=8 stride=3\d$/);
  });

  test.each([
    ["takes mixed lengths in one pass", cutFrom(text, 2000, 4, 15), /^shift-or q=\d stride=\d$/],
    [
      "tells another script by both nibbles",
      cutFrom(longText(9999, "other", 26, 193), 2000, 2, 15),
      /^nibbles k=1 both$/,
    ],
    [
      "looks for an ending that all share",
      cutFrom(text, 2000, 4, 15).map((name) => Uint8Array.of(...name, ...latin1(".org"))),
      /^rare-bytes/,
    ],
    [
      "looks for a start that all share",
      cutFrom(text, 2000, 20, 30).map((name) => Uint8Array.of(...latin1("X-"), ...name)),
      /^rare-bytes/,
    ],
  ])("%s", (_, patterns, method) => {
    const matcher = compiled("auto", patterns, { sample: text });
    expect(matcher.parameters.method).toMatch(method);
    const planted = new Uint8Array(Buffer.concat([text, ...patterns.slice(0, 300)]));
    expectRight(matcher, planted, patterns);
  });

  test("is made at the first scan without a sample, and again if that text was tiny", () => {
    const patterns = cutFrom(text, 100, 16);
    const matcher = compiled("auto", patterns);
    expect(matcher.parameters).toEqual({});
    matcher.count(viewOf(new Uint8Array(400)));
    matcher.count(viewOf(text));
    expect(matcher.parameters).toEqual(compiled("auto", patterns, { sample: text }).parameters);
  });

  test("is made again when the first text was unlike the rest, unless the sample was given", () => {
    const patterns = cutFrom(text, 300, 12);
    const zeros = new Uint8Array(50_000);
    const [free, told] = [{}, { sample: zeros }].map((hints) => compiled("auto", patterns, hints));
    for (const matcher of [free, told]) {
      for (const each of [zeros, ...Array(20).fill(text)]) matcher.count(viewOf(each));
    }
    expect(free.parameters).toEqual(compiled("auto", patterns, { sample: text }).parameters);
    expect(told.parameters).toEqual(compiled("auto", patterns, { sample: zeros }).parameters);
    expect(told.parameters).not.toEqual(free.parameters);
  });

  test("indexes the rare end of patterns that share a common beginning", () => {
    const lines = cutFrom(text, 6000, 24).map((tail) =>
      Uint8Array.of(...latin1("https://example.org/some/folder/"), ...tail),
    );
    const log = new Uint8Array(Buffer.concat(lines));
    const patterns = lines.filter((_, i) => i % 3 === 0);
    const fallback = watchFallback();
    expectRight(compiled("auto", patterns, { sample: log }), log, patterns);
    expect(fallback()).toBe(0);
  });

  test("picks the bytes that are rare in the sample", () => {
    const run = new Uint8Array(BLOCK_BYTES * 2).fill(97);
    const fallback = watchFallback();
    expect(compiled("simd", [latin1("aaaaaaabaaaaaaa")]).count(viewOf(run))).toBe(0);
    expect(fallback()).toBe(0);
  });
});

describe("repetitive text", () => {
  const ordinary = longText(16 * BLOCK_BYTES, "periodic", 26, 97);
  const nearMisses = Array.from({ length: 40 }, (_, i) =>
    latin1(`${"ab".repeat(10 + i)}bb${"ab".repeat(10)}`),
  );

  test.each([
    ["simd", [latin1("ab".repeat(100))]],
    ["auto", [...nearMisses, latin1("abab"), latin1("abab"), latin1("bab"), ...cutFrom(ordinary, 20, 12)]],
  ])("%s reads a periodic stretch with the automaton, and then filters again", (engine, patterns) => {
    const text = ordinary.slice();
    Buffer.from(text.buffer).fill("ab", BLOCK_BYTES + 1001, 5 * BLOCK_BYTES);
    const matcher = compiled(engine, patterns, { sample: ordinary });
    const fallback = watchFallback();
    expect(tallyOf(matcher, text)).toEqual(rightTally(text, patterns));
    expect(fallback()).toBeGreaterThan(BLOCK_BYTES);
    expect(fallback()).toBeLessThan(8 * BLOCK_BYTES);
  });

  test("a long run is read once, with few blocks tried and given up", () => {
    const n = 32 * BLOCK_BYTES;
    const blocks = vi.spyOn(Scanner.prototype, "scanBlock");
    const fallback = watchFallback();
    expect(compiled("simd", [new Uint8Array(5000)]).count(viewOf(new Uint8Array(n)))).toBe(n - 4999);
    expect(fallback()).toBeLessThan(1.02 * n);
    expect(blocks.mock.calls.length).toBeLessThan(12);
  });

  test("more matches in a block than the list holds are all reported", () => {
    const patterns = Array.from({ length: 200 }, (_, i) => new Uint8Array(i + 1));
    const matcher = compiled("auto", [...patterns, ...cutFrom(ordinary, 2000, 50)], { sample: ordinary });
    expect(matcher.count(viewOf(new Uint8Array(10_000)))).toBe(200 * 10_001 - (200 * 201) / 2);
  });
});
