import { expect, test } from "vitest";
import { engines } from "../catalog.js";
import { UnsupportedError } from "../core/errors.js";
import { viewOf } from "../core/view.js";
import { xorOfWords } from "../q-grams/two-level-hash.js";
import { letterCounts, quotaMap } from "../shared/alphabet-maps.js";
import { SLICE_BYTES } from "../shared/slices.js";
import { latin1 } from "./cases.js";
import { naiveMatches } from "./naive.js";
import {
  compiled,
  expectSuiteToPass,
  inspectionsPerByte,
  matchesOf,
  randomBytes,
  readsOf,
} from "./suite.fixture.js";
import { randomWords } from "./words.fixture.js";

const published = (id) => `${id}:form=published`;
const TWO_FORMS = engines.filter(({ parameters }) => parameters?.form).map(({ id }) => id);
const bytes = randomBytes(60_000, "bytes");

test.each([...TWO_FORMS, "mag:map=rank:k=4", "smag:k=2:U=8", "sog:q=3", "bg:q=8", "hg:q=3"])(
  "%s, as published, passes the suite",
  (id) => {
    expectSuiteToPass(published(id), { randomCount: 40, mayRefuse: true });
  },
);

test.each(TWO_FORMS)("%s, as published, finds matches across slices", (id) => {
  const text = randomBytes(9 * SLICE_BYTES + 5, "slices", "ab");
  const patterns = randomWords(20, 11, "slices", "ab");
  expect(matchesOf(published(id), text, patterns)).toEqual(naiveMatches(text, patterns));
});

test.each([
  "mag:q=11",
  "mag:k=3",
  "mag:U=2",
  "mag:sigma=21",
  "mag:map=hash",
  "sog:q=4",
  "bg:q=2:bits=12",
  "sbdm:q=2",
  "multibom:q=3",
  "rk-two-level:bits=20",
])("%s is outside the published ranges", (id) => {
  expect(() => compiled(published(id), randomWords(10, 64, "ranges"))).toThrow(UnsupportedError);
});

test.each([
  [10, "abcdefghijklmnopqrstuvwxyz", 2],
  [5000, "abcdefghijklmnopqrstuvwxyz", 3],
  [10, "ACGT", 8],
])("for %i patterns over %s, SOG's q is %i", (r, letters, q) => {
  expect(compiled(published("sog"), randomWords(r, 16, "q", letters)).parameters.q).toBe(q);
});

test.each([
  ["mag:q=4:k=4", 1 / 4],
  ["smag:q=4:k=4", 1],
  ["sog:q=2", 1],
  ["bg:q=2", 2 / 31],
  ["hg:q=2", 2 / 31],
  ["rk-two-level", 32],
])("on random bytes, %s reads %f of the text", (id, share) => {
  expect(inspectionsPerByte(published(id), bytes, randomWords(2, 32, "reads")) / share).toBeCloseTo(1, 1);
});

/** How far the reads had come when the first match was reported. */
function reachAtFirstMatch(name, text, patterns) {
  let furthest = 0;
  let reach = null;
  const view = viewOf(text);
  for (const getter of ["getUint8", "getUint16", "getInt32"]) {
    view[getter] = (at, order) => {
      furthest = Math.max(furthest, at);
      return DataView.prototype[getter].call(view, at, order);
    };
  }
  compiled(name, patterns).scan(view, () => {
    reach ??= furthest;
  });
  return reach;
}

test.each([...["mag:k=1", "sog", "bg", "hg"].map(published), "bsks", "bnaive"])(
  "%s neither codes ahead nor queues its candidates",
  (name) => {
    expect(reachAtFirstMatch(name, bytes, [bytes.slice(100, 132)])).toBeLessThan(220);
  },
);

test("SMAG reads the whole text before its first match", () => {
  expect(reachAtFirstMatch(published("smag"), bytes, [bytes.slice(100, 132)])).toBeGreaterThan(59_980);
});

test("KMP reads a^n twice for a^(m − 1)b, and once for a^m", () => {
  const reads = (pattern) => readsOf("kmp", latin1("a".repeat(1000)), [latin1(pattern)]).bytesRead;
  expect([reads("aaaaaaab"), reads("aaaaaaaa")]).toEqual([2 * 1000 - 7, 1000]);
});

test("the authors' map opens a code at each quota", () => {
  const codes = (text, sigma) =>
    [...latin1("ACGTN")].map((byte) => quotaMap(letterCounts(latin1(text)), sigma)[byte]);
  expect(codes("AAAACCCGGT", 3)).toEqual([0, 0, 1, 1, 2]);
  expect(codes("AAAACCCGGT", 5)).toEqual([0, 1, 2, 3, 4]);
});

test("RK's hash is the XOR of the window's words, the last padded with zeros", () => {
  expect(xorOfWords(viewOf(Uint8Array.of(1, 2, 4, 8, 16, 32)), 0, 6)).toBe(0x08042211);
});
