import { expect, test } from "vitest";
import { latin1 } from "../suite/cases.js";
import { buildSuffixAutomaton } from "./suffix-automaton.js";

test.each([[["abbbaab"]], [["abaab", "bbaba", "abaab", "aaaaa"]], [["baab", "aab", "bb"]]])(
  "the automaton of %j accepts their factors and no impostor, and marks their suffixes",
  (words) => {
    const { edges, marked } = buildSuffixAutomaton(words.map(latin1));
    for (let number = 2; number < 512; number++) {
      const tried = number.toString(2).slice(1).replaceAll("0", "a").replaceAll("1", "b");
      const state = latin1(tried).reduce(
        (from, byte, i) => (i > 0 && from === 0 ? 0 : edges.next(from, byte)),
        0,
      );
      expect([tried, state !== 0, marked[state] === 1]).toEqual([
        tried,
        words.some((word) => word.includes(tried)),
        words.some((word) => word.endsWith(tried)),
      ]);
    }
  },
);
