/** Tables, JSON and hosts files. */
import { stringify } from "csv-stringify/sync";
import { expect, test } from "vitest";
import { readPatterns, utf16be, utf16le } from "../read/files.fixture.js";

const WORDS = ["a.example", "Acme, Inc.", 'say "hi"', "x;y", "voilà"];
const ROWS = WORDS.map((word, i) => [`${i},5`, word, "note"]);
const HEADER = ["score", "Word", "kind"];
const SAVINGS = [
  (file) => Buffer.from(file),
  (file) => Buffer.from(`\ufeff${file.replaceAll("\n", "\r\n")}`),
  (file) => utf16le(file.replaceAll("\n", "\r\n")),
  (file) => utf16be(file.replaceAll("\n", "\r").trimEnd()),
];

async function expectWords(file, options, words = WORDS) {
  for (const save of SAVINGS) {
    const { found, notices } = await readPatterns(save(file), options, 64);
    expect(found.map(({ bytes }) => String(Buffer.from(bytes)))).toEqual(words);
    expect(notices).toEqual([expect.stringMatching(/^Reading/)]);
  }
}

test.each([",", ";", "\t"])("a table with %j gives its column however it is saved", async (delimiter) => {
  for (const quoted of [false, true]) {
    const table = (...rows) => stringify(rows, { delimiter, quoted });
    const empty = ["", "", ""];
    await expectWords(table(...ROWS), { column: 2 });
    await expectWords(`sep=${delimiter}\n${table(["Title"], ...ROWS)}`, { column: 2, format: "csv" });
    await expectWords(table(HEADER, ...ROWS), { column: "Word" });
    await expectWords(table(["Word", "", ""], empty, HEADER, empty, ...ROWS, HEADER), { column: "word" });
    await expectWords(`# made by A, B; C\n\n${table(HEADER, ...ROWS)}`, { column: "Word" });
    await expectWords(table(["Word"], ...WORDS.map((word) => [word])), { column: "Word" });
  }
});

test.each([
  ['n, word\n1, "Acme, Inc."\n2, voilà \n', { column: "word" }, ["Acme, Inc.", "voilà"]],
  ['n, word\n1,"Acme, Inc."\n2, fox\n', { column: 2 }, ["word", "Acme, Inc.", "fox"]],
  ["# id,url\n1,a\n", { column: "id" }, ["1"]],
  ["fox;1,5\njay;2,5\n", { column: 1 }, ["fox", "jay"]],
  ['fox,a\n5" disk\n', { format: "tsv" }, ["fox,a", '5" disk']],
  ["fox,,\njay,,\n", { format: "csv" }, ["fox", "jay"]],
  ["#fox;1\n#jay;2\n", { column: 1 }, ["#fox", "#jay"]],
  ["[a],1\n[b],2\n", { column: 1 }, ["[a]", "[b]"]],
  ["sign,bytes\nfox,66 6f\n", { column: "bytes", encoding: "hex" }, ["fo"]],
  [JSON.stringify(WORDS, null, 2), { format: "json" }, WORDS],
  [JSON.stringify({ version: 1, words: WORDS }), { format: "json" }, WORDS],
  [JSON.stringify({ others: ["x"], words: WORDS }), { column: "words" }, WORDS],
  [JSON.stringify({ data: [{ n: 1 }, ...WORDS.map((w) => ({ w }))] }, null, 1), { column: "w" }, WORDS],
  [WORDS.map((w) => JSON.stringify({ n: 1, w })).join("\n"), { column: "w" }, WORDS],
  [JSON.stringify(ROWS), { column: 2 }, WORDS],
  ['[404, null, "", "\\u00e0"]', { format: "json" }, ["404", "à"]],
  [
    "# c\n127.0.0.1\tlocalhost\n::1 ip6-loopback\n0.0.0.0 a.test b.test#c\nc.test\n",
    { format: "hosts" },
    ["a.test", "b.test", "c.test"],
  ],
])("%j with %j", expectWords);

test("a row with an unquoted separator is named, and so is a header that is taken for a pattern", async () => {
  const file = "word,n\nfox,1\nAcme, Inc.,2\n";
  expect((await readPatterns(file, { column: 1 })).notices).toEqual([
    expect.stringMatching(/from "word" on.*heading/),
    expect.stringContaining("line 3: a row with more or fewer cells"),
  ]);
});

test.each([
  ["a,b\n1,2\n", { column: "c" }, 'no column "c". Its first row is "a", "b"'],
  ["a,b\n1,2\n", { column: 3 }, "no column 3"],
  ["a,a\n1,2\n", { column: "a" }, "columns 1 and 2"],
  ["a,b\n1,\n", { column: "b" }, "no patterns in column 2"],
  ["a,b\n1,2\n", { format: "csv" }, "--column 1"],
  ['a,b\n1,2\n"3,4\n5,6\n', { column: "a" }, "line 3: a quote"],
  ["a\n", { column: 1, format: "lines" }, "--column is for"],
  ['["a",\n"b" "c"]', { format: "json" }, "line 2: not valid JSON"],
  ['["caf\xe9"]', { format: "json" }, "not UTF-8"],
  ['["a", 1.10]', { format: "json" }, 'item 2: "1.1" is not a string'],
  ['[{"a":"x"}]', { format: "json" }, 'fields "a". Give --column'],
  ['[{"a":"x"}]', { column: "constructor" }, 'fields "a". Give --column'],
  ["0.0.0.0 a.test\ntwo words\n", { format: "hosts" }, "line 2"],
])("%j with %j is refused", async (file, options, words) => {
  await expect(readPatterns(file, options)).rejects.toThrow(words);
});
