import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { formatBits, parseBits } from "../../engines/core/bit-string.js";
import { BOM, bytes, readPatterns, utf16be, utf16le, zip } from "../read/files.fixture.js";
import { openInput } from "../read/input.js";
import { MAX_LINE_BYTES } from "../read/lines.js";
import { folderWith } from "../scratch.fixture.js";
import { addPatternsOf } from "./pattern-file.js";
import { MAX_PATTERNS, PatternList } from "./pattern-list.js";

function parsePattern(typed, { encoding, upperCase }) {
  const list = new PatternList({ encoding, text: { kind: "text", upperCased: upperCase }, notice: () => {} });
  list.addTyped(typed);
  return list.finish().patterns[0];
}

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
    expect.stringContaining("line 3: a space at one end"),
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
  ["text", "PK\x03\x04", "cut-off zip"],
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
  // To read so many lines would take seconds, so all but the last are one pattern, added directly.
  const list = new PatternList({ encoding: "bits", text: { kind: "text", upperCased: false } });
  const one = parseBits("1");
  while (list.size < MAX_PATTERNS - 1) list.add(one, { line: 0 });
  const file = await openInput(join(folderWith({ last: "1\n1\n" }), "last"));
  await expect(addPatternsOf(file, list).finally(() => file.close())).rejects.toThrow(
    "line 2: past the limit of 2,000,000 patterns",
  );
});

const DNA = { text: { kind: "dna", upperCased: true } };

test.each([
  ["HTTP|2f|1.1|0D0a 00|", "HTTP/1.1\r\n\0"],
  ["\\x89PNG\\r\\n\\t\\\\x41\\|", "\x89PNG\r\n\t\\x41|"],
])("the escapes of %s are read", async (line, pattern) => {
  expect(await readPatterns(line, { escapes: true })).toMatchObject({ patterns: [pattern], notices: [] });
});

test.each([
  [{ escapes: true }, "ok\na|b", 'line 2: A "|" opens'],
  [{ escapes: true }, "C:\\Users", '"\\U" is no escape'],
  [{ escapes: true }, "end\\", "is no escape"],
  [{ escapes: true }, "|0d 0|", "odd number"],
  [{ ...DNA, dna: true }, "ACGTX", '"X" is neither a base nor an IUPAC code'],
  [
    {},
    'alert tcp any any -> any any (content:"a";\nalert ip any any -> any any (sid:2;)',
    "line 1: This is no whole rule",
  ],
  [{}, "alert tcp any any -> any any (content:abc; sid:1;)", "not one quoted string"],
  [{}, 'alert tcp any any -> any any (content:!"a"; sid:1;)', "holds no patterns"],
  [{ format: "rules" }, "a word (or two)", "This is no rule"],
])("with %j, %j is refused", async (options, file, message) => {
  await expect(readPatterns(file, options)).rejects.toThrow(message);
});

test.each([
  ["# primers\n>fwd\ngaytacrgg\n; second\n>rev\nnvtgtwatc\n", {}, ["GAYTACRGG", "NVTGTWATC"]],
  [">pep\nmkvl\n", { text: { kind: "residues", upperCased: true } }, ["MKVL"]],
  [">pep\nmkvl\n", { format: "fasta" }, ["MKVL"]],
])("%j is FASTA with %j", async (file, options, patterns) => {
  expect((await readPatterns(file, options)).patterns).toEqual(patterns);
});

const BINARY = { text: { kind: "binary", upperCased: false } };

test.each([
  ["j\0a\0y\0", {}, "NUL bytes"],
  ["name\tvalue", {}, "a tab"],
  [Buffer.from("zero\u200bwidth"), {}, "invisible"],
  [Buffer.from("cafÃ©"), {}, "garbled"],
  ["HTTP|2f|1.1", {}, "--escapes"],
  ["\\x89PNG", {}, "--escapes"],
  ["Host:\\r\\n", {}, "--escapes"],
  ["de ad 00 ef", {}, "--hex"],
  ["89504e47", BINARY, "--hex"],
  ["01111110", BINARY, "--bits"],
  ["# my words", {}, "comment"],
  [">pep", {}, "--pattern-format fasta"],
  ["error.*disk", {}, "regular expression"],
  ["27F,AGAGTT", { text: { kind: "residues", upperCased: true } }, "cannot occur"],
  ["GTGYCAGC", DNA, "IUPAC codes"],
  ["MKVLE", DNA, "no base"],
])("%j gets one notice that names its line", async (line, options, words) => {
  const { notices } = await readPatterns(bytes("GATTACA\nGATTACAGATTACA\n", line, "\n", line), options);
  expect(notices.filter((notice) => !notice.includes("one strand"))).toEqual([
    expect.stringMatching(new RegExp(`^sample, line 3 and 1 other: .*${words}`)),
  ]);
});

