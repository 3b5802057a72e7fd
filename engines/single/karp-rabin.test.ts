import { expect, test } from "vitest";
import { viewOf } from "../core/view.js";
import { latin1 } from "../suite/cases.js";
import { expectSuiteToPass, matchesOf, readsOf } from "../suite/suite.fixture.js";
import { windowHash } from "./karp-rabin.js";

const hash = (bytes, ...base) => windowHash(viewOf(bytes), bytes.length, ...base);

test("Singh's worked hashes are the case d = 1, q = 3", () => {
  const windows = ["cab", "aab", "abb"].map(latin1);
  expect(windows.map((window) => hash(window, 1, 3))).toEqual([0, 1, 2]);
  expect(matchesOf("karp-rabin", latin1("aabbcaadcabd"), [windows[0]])).toEqual([{ start: 8, pattern: 0 }]);
  expect(hash(latin1("cab"))).not.toBe(hash(latin1("abc")));
});

test("a window with the pattern's hash is compared, and not reported", () => {
  const pattern = Uint8Array.of(0, 0, 0);
  const multipleOfQ = Uint8Array.of(0x7f, 0x80, 0x7f);
  expect(hash(multipleOfQ)).toBe(hash(pattern));
  expect(matchesOf("karp-rabin", multipleOfQ, [pattern])).toEqual([]);
  expect(readsOf("karp-rabin", multipleOfQ, [pattern]).bytesRead).toBe(3 + 1);
});

test("the worst case compares every window", () => {
  const reads = readsOf("karp-rabin", latin1("a".repeat(100)), [latin1("a".repeat(10))]).bytesRead;
  expect(reads).toBe(10 + 2 * 90 + 10 * 91);
});

test.each([2, 3, 251])("q = %i passes the shared suite", (q) =>
  expectSuiteToPass(`karp-rabin:q=${q}`, { randomCount: 20 }),
);

test("a small prime makes it compare windows that a large one passes over", () => {
  const reads = (name) => readsOf(name, new Uint8Array(100), [Uint8Array.of(0, 0, 0, 3)]).bytesRead;
  expect(reads("karp-rabin")).toBe(4 + 2 * 96);
  expect(reads("karp-rabin:q=3")).toBe(4 + 2 * 96 + 4 * 97);
});
