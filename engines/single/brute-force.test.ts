import { expect, test } from "vitest";
import { latin1 } from "../suite/cases.js";
import { matchesOf, readsOf } from "../suite/suite.fixture.js";

test("Singh's example takes one comparison at each false start", () => {
  const text = latin1("may I come in sir?");
  expect(matchesOf("brute-force", text, [latin1("come")])).toEqual([{ start: 6, pattern: 0 }]);
  expect(readsOf("brute-force", text, [latin1("come")]).bytesRead).toBe(14 + 4);
});

test("the worst case compares m bytes at each of n − m + 1 starts", () => {
  expect(readsOf("brute-force", latin1("a".repeat(100)), [latin1("aaaaaaaaab")]).bytesRead).toBe(10 * 91);
});
