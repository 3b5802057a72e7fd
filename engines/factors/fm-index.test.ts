import { expect, test } from "vitest";
import { range } from "../shared/costs.js";
import { joinPrefixes } from "../shared/lengths.js";
import { latin1 } from "../suite/cases.js";
import { randomWords, stringOf } from "../suite/words.fixture.js";
import { FmIndex } from "./fm-index.js";
import { suffixArray } from "./suffix-array.js";

const sortedSuffixes = (text) =>
  range(0, text.length - 1).sort((a, b) => (text.slice(a) < text.slice(b) ? -1 : 1));

test.each(["", "banana", "a".repeat(70), "ab".repeat(33), ...randomWords(3, 300, "sa", "ab").map(stringOf)])(
  "suffix array %# is in order",
  (word) => {
    const text = `${word}\0`;
    expect([...suffixArray(Uint16Array.from(latin1(text)), 256)]).toEqual(sortedSuffixes(text));
  },
);

const words = randomWords(30, 6, "fm", "acg");
const index = new FmIndex(joinPrefixes(words, 6), 6);

test("every rank agrees with the Burrows-Wheeler transform", () => {
  const text = `${words.map((word) => `#${stringOf(word)}`).join("")}\0`;
  const transform = sortedSuffixes(text).map((suffix) => text.at(suffix - 1));
  const rank = (letter, row) => transform.slice(0, row).filter((other) => other === letter).length;
  const rows = range(0, text.length);
  expect([...index.separatorsBefore]).toEqual(rows.map((row) => rank("#", row)));
  for (const letter of "acg") {
    const smaller = transform.filter((other) => other < letter).length;
    expect(rows.map((row) => index.extend(letter.charCodeAt(0), row))).toEqual(
      rows.map((row) => smaller + rank(letter, row)),
    );
  }
});

test("backward search counts a string's occurrences, and names the words that start with it", () => {
  for (const sought of randomWords(200, (i) => 1 + (i % 6), "sought", "aaacccgggt")) {
    const [a, b] = sought.reduceRight(
      (ends, byte) => ends.map((row) => index.extend(byte, row)),
      [0, index.rows],
    );
    const at = (offset) =>
      range(0, 29).filter((k) => stringOf(words[k]).startsWith(stringOf(sought), offset));
    expect(b - a).toBe(range(0, 5).flatMap(at).length);
    expect([...index.wordAfter.slice(index.separatorsBefore[a], index.separatorsBefore[b]).sort()]).toEqual(
      at(0),
    );
  }
});
