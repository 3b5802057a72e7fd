import { expect, test } from "vitest";
import { reversed } from "../shared/trie.js";
import { latin1 } from "../suite/cases.js";
import { randomWords, stringOf, walk } from "../suite/words.fixture.js";
import { buildOracle, suffixStates } from "./factor-oracle.js";

test("the oracle of abbbaab has its known supply links, and accepts aba, which is no factor", () => {
  const oracle = buildOracle([latin1("abbbaab")]);
  expect([...oracle.supply]).toEqual([-1, 0, 0, 2, 3, 1, 1, 2]);
  expect(walk(oracle, latin1("aba"))).toBe(5);
  expect(walk(oracle, latin1("aaa"))).toBe(0);
});

test("the oracle of a set accepts an impostor of full length", () => {
  const oracle = buildOracle(["bac", "cab"].map(latin1).map(reversed));
  expect(oracle.endings.first[walk(oracle, latin1("bab"))]).toBeGreaterThanOrEqual(0);
});

test("the oracle of one word accepts no other word of its length", () => {
  for (const word of randomWords(20, 8, "one", "ab")) {
    const oracle = buildOracle([word]);
    const all = Array.from({ length: 256 }, (_, bits) => word.map((_, i) => 97 + ((bits >> i) & 1)));
    expect(all.filter((other) => walk(oracle, other) !== 0).map(stringOf)).toEqual([stringOf(word)]);
  }
});

test.each([1, 200, undefined])("with %s dense entries, factors are accepted and suffixes marked", (dense) => {
  for (const letters of ["ab", "acgt", undefined]) {
    const words = randomWords(60, 12, "set", letters);
    const oracle = buildOracle(words, dense);
    const marked = suffixStates(oracle);
    for (const word of words)
      for (let i = 0; i < 12; i++) expect(marked[walk(oracle, word.subarray(i))]).toBe(1);
    expect(marked.filter((mark) => mark === 0).length).toBeGreaterThan(oracle.states / 10);
  }
});
