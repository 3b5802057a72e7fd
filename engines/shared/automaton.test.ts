import { expect, test } from "vitest";
import { viewOf } from "../core/view.js";
import { naiveMatches } from "../suite/naive.js";
import { randomBytes } from "../suite/suite.fixture.js";
import { randomWords } from "../suite/words.fixture.js";
import { Automaton } from "./automaton.js";

test.each([1, 40, 400, undefined])("with %s dense entries, fed in pieces, it finds every match", (dense) => {
  const patterns = randomWords(150, (i) => 2 + (i % 9), "automaton", "abc");
  const text = randomBytes(2100, "text", "aaabbbcccd");
  const automaton = new Automaton(patterns, dense);
  const found = [];
  for (let at = 0, state = 0; at < text.length; at += 7)
    state = automaton.run(viewOf(text), at, at + 7, state, (start, pattern) =>
      found.push({ start, pattern }),
    );
  expect(found.sort((a, b) => a.start - b.start || a.pattern - b.pattern)).toEqual(
    naiveMatches(text, patterns),
  );
});
