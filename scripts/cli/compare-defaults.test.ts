import { expect, test } from "vitest";
import { huffman } from "../../corpora/coded/huffman.js";
import { quickRounds, quickSets, setsByLength, shortlist, suitedPeers } from "./compare-defaults.js";

test.each([
  [1, "hyperscan memchr stringzilla"],
  [10, "hyperscan memchr rust-aho-corasick stringzilla"],
  [11, "hyperscan rust-aho-corasick"],
  [20_001, "rust-aho-corasick"],
])("sets of %i patterns suit %s", (count, ids) => {
  expect(suitedPeers("byte", count, [undefined]).join(" ")).toBe(ids);
});

test("Aho-Corasick is on the shortlist from two patterns", () => {
  expect([1, 2].map((count) => shortlist("byte", count, [undefined]).includes("aho-corasick"))).toEqual([
    false,
    true,
  ]);
});

test("fewer points get more rounds", () => {
  expect([1, 2, 3, 50].map(quickRounds)).toEqual([6, 4, 3, 3]);
});

test("short texts and long patterns get more sets", () => {
  expect([1e3, 4e6, 8e6, 16e6, 1e9].map((bytes) => quickSets(bytes))).toEqual([12, 12, 6, 3, 3]);
  expect(setsByLength(2e6, [4, 64, 128, 1024, 4096], "byte", 12)).toEqual({ 128: 24, 1024: 192, 4096: 192 });
  expect(setsByLength(2e6, [512, 1024], "bit", 12)).toEqual({ 1024: 24 });
  expect(setsByLength(1e9, [1024], "byte", 3)).toBeUndefined();
});

test("no peer suits bits or a coded text", () => {
  expect([suitedPeers("bit", 1, [undefined]), suitedPeers("byte", 1, [undefined, huffman])]).toEqual([
    [],
    [],
  ]);
});
