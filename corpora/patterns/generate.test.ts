import fc from "fast-check";
import { expect, test } from "vitest";
import { bitsOf, formatBits, parseBits } from "../../engines/core/bit-string.js";
import { loadCorpus } from "../load.js";
import { seededRandom } from "../random.js";
import { generatePatterns } from "./generate.js";

const corpus = (name, size) => loadCorpus(name, { size, seed: 1, notice: () => {} });
const spell = (bits, unit) =>
  unit === "bit" ? formatBits(bits) : Buffer.from(bits.bytes).toString("latin1");
const generate = (text, options) =>
  generatePatterns(text, { unit: "byte", count: 50, random: seededRandom(1), ...options });
const words = (text, options) => generate(text, options).map((pattern) => spell(pattern, options.unit));

test.each(
  ["text", "random", "absent"].flatMap((source) => ["byte", "bit"].map((unit) => ({ source, unit }))),
)("%j: lengths, prefixes, memory and occurrence", async (kind) => {
  const text = await corpus("random:4", 2000);
  const whole = spell(text, kind.unit);
  for (const length of [13, 45, 100]) {
    const options = { ...kind, length, maxLength: length + 3 };
    const set = words(text, options);
    expect(set[0]).toHaveLength(length);
    expect(new Set(set.map((word) => word.length - length))).toEqual(new Set([0, 1, 2, 3]));
    expect(new Set(set).size).toBeGreaterThan(35);
    expect(words(text, { ...options, count: 7 })).toEqual(set.slice(0, 7));
    expect(words(text, { ...options, random: seededRandom(2) })).not.toEqual(set);
    if (kind.source !== "random")
      expect(set.filter((word) => whole.includes(word) !== (kind.source === "text"))).toEqual([]);
    for (const { bytes } of generate(text, options)) expect(bytes.buffer.byteLength).toBe(bytes.length);
  }
});

test("cuts reach both ends of the text, and not its padding", () => {
  expect(new Set(words(parseBits("011"), { source: "text", unit: "bit", length: 2 }))).toEqual(
    new Set(["01", "11"]),
  );
  expect(() => generate(parseBits("011"), { source: "text", unit: "bit", length: 4 })).toThrow(
    "4 bits from a text of 3",
  );
});

test("absent patterns are absent, and over the text's letters whenever any such pattern is", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "c"), minLength: 1, maxLength: 60 });
  const property = fc.property(text, fc.integer({ min: 1, max: 4 }), (whole, length) => {
    const windows = new Set(
      Array.from({ length: whole.length - length + 1 }, (_, i) => whole.slice(i, i + length)),
    );
    const possible = windows.size < new Set(whole).size ** length;
    for (const word of words(bitsOf(Buffer.from(whole)), { source: "absent", length, count: 5 })) {
      expect(whole).not.toContain(word);
      expect([...word].every((letter) => whole.includes(letter))).toBe(possible);
    }
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});

test.each([
  ["byte", 16],
  ["bit", 40],
])(
  "a random %s word that the text does hold is passed over, also across a block border",
  async (unit, length) => {
    const text = await corpus("random:4", 70_000);
    const options = { source: "absent", unit, length, count: 4 };
    const before = generate(text, options);
    text.bytes.set(before[0].bytes, 65536 - 2);
    text.bytes.set(before[2].bytes, text.bytes.length - before[2].bytes.length);
    expect(generate(text, { ...options, count: 2 })).toEqual([before[1], before[3]]);
  },
);

test("the one absent word among thousands is found, and rare letters are left out", async () => {
  const text = await corpus("random:4", 200_000);
  const whole = spell(text, "byte").replaceAll("abcdab", "\n");
  expect(new Set(words(bitsOf(Buffer.from(whole)), { source: "absent", length: 6 }))).toEqual(
    new Set(["abcdab"]),
  );
});

test("a text that holds every pattern is refused", async () => {
  const text = await corpus("random", 20_000);
  expect(() => generate(text, { source: "absent", length: 1 })).toThrow("every pattern of 1 byte");
  expect(() => generate(text, { source: "absent", unit: "bit", length: 8 })).toThrow(
    "every pattern of 8 bits",
  );
});
