import { expect, test } from "vitest";
import { allocateText, count, createMatcher, findAll, InputError } from "../index.js";
import { naiveMatches } from "../suite/naive.js";
import { randomBytes } from "../suite/suite.fixture.js";

const ignoreCase = true;
const lower = (bytes) => bytes.map((byte) => (byte >= 65 && byte <= 90 ? byte + 32 : byte));
const collected = (run) => {
  const found = [];
  run((start, pattern) => found.push({ start, pattern }));
  return found.sort((a, b) => a.start - b.start || a.pattern - b.pattern);
};

test.each(["auto", "simd", "bm", "aho-corasick"])("%s ignores case in every way of calling it", (engine) => {
  // The letters' neighbours, and bytes that differ from letters only in the top bit.
  const whole = randomBytes(9000, "case", "aAzZ@`[{\xc1\xe1");
  const patterns = [1, 2, 3, 3, 5, 20].map((m, i) => whole.slice(9 * i, 9 * i + m));
  patterns.push(lower(patterns[5]));
  const before = structuredClone([whole, patterns]);
  const matcher = createMatcher(patterns, { engine, ignoreCase });
  for (const text of [whole.subarray(0, 100), whole]) {
    const right = naiveMatches(lower(text), patterns.map(lower));
    const inPlace = allocateText(text.length);
    inPlace.set(text);
    const streamed = collected((onMatch) => {
      const stream = matcher.stream(onMatch);
      for (let at = 0; at < text.length; at += 1000) stream.write(text.subarray(at, at + 1000));
    });
    const scanned = collected((onMatch) => matcher.scan(inPlace, onMatch));
    const lists = [matcher.findAll(text), findAll(engine, text, patterns, { ignoreCase }), streamed, scanned];
    expect(lists.map((list) => JSON.stringify(list) === JSON.stringify(right))).toEqual([
      true,
      true,
      true,
      true,
    ]);
    expect([matcher.count(text), count(engine, text, patterns, { ignoreCase })]).toEqual([
      right.length,
      right.length,
    ]);
    expect(Buffer.compare(inPlace, text)).toBe(0);
  }
  expect([whole, patterns]).toEqual(before);
});

test("in strings only ASCII letters fold, fresh and much used", () => {
  const matcher = createMatcher(["Café", "ss"], { ignoreCase, offsets: "utf16" });
  for (let use = 0; use < 100; use++)
    expect(matcher.findAll("cAFé CAFÉ ß Ss").map(({ start }) => start)).toEqual([0, 12]);
  expect(matcher.parameters.method).toBe("automaton");
  const tests = ["sS", "CAFÉ", "sS".padStart(1000), "sS".padStart(100_000)].map((text) => matcher.test(text));
  expect(tests).toEqual([true, false, true, true]);
  expect(createMatcher(["ss"], { ignoreCase: false }).test("sS")).toBe(false);
});

test.each(["auto", "horspool"])(
  "%s finds each match once where a long text is folded in pieces",
  (engine) => {
    const text = Buffer.alloc(2 ** 20 + 100, ".").fill("Ab", 2 ** 20 - 20, 2 ** 20 + 20);
    expect(findAll(engine, text, ["aBaBaB"], { ignoreCase }).map(({ start }) => start - 2 ** 20)).toEqual(
      Array.from({ length: 18 }, (_, i) => 2 * i - 20),
    );
  },
);

test.each([
  [() => createMatcher(["01"], { engine: "bnaive", ignoreCase }), "no case"],
  [() => createMatcher(["a"], { ignoreCase: "no" }), "true or false"],
  [() => count("auto", "a", ["a"], { offsets: "utf16" }), 'no option "offsets"'],
])("a wrong option is named: %#", (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
