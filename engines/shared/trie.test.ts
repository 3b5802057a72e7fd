import { expect, test } from "vitest";
import { latin1 } from "../suite/cases.js";
import { randomWords, spell, stringOf, walk } from "../suite/words.fixture.js";
import { buildTrie, failureLinks, reversed } from "./trie.js";

test("states are the distinct prefixes, breadth first, with Aho and Corasick's failure links", () => {
  const trie = buildTrie(["he", "she", "his", "hers"].map(latin1));
  const links = Array.from(failureLinks(trie), (link, state) => `${spell(trie, state)}>${spell(trie, link)}`);
  expect(links).toEqual([">", "h>", "s>", "he>", "hi>", "sh>h", "her>", "his>s", "she>he", "hers>s"]);
});

test.each([1, 100, undefined])(
  "with %s dense entries, a trie has its words' edges and no others",
  (dense) => {
    const words = randomWords(200, (i) => 1 + (i % 7), "trie", "\x00abc\xff");
    const trie = buildTrie(words, dense);
    const prefixes = new Set(
      words.flatMap((word) => Array.from(word, (_, i) => stringOf(word.slice(0, i + 1)))),
    );
    expect(trie.states).toBe(prefixes.size + 1);
    for (const prefix of prefixes)
      for (const longer of Array.from("\x00abcd\xff", (letter) => prefix + letter))
        expect(spell(trie, walk(trie, latin1(longer)))).toBe(prefixes.has(longer) ? longer : "");
  },
);

test("reversing a Buffer leaves it as it was", () => {
  const word = Buffer.from("abc");
  expect([stringOf(reversed(word)), stringOf(word)]).toEqual(["cba", "abc"]);
});
