/** How the set engines other than SBI and ConPair read, and what only a long text or a large set can show. */
import { expect, test } from "vitest";
import { UnsupportedError } from "../core/errors.js";
import { viewOf } from "../core/view.js";
import { SLICE_BYTES } from "../shared/slices.js";
import { latin1 } from "./cases.js";
import { naiveMatches } from "./naive.js";
import { compiled, expectSuiteToPass, inspectionsPerByte, randomBytes } from "./suite.fixture.js";
import { randomWords } from "./words.fixture.js";

const TRIES = ["ac-bm", "commentz-walter", "set-horspool"];
const GRAMS = ["sog", "bg", "hg", "wu-manber"];
const FACTORS = ["sbom", "multibom", "multibsom", "sbdm"];
const ALL = [...TRIES, ...GRAMS, ...FACTORS, "aho-corasick", "rk-two-level", "mag", "smag", "faoso"];

const bytes = randomBytes(60_000, "bytes");
const dna = randomBytes(60_000, "dna", "ACGT");
const primers = randomWords(300, 48, "primers", "ACGT");

function matchesOf(matcher, text, meanwhile = () => {}) {
  const found = [];
  matcher.scan(viewOf(text), (start, pattern) => meanwhile(found.push({ start, pattern })));
  return found.sort((a, b) => a.start - b.start || a.pattern - b.pattern);
}

test.each([
  ...GRAMS.flatMap((id) => [`${id}:q=2:bits=5`, `${id}:q=7`]),
  ...FACTORS.map((id) => `${id}:q=1`),
  "multibsom:q=2",
  "rk-two-level:bits=16",
  "rk-two-level:hash=polynomial",
])("%s passes the shared suite", (name) => expectSuiteToPass(name, { randomCount: 20, mayRefuse: true }));

test.each(TRIES)("%s skips with a few long patterns", (id) => {
  expect(inspectionsPerByte(id, bytes, randomWords(4, 32, "few"))).toBeLessThan(0.05);
});

test.each([
  ["aho-corasick", 1, 1],
  ["sog", 1, 1.02],
  ["rk-two-level:hash=polynomial", 1.99, 2.01],
  // Four letters leave the XOR of words few values, so some windows are verified in vain.
  ["rk-two-level", 2.01, 2.5],
  ["bg", 0.1, 0.45],
  ["hg", 0.1, 0.45],
  ["wu-manber", 0.1, 0.45],
  ["sbom", 0.1, 0.3],
  ["sbdm", 0.1, 0.25],
  ["multibom", 0.1, 0.55],
  ["multibsom", 0.1, 0.45],
  ["mag", 0.1, 0.45],
])("with 300 patterns on random DNA, %s reads %d to %d of the text", (id, least, most) => {
  const reads = inspectionsPerByte(id, dna, primers);
  expect(reads).toBeGreaterThanOrEqual(least);
  expect(reads).toBeLessThanOrEqual(most);
});

test("BG's window holds 64 q-grams, across both words of its state", () => {
  expect(inspectionsPerByte("bg:q=4:bits=20", bytes, randomWords(2, 100, "long"))).toBeCloseTo(4 / 64, 3);
});

test("the suffix oracle saves reads", () => {
  const reads = (id) => inspectionsPerByte(`${id}:q=1`, dna, primers);
  expect(reads("multibsom")).toBeLessThan(0.9 * reads("multibom"));
});

test.each(["multibom", "multibsom", "multibom:q=1", "multibsom:q=3"])(
  "%s never reads more than 2n",
  (name) => {
    const run = "a".repeat(31);
    const hostile = [
      ["a".repeat(3000), [`${run}a`]],
      ["a".repeat(3000), [`b${run}`, `${run}b`]],
      [`${run}c`.repeat(100), [`${run}b`, `b${run}${run}`]],
      ["ab".repeat(1500), [`${"ab".repeat(10)}c`, `c${"ba".repeat(20)}`]],
    ].map(([text, patterns]) => [latin1(text), patterns.map(latin1)]);
    hostile.push([randomBytes(3000, "bits", "ab"), randomWords(200, (i) => 8 + (i % 5), "dense", "ab")]);
    for (const [text, patterns] of hostile)
      expect(inspectionsPerByte(name, text, patterns)).toBeLessThanOrEqual(2);
    expect(inspectionsPerByte("sbom", ...hostile[1])).toBeGreaterThan(20);
  },
);

const periodic = latin1("abaab".repeat(SLICE_BYTES / 2));
const dense = [3, 0, 1, 2, 4].map((from, i) => periodic.slice(from, from + 20 + i));
const everywhere = naiveMatches(periodic, dense);

test.each(ALL)("%s finds a match at every start across slices, while its callback scans too", (id) => {
  const matcher = compiled(id, dense);
  matchesOf(matcher, periodic);
  const scanAgain = (count) => count % 10_000 === 1 && matchesOf(matcher, periodic.subarray(1, 500));
  expect(JSON.stringify(matchesOf(matcher, periodic, scanAgain))).toBe(JSON.stringify(everywhere));
  expect(matcher.tableBytes).toBeGreaterThan(0);
});

const many = Array.from({ length: 1500 }, (_, i) => bytes.slice(7 * i, 7 * i + 32));
const planted = many.map((_, pattern) => ({ start: 7 * pattern, pattern }));

test.each(ALL.filter((id) => id !== "faoso"))(
  "%s takes a set that outgrows the full transition table",
  (id) => {
    expect(matchesOf(compiled(id, many), bytes)).toEqual(planted);
  },
);

test.each([
  ["bg:q=9", /at least q = 9 bytes, and one has 8/],
  ["sbom:q=9", /the shortest has 8 bytes/],
  ["sbdm:q=8", /at most 2\^22 q-grams/],
])("%s is refused with the reason", (name, reason) => {
  const build = () => compiled(name, randomWords(5, 8, "short"));
  expect(build).toThrow(UnsupportedError);
  expect(build).toThrow(reason);
});
