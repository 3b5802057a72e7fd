import { expect, test } from "vitest";
import { buildTrie } from "../shared/trie.js";
import { latin1 } from "../suite/cases.js";
import { randomWords, spell, stringOf } from "../suite/words.fixture.js";
import { badByteShifts, goodPrefixShifts } from "./set-shifts.js";

test("a bad byte shifts to its first place after index 0, or by the shortest length", () => {
  const shifts = badByteShifts(["time", "tired", "tinted"].map(latin1), 4);
  expect(Array.from(latin1("imrnetdz"), (byte) => shifts[byte])).toEqual([1, 2, 2, 2, 3, 3, 4, 4]);
});

test("good-prefix shifts are exactly those of the definition", () => {
  for (let seed = 0; seed < 200; seed++) {
    const words = randomWords(1 + (seed % 4), (i) => 6 + 2 * i, seed, seed % 3 ? "abc" : "ab");
    const trie = buildTrie(words);
    const expected = Array.from({ length: trie.states }, (_, state) => {
      const u = spell(trie, state);
      const fits = (tail) => tail.startsWith(u) || u.startsWith(tail);
      return [1, 2, 3, 4, 5].find((shift) => words.some((word) => fits(stringOf(word).slice(shift)))) ?? 6;
    });
    expect([...goodPrefixShifts(trie, 6)]).toEqual(expected);
  }
});
