import fc from "fast-check";
import { expect, test } from "vitest";
import { encode } from "../../../corpora/coded/code.js";
import { CodedText } from "../../../corpora/coded/coded-text.js";
import { etdc } from "../../../corpora/coded/etdc.js";
import { huffman } from "../../../corpora/coded/huffman.js";
import { twoBit } from "../../../corpora/coded/two-bit.js";
import { bitsOf } from "../../../engines/core/bit-string.js";
import { latin1 } from "../../../engines/suite/cases.js";
import { falseHitsIn, presentCoded } from "./coded-workload.js";

function falseHits(coder, text, patterns, inCode = patterns) {
  const coded = new CodedText(coder, latin1(text));
  const codedPatterns = inCode.map((pattern) => encode(coded.code, latin1(pattern)));
  return falseHitsIn(coded, patterns.map(latin1).map(bitsOf), codedPatterns, coder.unit);
}

const words = Array.from({ length: 129 }, (_, i) => `w${i}`).join(" ");

test.each([
  ["a is 0 and b is 10, so each b holds an a", huffman, "aaaabbc", "a", 3],
  ["C is 01, which stands across A and G", twoBit, "AGC", "C", 1],
  ["N is written as A", twoBit, "TNTAT", "TAT", 1],
  ["a pattern's N matches no A", twoBit, "TNTAT", "TNT", 1],
  ["the first codeword of two bytes ends as the first of one does", etdc, words, "w0", 1],
  ["a part of a word is no hit", etdc, "other the", "the", 0],
  ["a word that the text lacks is no hit", etdc, "other the", "them", 0],
])("%s", (_, coder, text, pattern, count) => {
  expect(falseHits(coder, text, [pattern])).toBe(count);
});

test("hits that are not the original's matches are an error, even as many of them", () => {
  expect(falseHits(twoBit, "ACGT", ["AC"], ["GT"])).toMatchObject({ status: "error" });
});

test.each([
  [huffman, ["a", "a", "b", "c", " "], /./],
  [twoBit, ["A", "C", "G", "T", "AN", "\nT"], /./],
  [etdc, ["a", "b", " ", " ", ","], /^\w(.*\w)?$/],
])("the true hits in $name are the original's matches", (coder, units, isCodable) => {
  const strings = (maxLength) =>
    fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength, size: "max" });
  const patterns = fc.array(
    strings(4).filter((pattern) => isCodable.test(pattern)),
    { minLength: 1 },
  );
  const check = (text, set) => typeof falseHits(coder, text, set) === "number";
  fc.assert(fc.property(strings(200), patterns, check), { seed: 1, numRuns: 25 });
});

test.each([
  [huffman, "bsks", "bit", "ACGT", undefined],
  [huffman, "decode", "byte", "ACGT", undefined],
  [huffman, "sbi", "byte", "ACGT", /any bit/],
  [twoBit, "decode", "byte", "ACGT", /cannot decode/],
  [etdc, "mag", "byte", "AC, GT", undefined],
  [etdc, "mag", "byte", " AC", /whole words/],
  [etdc, "mag", "byte", "AC,", /whole words/],
])("in $name, %$: an engine is refused only what it cannot find", (coder, id, unit, pattern, reason) => {
  const workload = { sets: [[bitsOf(latin1(pattern))]] };
  const input = presentCoded(workload, new CodedText(coder, latin1("ACGT")), {
    address: { id },
    record: { unit },
  });
  expect(input.reason).toEqual(reason && expect.stringMatching(reason));
});
