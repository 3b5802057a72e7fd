import { expect, test } from "vitest";
import { latin1 } from "../suite/cases.js";
import { matchesOf, readsOf } from "../suite/suite.fixture.js";
import { failureFunction } from "./kmp.js";

test("the failure function is Singh's Table I, which starts at 0 and not at −1", () => {
  expect([...failureFunction(latin1("aabcaabbaa"))]).toEqual([0, 1, 0, 0, 1, 2, 3, 0, 1, 2]);
});

test("Singh's example is found with the comparisons of Algorithm III", () => {
  const text = latin1("aaabaabcabaabcaabbaab");
  const pattern = latin1("aabcaabbaa");
  expect(matchesOf("kmp", text, [pattern])).toEqual([{ start: 10, pattern: 0 }]);
  // One for each of the 21 bytes, and one more for each fall back: at bytes 2, 4, and twice at 9.
  expect(readsOf("kmp", text, [pattern]).bytesRead).toBe(25);
});

test("the worst case is linear, against Singh's Table II", () => {
  const text = latin1("a".repeat(5000));
  expect(readsOf("kmp", text, [latin1("a".repeat(100))]).bytesRead).toBe(5000);
  expect(readsOf("kmp", text, [latin1(`${"a".repeat(99)}b`)]).bytesRead).toBe(2 * 5000 - 99);
});
