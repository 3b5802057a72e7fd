import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { formatBits } from "../engines/core/bit-string.js";
import { MAX_PATTERNS, parsePattern } from "./pattern-file.js";
import { BOM, bytes, readPatterns, utf16be, utf16le } from "./read/files.fixture.js";
import { MAX_LINE_BYTES } from "./read/lines.js";

const SPELLINGS = {
  clean: (file) => file,
  mark: (file) => BOM + file,
  "a mark in mid-file": (file) => file.replace("\n", `\n${BOM}`),
  "UTF-16LE": utf16le,
  "UTF-16BE": utf16be,
  CRLF: (file) => file.replaceAll("\n", "\r\n"),
  CR: (file) => file.replaceAll("\n", "\r"),
  "blank lines": (file) => `\n${file.replaceAll("\n", "\n \t\n\n")}`,
  "no last newline": (file) => file.slice(0, -1),
  "Ctrl-Z": (file) => `${file}\x1a`,
  gzip: gzipSync,
};

test.each(Object.entries(SPELLINGS))("%s changes no pattern", async (_, spell) => {
  const read = (file, encoding) => readPatterns(spell(file), { encoding });
  expect(await read("two  words\nb\nb\n", "text")).toMatchObject({
    patterns: ["two  words", "b", "b"],
    notices: [],
  });
  expect((await read("0d0A\nff\n", "hex")).patterns).toEqual(["\r\n", "\xff"]);
  expect((await read("101\n0000 00001\n", "bits")).found.map(formatBits)).toEqual(["101", "000000001"]);
  expect((await read(">fwd\nacgt\nAC\n>rev\nTTGA\n", "text")).patterns).toEqual(["ACGTAC", "TTGA"]);
});

test.each([
  "DEADbeef",
  "de ad be ef",
  "0xDEADBEEF",
  "0xde, 0Xad, 0xbe, 0xef",
  "de:ad:be:ef",
  "\\xde\\xad\\xbe\\xef",
])("hex %s", (typed) => {
  const { bytes: found, bitLength } = parsePattern(typed, { encoding: "hex", upperCase: false });
  expect([...found, bitLength]).toEqual([0xde, 0xad, 0xbe, 0xef, 32]);
});

test("only the ASCII letters of a text pattern are upper-cased", () => {
  const upper = (typed, encoding) => String(bytes(parsePattern(typed, { encoding, upperCase: true }).bytes));
  expect([upper("acgé{z", "text"), upper("61", "hex"), upper("01100001", "bits")]).toEqual([
    "ACGé{Z",
    "a",
    "a",
  ]);
});

test("bytes that are not UTF-8, and spaces at the ends, are kept with a notice", async () => {
  const { patterns, notices } = await readPatterns("ok\ncaf\xe9\n the \n\xff\n");
  expect(patterns).toEqual(["ok", "caf\xe9", " the ", "\xff"]);
  expect(notices).toEqual([
    expect.stringContaining("line 2 and 1 other: bytes that are not UTF-8"),
    expect.stringContaining("line 3: a space or tab"),
  ]);
});

test("patterns that start with > or @ are not taken for sequences", async () => {
  for (const patterns of [
    [">=", "<=", "if"],
    [">", "AND", "OR"],
    ["@Override", "@Test"],
  ]) {
    expect((await readPatterns(patterns.join("\n"))).patterns).toEqual(patterns);
  }
});

test.each([
  ["hex", "00\r\n\r\n0g\r\n", 'sample, line 3: "g" is not a hex digit'],
  ["hex", "0x1 0x2", 'line 1: "1" has an odd number'],
  ["hex", "0x", "line 1: A pattern needs a hex digit"],
  ["hex", "00\x1b[2J", '"\\u{1b}" is not'],
  ["bits", "01\n012", 'line 2: "2" is not a bit'],
  ["text", "\n \n", "holds no patterns"],
  ["text", "", "holds no patterns"],
  ["text", "PK\x03\x04", "packed with zip"],
  ["text", "a\0b\0\n\0", "UTF-16 without a byte-order mark"],
])("%s %j is refused", async (encoding, file, message) => {
  await expect(readPatterns(file, { encoding })).rejects.toThrow(message);
});

test("an empty typed pattern is refused", () => {
  expect(() => parsePattern("", { encoding: "text", upperCase: false })).toThrow("empty");
  expect(() => parsePattern(" ", { encoding: "bits", upperCase: false })).toThrow("needs a bit");
});

test("a line or a count past its limit is refused", async () => {
  await expect(readPatterns(Buffer.alloc(MAX_LINE_BYTES + 1, "a"))).rejects.toThrow(
    "line 1: longer than the limit",
  );
  await expect(readPatterns("a\n".repeat(MAX_PATTERNS + 1))).rejects.toThrow("limit of 2,000,000 patterns");
});
