import { expect, test } from "vitest";
import { latin1 } from "./cases.js";
import { checkCase } from "./check.js";

const example = { name: "", text: latin1("abab"), patterns: [latin1("ab")] };
const outcomeOf = (scan) =>
  checkCase(
    { engine: { id: "x", unit: "byte", takes: "one", compile: () => ({ scan }) }, parameters: {} },
    example,
  );
const right = (_, onMatch) => [2, 0].map((start) => onMatch(start, 0));

test("matches may come in any order", () => expect(outcomeOf(right).status).toBe("ok"));

test("an engine that searches the whole buffer finds the bait around the text", () => {
  const wholeBuffer = (text, onMatch) => {
    const bytes = Buffer.from(text.buffer);
    for (let at = bytes.indexOf("ab"); at >= 0; at = bytes.indexOf("ab", at + 1))
      onMatch(at - text.byteOffset, 0);
  };
  expect(outcomeOf(wholeBuffer).found.map(({ start }) => start)).toEqual([-2, 0, 2, 4]);
});

test("a matcher that works only once is wrong", () => {
  let scans = 0;
  expect(outcomeOf((text, onMatch) => scans++ === 0 && right(text, onMatch)).status).toBe("wrong");
});

test("a write to the text is an error", () => {
  expect(outcomeOf((text) => text.setUint8(0, 0)).reason).toContain("wrote to the text");
});

test.each([
  ["twice", 0, 0],
  ["between two bytes", 1.5, 0],
  ["as a string", "2", 0],
  ["past the text, for a pattern before the first", 6, -1],
  ["before the text, for a pattern after the last", -2, 1],
  ["for half a pattern", 0, 0.5],
])("the right number of matches is wrong if one comes %s", (_, start, pattern) => {
  expect(outcomeOf((_, onMatch) => [onMatch(0, 0), onMatch(start, pattern)]).status).toBe("wrong");
});