test("ordinary patterns get no notice", async () => {
  const lines = [
    "C:\\temp\\new",
    "a|b|c",
    "d41d8cd98f00b204e9800998ecf8427e",
    "0x80070005",
    "#include",
    "10 20 30",
    "$HOME",
    "Ångström",
    "می‌خواهم",
    "c++",
    "a.example",
  ];
  expect((await readPatterns(Buffer.from(lines.join("\n")))).notices).toEqual([]);
});

test.each([
  ["domain,kind\na.example,ad\n", /"domain", "kind".*--column 1/, { column: 1 }],
  ["Export\n\nid;word\n1;fox\n2;jay\n", /"id", "word".*--column/, { column: "word" }],
  ["fox\t3\njay\t4\n", /a table.*--column/, { column: 1 }],
  ['a.example\n"Acme, Inc."\n', /--column 1/, { column: 1 }],
  ['"fox"\n"jay"\n', /--column 1/, { column: 1 }],
  ['[\n  "fox",\n  "jay"\n]\n', /--pattern-format json\./, { format: "json" }],
  ['{"w":"fox"}\n{"w":"jay"}\n', /json, and --column/, { format: "json", column: "w" }],
  [`${"# blocked\n".repeat(9000)}0.0.0.0 a.example\n`, /--pattern-format hosts/, { format: "hosts" }],
  ['rule two { strings: $a = "attack" condition: any of them }', /YARA/],
  ['import "pe"\n/* c */\nrule two : tag\n{\n  meta:\n    a = 1\n}', /YARA/],
  ["Sample.Test-1:0:*:666f78206a6179\n", /ClamAV/],
  [`${"0f".repeat(16)}:68:Sample.Test\n`, /ClamAV/],
  ["Sample.Test;Engine:51-255,Target:0;0&1;666f78;6a6179\n", /ClamAV/],
  ['My rules:\nalert ip any any -> any any (content:"a"; sid:1;)\n', /--pattern-format rules/],
  ["! a list\n||ads.example^\n", /Adblock/],
])("lookalike %# is read as lines with one notice, whose advice works", async (file, words, advised) => {
  const { patterns, notices } = await readPatterns(file);
  expect([patterns, notices]).toEqual([file.split("\n").filter(Boolean), [expect.stringMatching(words)]]);
  expect((await readPatterns(file, { format: "lines" })).notices.join()).not.toMatch(words);
  if (advised)
    expect((await readPatterns(file, advised)).patterns.join()).toMatch(/^(fox,jay|(domain,)?a\.example)/);
});

test.each([
  "Smith, John\nDoe, Jane",
  "1,000\n25,000",
  "foo();\nbar();",
  "a,b\nfox\njay\nowl",
  'he said "hi"\n"hello"\nfox',
  "[error]\n[warn]",
  "{\n}",
  "10.0.0.1\n10.0.0.2",
  "/*\n*/\nif",
  "/*\nif",
  "alert\nlog\nprint(x)",
  "rule of law\nrule 34 {x}",
  "#one\n#two",
])("the list %j is plain lines, and gets no notice", async (file) => {
  expect(await readPatterns(file)).toMatchObject({ patterns: file.split("\n"), notices: [] });
});

test.each([
  [
    zip([
      ["[Content_Types].xml", "<a/>"],
      ["xl/workbook.xml", "<a/>"],
    ]),
    ".xlsx",
  ],
  [bytes("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"), ".xls"],
  [
    zip([
      ["a", "fox"],
      ["b", "jay"],
    ]),
    "several files",
  ],
  [bytes(utf16le("fox\n"), "a"), "half a character"],
  [">a\nACGTACGTACGTACGTACGTAC!GT\n", "--pattern-format lines"],
])("bad file %# is not told to use --format, which is the text's", async (file, words) => {
  const { message } = await readPatterns(file).catch((error) => error);
  expect([message.includes(words), message.includes("--format")]).toEqual([true, false]);
});

test.each([
  ["a|0d|\xff\nb", { escapes: true }, /plain lines.*2 patterns.*"a\\u\{d\}\\xff"/],
  ["0xDE 0xAD", { encoding: "hex" }, /"dead"/],
  ["w,n\nfox,1", { column: "w", ignoreCase: true }, /commas, column 1 below "w".*"FOX"/],
])("%j is described as it was understood, in case nothing matches", async (file, options, words) => {
  expect((await readPatterns(file, options)).ifUnmatched).toMatch(words);
});

test.each([
  ["привет", 1],
  ["Straße", 1],
  ["你好 Fox", 0],
])("--ignore-case with %s gets %d notices", async (word, count) => {
  expect((await readPatterns(Buffer.from(word), { ignoreCase: true })).notices).toHaveLength(count);
});
