import { expect, test } from "vitest";
import { latin1 } from "../suite/cases.js";
import { compiled } from "../suite/suite.fixture.js";

test.each([
  ["abaabaa", 2, 3],
  ["aaaa", 0, 1],
  ["aaab", 3, 4],
  ["GCAGAGAG", 2, 7],
])("%s is cut at %i, and shifts by %i", (pattern, cut, period) => {
  expect(compiled("two-way", [latin1(pattern)]).facts).toEqual({ cut, period });
});
