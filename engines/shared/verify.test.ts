import { expect, test } from "vitest";
import { CountingView } from "../core/counting-view.js";
import { viewOf } from "../core/view.js";
import { randomBytes } from "../suite/suite.fixture.js";
import { matchesAt, packPatterns } from "./verify.js";

const text = randomBytes(40, "verify");
const patterns = Array.from({ length: 13 }, (_, k) => text.slice(5, 6 + k));
const packed = packPatterns(patterns);

test("a difference in any one byte is seen, at every length", () => {
  patterns.forEach((pattern, k) => {
    expect(matchesAt(packed, k, viewOf(text), text.length, 5)).toBe(true);
    for (let j = 0; j < pattern.length; j++) {
      const changed = text.with(5 + j, text[5 + j] ^ 0x80);
      expect(matchesAt(packed, k, viewOf(changed), text.length, 5)).toBe(false);
    }
  });
  expect([packed.shortest, packed.longest]).toEqual([1, 13]);
});

test("a start outside the text is refused without a read", () => {
  const view = new CountingView(text);
  patterns.forEach(({ length }, k) => {
    expect(matchesAt(packed, k, view, text.length, -1)).toBe(false);
    expect(matchesAt(packed, k, view, text.length, text.length - length + 1)).toBe(false);
  });
  expect(view.bytesRead).toBe(0);
});

test("a false candidate costs one word, and no read is 16 bits wide", () => {
  const view = new CountingView(text);
  matchesAt(packed, 12, view, text.length, 0);
  expect(view.bytesRead).toBe(4);
  for (const k of patterns.keys()) matchesAt(packed, k, view, text.length, 5);
  expect(view.pairReads).toBe(0);
});
