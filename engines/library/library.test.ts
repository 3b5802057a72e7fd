import { describe, expect, test } from "vitest";
import { bitsOf, formatBits, unpackBits } from "../core/bit-string.js";
import {
  allocateText,
  count,
  createMatcher,
  engines,
  findAll,
  InputError,
  UnsupportedError,
} from "../index.js";
import { latin1 } from "../suite/cases.js";
import { naiveMatches } from "../suite/naive.js";
import { randomBytes } from "../suite/suite.fixture.js";

const at = (...pairs) => pairs.map(([start, pattern]) => ({ start, pattern }));

function streamed(matcher, text, sizes) {
  const found = [];
  const stream = matcher.stream((start, pattern) => found.push({ start, pattern }));
  for (let from = 0, i = 0; from < text.length; i++) {
    const chunk = text.slice(from, from + sizes[i % sizes.length]);
    from += chunk.length;
    stream.write(chunk);
    chunk.fill(0xee);
  }
  return found.sort((a, b) => a.start - b.start || a.pattern - b.pattern);
}

describe("findAll and count", () => {
  test("sort by start and then by pattern, with overlaps and equal patterns", () => {
    expect(findAll("auto", "banana", ["ana", "an", latin1("ana")])).toEqual(
      at([1, 0], [1, 1], [1, 2], [3, 0], [3, 1], [3, 2]),
    );
    for (const engine of ["auto", "simd", "bm"])
      expect(count(engine, "banana", ["ana", "an", "ana"])).toBe(6);
  });

  test("read a string as UTF-8, so that starts count bytes", () => {
    expect(findAll("auto", "né, né", ["é"])).toEqual(at([1, 0], [6, 0]));
  });

  test("read a string as digits for a bit engine, and find nothing in the padding", () => {
    expect(findAll("bnaive", "1001001", ["100"])).toEqual(at([0, 0], [3, 0]));
    expect(count("bnaive", "1001001", ["10"])).toBe(2);
  });

  test("take an empty text and an empty set", () => {
    expect([findAll("auto", "", ["a"]), count("auto", "a", [])]).toEqual([[], 0]);
  });

  test("throw UnsupportedError outside an engine's range", () => {
    expect(() => findAll("bsks", "0101", ["01"])).toThrow(UnsupportedError);
  });
});

describe("createMatcher", () => {
  test("uses auto, serves many texts, and keeps its own copy of the patterns", () => {
    for (const options of [undefined, { engine: "horspool" }]) {
      const pattern = latin1("needle");
      const matcher = createMatcher([pattern], options);
      pattern.fill(0);
      expect([matcher.count("needle, needle"), matcher.findAll("a needle")]).toEqual([2, at([2, 0])]);
      expect("method" in matcher.parameters).toBe(options === undefined);
    }
  });

  test("scans a text from allocateText", () => {
    const text = allocateText(100);
    text.set(latin1("end"), 97);
    const starts = [];
    createMatcher(["end"], { sample: "some text" }).scan(text, (start) => starts.push(start));
    expect(starts).toEqual([97]);
  });
});

describe("a stream", () => {
  const text = randomBytes(600, "stream", "aaab");
  const patterns = [
    [0, 16],
    [100, 17],
    [100, 17],
    [300, 50],
    [582, 18],
  ].map(([from, m]) => text.slice(from, from + m));
  patterns.push(latin1("a".repeat(16)));

  test.each(engines.map(({ id, unit }) => [id, unit]))(
    "finds each match once with %s, however it is cut",
    (engine, unit) => {
      const bits = formatBits(bitsOf(text));
      const given = unit === "bit" ? [bits.slice(3, 20), bits.slice(807, 1000), bits.slice(-25)] : patterns;
      const expected =
        unit === "bit"
          ? naiveMatches(
              unpackBits(bitsOf(text)),
              given.map((digits) => Uint8Array.from(digits, Number)),
            )
          : naiveMatches(text, patterns);
      const matcher = createMatcher(given, { engine });
      for (const sizes of [[1], [7, 0, 1, 64], [49], [50], [600]])
        expect(streamed(matcher, text, sizes)).toEqual(expected);
    },
  );

  test("reports a match as soon as it ends, and takes one-byte patterns", () => {
    const found = [];
    const stream = createMatcher(["b", "a long pattern"]).stream((start) => found.push(start));
    stream.write(latin1("ab"));
    expect(found).toEqual([1]);
    expect(streamed(createMatcher(["a"]), latin1("aba"), [1])).toEqual(at([0, 0], [2, 0]));
  });

  test("refuses to go on after its onMatch threw", () => {
    const stream = createMatcher(["a"]).stream(() => {
      throw new Error("enough");
    });
    expect(() => stream.write(latin1("a"))).toThrow("enough");
    expect(() => stream.write(latin1("b"))).toThrow("Open a new stream");
  });
});

test.each([
  [() => findAll(latin1("text"), ["a"]), 'The engine must be a name, such as "auto", not Uint8Array'],
  [() => findAll("atuo", "a", ["a"]), 'Did you mean "auto"'],
  [() => findAll("auto", new ArrayBuffer(1), ["a"]), "Wrap it in new Uint8Array"],
  [
    () => findAll("auto", new Uint16Array(1), ["a"]),
    "The text must be a Uint8Array or a string, not Uint16Array",
  ],
  [() => count("auto", "a", "a"), "The patterns must be an array"],
  [() => count("auto", "a", ["a", /a/]), "Pattern 1 must be a Uint8Array or a string, not RegExp"],
  [() => count("auto", "a", new Array(1)), "Pattern 0 must be a Uint8Array or a string, not Undefined"],
  [() => createMatcher(["a", ""]), "Pattern 1 is empty"],
  [() => createMatcher(["a"], "bm"), "The options must be an object"],
  [() => createMatcher(["a"], { engin: "bm" }), 'There is no option "engin"'],
  [() => createMatcher(["a"]).scan("a"), "onMatch must be a function"],
  [
    () =>
      createMatcher(["a"])
        .stream(() => {})
        .write("a"),
    "A chunk must be a Uint8Array, not String",
  ],
  [() => allocateText(-1), "allocateText takes a whole number"],
  [() => allocateText(3e9), "allocateText takes a whole number"],
])("a wrong argument is named: %#", (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test("a text or chunk past the 32-bit limit is refused, not searched wrongly", () => {
  const huge = new Uint8Array(2_000_000_001);
  const matcher = createMatcher(["a"], { engine: "sbi" });
  expect(() => matcher.count(huge)).toThrow("the limit is 2000000000");
  expect(() => matcher.stream(() => {}).write(huge)).toThrow("the limit is 2000000000");
});
