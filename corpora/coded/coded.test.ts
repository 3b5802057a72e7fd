import fc from "fast-check";
import { expect, test } from "vitest";
import { formatBits } from "../../engines/core/bit-string.js";
import { viewOf } from "../../engines/core/view.js";
import { latin1 } from "../../engines/suite/cases.js";
import { encode, LONGEST_CODEWORD } from "./code.js";
import { CodedText } from "./coded-text.js";
import { splitSource } from "./coders.js";
import { etdc } from "./etdc.js";
import { codewordLengths, HUFFMAN_MARK, huffman } from "./huffman.js";
import { HuffmanDecoder } from "./huffman-decoder.js";
import { twoBit } from "./two-bit.js";

const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 40 });
const stringOf = (bytes) => Buffer.from(bytes).toString("latin1");
const madeOf = (...units) => fc.string({ unit: fc.constantFrom(...units), minLength: 1, size: "medium" });

function huffmanDecoded({ header }, { bytes, bitLength }) {
  const decoder = new HuffmanDecoder(header.subarray(HUFFMAN_MARK.length));
  const into = new Uint8Array(decoder.roomFor(bitLength));
  return into.subarray(0, decoder.decode(viewOf(bytes), 0, bitLength, viewOf(into)));
}

test("a Huffman code gives back its text, and any other bytes too", () => {
  holds(madeOf(..."eeeettaoin \xff\0"), fc.uint8Array({ size: "medium" }), (letters, other) => {
    const code = huffman.codeFor(latin1(letters));
    for (const text of [latin1(letters), other])
      expect(huffmanDecoded(code, encode(code, text))).toEqual(text);
  });
});

test("the decoder crosses its slices, and leaves out a codeword that is cut", () => {
  const text = Uint8Array.from({ length: 60_000 }, (_, i) => Math.clz32(Math.imul(i + 1, 0x9e3779b1)));
  const code = huffman.codeFor(text);
  const { bytes, bitLength } = encode(code, Uint8Array.of(...text, 200));
  expect(stringOf(huffmanDecoded(code, { bytes, bitLength: bitLength - 1 }))).toBe(stringOf(text));
});

test("codeword lengths are Huffman's, and make a full tree that is never too deep", () => {
  expect([...codewordLengths(Float64Array.of(45, 13, 12, 16, 9, 5))]).toEqual([1, 3, 3, 3, 4, 4]);
  const lengths = codewordLengths(Float64Array.from({ length: 256 }, (_, i) => (i < 27 ? 2 ** i : 0)));
  expect(Math.max(...lengths)).toBe(LONGEST_CODEWORD);
  expect(lengths.reduce((sum, bits) => sum + 2 ** -bits, 0)).toBe(1);
});

test("two bits a base give back the bases, and A for any other byte", () => {
  holds(madeOf("A", "C", "G", "T", "CNG", "T\nT"), (letters) => {
    const digits = formatBits(new CodedText(twoBit, latin1(letters)).text);
    expect(digits.replace(/../g, (pair) => "ACGT"[Number.parseInt(pair, 2)])).toBe(
      letters.replace(/[N\n]/g, "A"),
    );
  });
});

test("2bit takes a text that is half bases, and refuses one with fewer", () => {
  expect(() => twoBit.codeFor(latin1("ACNN"))).not.toThrow();
  expect(() => twoBit.codeFor(latin1("ACNNN"))).toThrow("2bit: is for DNA");
});

/** Decodes by the code's definition, with a vocabulary that is made here. */
function etdcDecoded(original, bytes) {
  const counts = new Map();
  const letter = "[A-Za-z0-9\\x80-\\xff]";
  for (const { 0: word, index } of original.matchAll(new RegExp(`${letter}+|[^${letter.slice(1)}+`, "g")))
    if (word !== " " || index === 0 || index === original.length - 1)
      counts.set(word, (counts.get(word) ?? 0) + 1);
  const vocabulary = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a));
  const words = [];
  let rank = 0;
  for (const byte of bytes) {
    if (byte >= 128) words.push(vocabulary[128 * rank + byte - 128]);
    rank = byte >= 128 ? 0 : 128 * rank + byte + 1;
  }
  const isWord = new RegExp(`^${letter}`);
  return words
    .map((word, i) => (i > 0 && isWord.test(word) && isWord.test(words[i - 1]) ? ` ${word}` : word))
    .join("");
}

test("a dense code of words gives back its text, with codewords of every length", () => {
  const roundTrip = (text) => {
    expect(etdcDecoded(text, new CodedText(etdc, latin1(text)).text.bytes)).toBe(text);
  };
  holds(madeOf("a", "the", "\xe9", "7", " ", " ", " ", ",", "\n"), roundTrip);
  const words = Array.from({ length: 17_000 }, (_, i) => `w${i}`).join(" ");
  roundTrip(words);
  expect(new CodedText(etdc, latin1(words)).text.bytes.length).toBe(128 + 2 * 128 ** 2 + 3 * 488);
});

test.each([
  [huffman, "aaaabbc", { 0: 0, 1: 1, 2: 2, 3: 3, 4: 4, 6: 5, 8: 6 }],
  [twoBit, "ACGTA", { 0: 0, 2: 1, 4: 2, 6: 3, 8: 4 }],
  [etdc, "to be, to", { 0: 0, 8: 3, 16: 5, 24: 7 }],
])("each codeword of $name leads back to its place in the original", (coder, text, places) => {
  const coded = new CodedText(coder, latin1(text));
  const offsets = Array.from({ length: coded.text.bitLength }, (_, bit) => [bit, coded.offsetOf(bit)]);
  expect(Object.fromEntries(offsets.filter(([, offset]) => offset >= 0))).toEqual(places);
});

test("a source names at most one coder, and then a text", () => {
  expect(splitSource("etdc:english:50MB")).toEqual({ coder: etdc, original: "english:50MB" });
  for (const source of ["huffman", "./huffman:a"]) expect(splitSource(source)).toEqual({ original: source });
  for (const source of ["huffman:", "huffman:etdc:a"])
    expect(() => splitSource(source)).toThrow("one plain text");
});
