import { describe, expect, test } from "vitest";
import { parseBits } from "../core/bit-string.js";
import { viewOf } from "../core/view.js";
import { compiled } from "../suite/suite.fixture.js";
import { cutBits, randomBits } from "./bits.fixture.js";
import { fillBuckets, search } from "./bsks.js";
import { buildModel } from "./model.js";

function startsOf(id, text, pattern) {
  const starts = [];
  compiled(id, [pattern]).scan(viewOf(text.bytes), (start) => starts.push(start), text.bitLength);
  return starts.sort((a, b) => a - b);
}

test("row i of Patt and Mask is the pattern shifted right by i bits", () => {
  const { patt, mask, last } = buildModel(parseBits("1100101101"));
  const row = (table, i) =>
    Array.from({ length: last[i] + 1 }, (_, h) => table[8 * h + i].toString(2).padStart(8, "0")).join(" ");
  expect([...last]).toEqual([1, 1, 1, 1, 1, 1, 1, 2]);
  expect([row(patt, 0), row(mask, 0)]).toEqual(["11001011 01000000", "11111111 11000000"]);
  expect([row(patt, 7), row(mask, 7)]).toEqual(["00000001 10010110 10000000", "00000001 11111111 10000000"]);
});

test.each(["bnaive", "bbm", "bhm", "bsks", "sbi-bit"])(
  "%s finds no match in the last byte's padding",
  (id) => {
    const pattern = parseBits("11111111111111100");
    expect(startsOf(id, parseBits("0001111111111111110"), pattern)).toEqual([]);
    expect(startsOf(id, parseBits("00011111111111111100"), pattern)).toEqual([3]);
  },
);

test("bhm counts a whole recurrence of the last block in its shift after a check", () => {
  // The proper suffixes alone would give a shift of 9.
  expect(startsOf("bhm", parseBits("1".repeat(18)), parseBits("1".repeat(16)))).toEqual([0, 1, 2]);
});

describe("bsks as printed", () => {
  const text = randomBits(40, 50);
  /** For 32-bit patterns at successive starts, how often each is reported there. */
  const timesFound = (stride, places) =>
    Array.from({ length: 96 }, (_, start) => {
      const model = buildModel(cutBits(text, 32 + start, 32));
      let times = 0;
      search(viewOf(text), model, fillBuckets(model, places), stride, 8 * text.length - 32, () => times++);
      return times;
    });

  test("misses matches with its stride of m/8", () => expect(timesFound(4, 25)).toContain(0));
  test("reports twice with the right stride and its own buckets", () =>
    expect(timesFound(3, 25)).toContain(2));
  test("is right with one place fewer", () => expect(new Set(timesFound(3, 24))).toEqual(new Set([1])));
});

describe("beyond 2^31 bits", () => {
  const bytes = new Uint8Array(2 ** 28 + 4000);
  // Never two zeros together, so that the skipping engines cross the empty text in long steps.
  const digits = Array.from(randomBits(1000, 50), (byte) => (byte & 1 ? "01" : "1")).join("");
  const starts = [2 ** 31 - 101, 2 ** 31 + 8005, 8 * bytes.length - digits.length];
  for (const start of starts) {
    for (let j = 0; j < digits.length; j++)
      bytes[Math.floor((start + j) / 8)] |= Number(digits[j]) << (7 - ((start + j) % 8));
  }

  // bnaive is left out: it would make two thousand million comparisons.
  test.each(["bbm", "bhm", "bsks", "sbi-bit"])("%s gives the right starts", (id) => {
    expect(startsOf(id, { bytes, bitLength: 8 * bytes.length }, parseBits(digits))).toEqual(starts);
  });
});
