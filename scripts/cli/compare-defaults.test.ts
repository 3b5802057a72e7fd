import { expect, test } from "vitest";
import { huffman } from "../../corpora/coded/huffman.js";
import { suitedPeers } from "./compare-defaults.js";

test.each([
  [1, "hyperscan memchr stringzilla"],
  [10, "hyperscan memchr rust-aho-corasick stringzilla"],
  [11, "hyperscan rust-aho-corasick"],
  [20_001, "rust-aho-corasick"],
])("sets of %i patterns suit %s", (count, ids) => {
  expect(suitedPeers("byte", count, [undefined]).join(" ")).toBe(ids);
});

test("no peer suits bits or a coded text", () => {
  expect([suitedPeers("bit", 1, [undefined]), suitedPeers("byte", 1, [undefined, huffman])]).toEqual([
    [],
    [],
  ]);
});
