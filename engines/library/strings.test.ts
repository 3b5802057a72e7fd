import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { createMatcher, findAll, InputError } from "../index.js";

const LETTERS = ["a", "a", "a", "b", "é", "€", "😀", "\ud83d", "\ude00", "\ufffd"];
const stringOf = (letters, minLength, maxLength) =>
  fc.array(fc.constantFrom(...letters), { minLength, maxLength, size: "max" }).map((all) => all.join(""));
const patternsOf = fc.array(stringOf(LETTERS, 1, 3), { minLength: 1, maxLength: 4 });
const texts = fc.tuple(stringOf(["a", "b"], 0, 20), stringOf(LETTERS, 0, 400)).map((parts) => parts.join(""));

/** By whole code points, so that half of a pair matches nothing. */
function expected(text, patterns) {
  const isBorder = (at) => !(text.codePointAt(at - 1) > 0xffff);
  return Array.from({ length: text.length }, (_, start) =>
    patterns.flatMap((word, pattern) =>
      text.startsWith(word, start) && isBorder(start) && isBorder(start + word.length)
        ? { start, pattern }
        : [],
    ),
  ).flat();
}

test.each(["auto", "bm"])(
  "with utf16 offsets, %s gives the indexes that slice takes, fresh and much used",
  (engine) => {
    const property = fc.property(patternsOf, texts, (patterns, text) => {
      const matcher = createMatcher(patterns, { engine, offsets: "utf16" });
      const right = expected(text, patterns);
      for (let use = 0; use < 2; use++) {
        expect([matcher.findAll(text), matcher.count(text), matcher.test(text)]).toEqual([
          right,
          right.length,
          right.length > 0,
        ]);
        for (let i = 0; i < 40; i++) matcher.count("c".repeat(300));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  },
);

test("by default a string is its UTF-8, as TextEncoder gives it", () => {
  const bytes = (text) => new TextEncoder().encode(text);
  const property = fc.property(patternsOf, texts, (patterns, text) => {
    expect(createMatcher(patterns).findAll(text)).toEqual(findAll("kmp", bytes(text), patterns.map(bytes)));
  });
  fc.assert(property, { seed: 2, numRuns: 150 });
});

test("auto compares short texts plainly, then builds an automaton, and plans only for a long one", () => {
  const matcher = createMatcher(["fox", "jay"]);
  const methodAfter = (text, times) => {
    for (let i = 0; i < times; i++) expect(matcher.count(text)).toBe(1);
    return matcher.parameters.method;
  };
  expect(methodAfter("a fox", 1)).toBe("plain comparison");
  expect(methodAfter("a fox", 100)).toBe("automaton");
  expect(methodAfter("a fox".padEnd(1000), 1)).toMatch(/nibbles|sampling|rare-bytes/);
});

test("test stops early, and sees a match across its pieces but no half of a pair", () => {
  const matcher = createMatcher(["needle", "\ude00", "\ud83d"], { offsets: "utf16" });
  const encode = vi.spyOn(TextEncoder.prototype, "encode");
  expect(matcher.test("needle".padEnd(1e6))).toBe(true);
  expect(encode).toHaveBeenCalledTimes(1);
  for (let at = 65_530; at < 65_552; at++) {
    expect(matcher.test(`${" ".repeat(at)}needle${" ".repeat(99)}`)).toBe(true);
    expect(matcher.test(`${" ".repeat(at)}😀${" ".repeat(99)}`)).toBe(false);
  }
  expect(matcher.test(Buffer.from("needle".padStart(1e6)))).toBe(true);
});

test.each([{ offsets: "chars" }, { offsets: "utf16", engine: "bnaive" }])("%j is refused", (options) => {
  expect(() => createMatcher(["01"], options)).toThrow(InputError);
});
