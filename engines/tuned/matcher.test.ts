import { afterEach, describe, expect, test, vi } from "vitest";
import { upperCased } from "../core/folding.js";
import { allocateText } from "../core/text-memory.js";
import { viewOf } from "../core/view.js";
import { latin1, suiteCases } from "../suite/cases.js";
import { compiled } from "../suite/suite.fixture.js";
import { auto, PROPOSERS } from "./auto.js";
import { nibbleFilter } from "./filters/nibbles.js";
import { rareBytes } from "./filters/rare-bytes.js";
import { sampling, samplingFilter, samplingRareRows } from "./filters/sampling.js";
import { shapesFor, shiftOrFilter } from "./filters/shift-or.js";
import { shortTable } from "./filters/short.js";
import { BLOCK_BYTES, TEAM_CHUNK_BYTES } from "./layout.js";
import { TunedMatcher } from "./matcher.js";
import { Scanner } from "./scanning/scanner.js";
import {
  candidatesIn,
  cutFrom,
  expectRight,
  inPlace,
  longText,
  rightTally,
  tallyOf,
  watchFallback,
} from "./tuned.fixture.js";

afterEach(() => vi.restoreAllMocks());

/** One pass for the whole set, with the filter that `filterFor` gives, or else by sampling. */
const forced = (filterFor) => (patterns, ignoresCase) => {
  const whole = (group, contest) => {
    const filter = group.end - group.first === group.set.distinct.length && filterFor(group);
    if (filter) contest.enter(filter, 0);
  };
  return new TunedMatcher(patterns, { proposers: [whole, sampling], ignoresCase }, {});
};
const lastOf = (propose) => (group) => {
  const filters = [];
  const enter = (filter) => filters.push(filter) && 0;
  propose(group, { limit: 1e9, enter, tryOut: enter });
  return filters.at(-1);
};
const nibbles = (stride, k, both) => (group) =>
  group.set.lengthAt(0) >= stride && nibbleFilter(group, stride, k, both);
const shiftOr = (stride, i) => (group) => {
  const shape = shapesFor(group, stride).at(i);
  return shape && shiftOrFilter(group, shape);
};
const STRIDES = [1, 2, 4];
/** A shape is named by its place from the end: a pair in a small table, a pair, and grams of three and four bytes. */
const SHIFT_OR = STRIDES.flatMap((stride) =>
  [-1, -2, -3, -4].map((i) => [`shift-or's shape ${i} at stride ${stride}`, forced(shiftOr(stride, i))]),
);
const NIBBLES = STRIDES.flatMap((stride) =>
  [2, 3, 4, 5, 6, -1, -2, -3].map((k) => [
    `${k < 0 ? "both" : "low"} nibbles of ${Math.abs(k)} bytes at stride ${stride}`,
    forced(nibbles(stride, Math.abs(k), k < 0)),
  ]),
);

test.each([
  ["auto's kernels", (patterns) => new TunedMatcher(patterns, { proposers: PROPOSERS }, { textLength: 1e6 })],
  ["simd", (patterns) => compiled("simd", patterns)],
  ["sampling alone", forced(() => undefined)],
  ["sampling on rare rows", forced(lastOf(samplingRareRows))],
  ["shared bytes wherever there are any", forced(lastOf(rareBytes))],
  ...NIBBLES.filter((_, i) => i % 3 === 1),
  ...SHIFT_OR.filter((_, i) => i % 4 !== 1),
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
  [256, 40, 12, 12, /^sampling q=2 /],
  [256, 3000, 12, 12, /^sampling q=[34] /],
  [4, 5000, 8, 8, /^sampling q=8 stride=1$/],
  [4, 5000, 64, 64, /^sampling q=16/],
  [26, 300, 300, 2000, /^sampling/],
  [26, 2000, 1, 80, /^m>=1 .* \+ m>=/],
])("%i letters, %i patterns of %i to %i bytes", (letters, r, shortest, longest, method) => {
  const text = longText(2 * BLOCK_BYTES + 12_345, "long", letters);
  const patterns = cutFrom(text, r, shortest, longest);
  const fallback = watchFallback();
  const matcher = compiled("auto", patterns, { sample: text });
  expect(matcher.parameters.method).toMatch(method);
  expectRight(matcher, text, patterns);
  expect(fallback()).toBe(0);
});

test.each(SHIFT_OR)("%s finds each match once, across chunks and blocks", (_name, compile) => {
  const text = longText(BLOCK_BYTES + 20_001, "teams", 26, 97);
  const atBorders = [TEAM_CHUNK_BYTES, BLOCK_BYTES].flatMap((border) =>
    Array.from({ length: 20 }, (_, j) => text.slice(border - 10 + j, border + j)),
  );
  const patterns = [...cutFrom(text, 500, 7, 30), ...atBorders];
  const fallback = watchFallback();
  expectRight(compile(patterns), text, patterns);
  expect(fallback()).toBe(0);
});

test.each(NIBBLES)(
  "%s find patterns of any length in every phase, across a block's border",
  (_name, compile) => {
    const text = longText(BLOCK_BYTES + 400, "phases");
    const patterns = [4, 9, 30, 300].flatMap((m) =>
      [1, 2, 3, 4].map((back) => text.slice(BLOCK_BYTES - back, BLOCK_BYTES - back + m)),
    );
    const fallback = watchFallback();
    expectRight(compile(patterns), text, patterns);
    expect(fallback()).toBe(0);
  },
);

const sampled = (q, bits, bloom) => (group) => samplingFilter(group.end, { q, stride: 3, bits, bloom });

test.each([
  ["rare bytes of one pattern", forced(lastOf(rareBytes)), 1, 40, 40],
  ["rare bytes of a short pattern", forced(lastOf(rareBytes)), 1, 2, 2],
  ["the table of bytes", forced(lastOf(shortTable)), 6, 1, 1],
  ["the table of pairs", forced(lastOf(shortTable)), 30, 2, 2],
  ["sampled pairs", forced(sampled(2, 16, false)), 5, 4, 40],
  ["sampled grams", forced(sampled(4, 12, false)), 20, 6, 40],
  ["sampled wide grams", forced(sampled(12, 12, true)), 20, 14, 400],
  ...[...SHIFT_OR, ...NIBBLES.slice(-4)].map((named) => [...named, 12, 6, 20]),
])("with %s, letters match in either case, and nothing else does", (_name, compile, r, shortest, longest) => {
  // Letters, their neighbours, and other bytes that differ only in the bit of case.
  const half = longText(3000, "case", 12).map((i) => "aAzZpP@`[{\xc1\xe1".charCodeAt(i));
  const swapped = half.map((byte) => (/[a-z]/i.test(String.fromCharCode(byte)) ? byte ^ 32 : byte));
  const text = Uint8Array.of(...half, ...swapped, ...swapped.map((byte, i) => (i % 23 ? byte : byte ^ 32)));
  const patterns = cutFrom(half, r, shortest, longest).map((pattern) => upperCased(pattern));
  const fallback = watchFallback();
  expect(tallyOf(compile(patterns, true), inPlace(text))).toEqual(rightTally(upperCased(text), patterns));
  expect(fallback()).toBe(0);
});

test("nibbles look at the part of a pattern that the text lacks", () => {
  const text = Buffer.alloc(50_000, "failed to open the file, failed to open the door. ");
  const patterns = ["failed to open the socket", "failed to open the window"].map(latin1);
  expect(candidatesIn(forced(nibbles(2, 4, false))(patterns), text)).toBe(0);
});

test("a long pattern's team passes nothing that only a short pattern's bytes explain", () => {
  const text = longText(TEAM_CHUNK_BYTES, "weak", 26, 97);
  const matcher = forced(shiftOr(1, -2))([
    latin1("q"),
    ...cutFrom(longText(9000, "other", 26, 97), 300, 9, 20),
  ]);
  expect(candidatesIn(matcher, text)).toBe(matcher.count(viewOf(text)));
});

test.each([
  [2, 2, 2],
  [3, 1, 2],
  [4, 1, 3],
])(
  "shift-or with q=%i and stride %i tests every byte of a pattern of %i, wherever it lies",
  (q, stride, m) => {
    const text = longText(TEAM_CHUNK_BYTES, "edges", 6, 97);
    const matcher = forced(shiftOr(stride, -q))(cutFrom(text, 4, m));
    const matches = matcher.count(viewOf(text));
    expect(matches).toBeGreaterThan(100);
    // A byte left untested would pass six times as many. Hashed grams also pass a few strangers.
    expect(candidatesIn(matcher, text)).toBeLessThan(2.5 * matches);
  },
);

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
    expect(candidatesIn(matcher, text)).toBeLessThan(text.length / 200);
  }
});

test("a long pattern is found in place across the borders of long blocks", () => {
  const border = 2 ** 14 * 144;
  const text = longText(border + 9000, "long blocks");
  const patterns = [-150, -17, -1, 0].map((at) => text.slice(border + at, border + at + 159));
  for (const at of [0, text.length - 159]) text.set(patterns[0], at);
  const matcher = forced((group) => samplingFilter(group.end, { q: 16, stride: 144, bits: 14 }))(patterns);
  expectRight(matcher, text, patterns);
  const unaligned = inPlace(text).subarray(3);
  expect(tallyOf(matcher, unaligned)).toEqual(rightTally(unaligned, patterns));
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

  test("the automaton ignores case where the filters do", () => {
    const matcher = auto.compileFolding([latin1("A".repeat(300))], {});
    const fallback = watchFallback();
    expect(matcher.count(viewOf(latin1("aA".repeat(100_000))))).toBe(200_000 - 299);
    expect(fallback()).toBeGreaterThan(BLOCK_BYTES);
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
