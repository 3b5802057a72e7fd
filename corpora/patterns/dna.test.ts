import { expect, test } from "vitest";
import { readPatterns } from "../read/files.fixture.js";

const read = (file, options) =>
  readPatterns(Buffer.from(file), { dna: true, text: { kind: "dna", upperCased: true }, ...options });

test.each([
  ["A", "A", "T"],
  ["C", "C", "G"],
  ["G", "G", "C"],
  ["T", "T", "A"],
  ["R", "AG", "Y"],
  ["Y", "CT", "R"],
  ["S", "CG", "S"],
  ["W", "AT", "W"],
  ["K", "GT", "M"],
  ["M", "AC", "K"],
  ["B", "CGT", "V"],
  ["D", "AGT", "H"],
  ["H", "ACT", "D"],
  ["V", "ACG", "B"],
  ["N", "ACGT", "N"],
  ["u", "T", "A"],
  ["i", "ACGT", "N"],
])("%s stands for %s, and pairs with %s", async (code, bases, complement) => {
  const paired = [...bases].map((base) => ({ A: "T", C: "G", G: "C", T: "A" })[base]);
  expect((await read(code)).patterns).toEqual([...bases, ...paired]);
  expect((await read(code, { keepsCodes: true })).patterns[1]).toBe(complement);
});

test("a pattern's sequences lie together, the forward strand's first", async () => {
  expect((await read("aRu\nGAATTC\n")).patterns).toEqual(["AAT", "AGT", "ATT", "ACT", "GAATTC", "GAATTC"]);
});

test.each([
  [`>wide one\n${"N".repeat(10)}`, /line 1 \(wide\).*2,000,000 patterns/],
  [`${"N".repeat(9)}\n`.repeat(4), /line 4.*2,000,000 patterns/],
  [`${"ACGT".repeat(2500)}NNNNNNNN`, /line 1.*64 MiB/],
  ["N".repeat(600), /2,000,000 patterns/],
])(
  "expansion %# is refused before it is made, and is not needed with the codes kept",
  async (file, words) => {
    await expect(read(file)).rejects.toThrow(words);
    expect((await read(file, { keepsCodes: true })).patterns.length).toBeLessThan(9);
  },
);

test.each([
  ["name\tsequence\nfw\tGACCGTNGG\nrv\tAATGCC\n"],
  ["fw,GACCGTIGG\nrv,aatgcc\n"],
  ['Order 7;;\n;;\nWell;Oligo name;DNA\nA1;fw;"GAC CGT NGG"\nA2;rv;5′-AAT\u00a0GCC-3′\n'],
  ["name sequence\nfw  GAC CGT NGG\nrv  AATGCC\n"],
  ["KRAS GACCGTNGG\nHRAS AATGCC\n", {}, ["KRAS", "HRAS"]],
  ["Sequence\nGACCGTNGG\nAATGCC\n", {}, []],
  ["GACCGTNGG,fw,58.1\nAATGCC,rv,41.0\n"],
  [">fw\nGAC\u2009CGT\u00a0IGG\n>rv\n5'-AAT GCC-3'\n"],
  ["gene,left,right\nfw,CCCCGG,GACCGTNGG\nrv,TTTTAA,AATGCC\n", { column: "right" }],
  ["gene,left,right\nfw,CCCCGG,GACCGTNGG\nrv,TTTTAA,AATGCC\n", { column: 3 }],
  ['[{"name":"fw","s":"GACCGTNGG"},{"name":"rv","s":"AATGCC"}]', { column: "s" }],
  ["GAC CGT\u200bNGG \n\u00a0\naat\u3000GCC\n", {}, []],
  ["GAC\tCGT\tNGG\nAAT\tGCC\n", {}, []],
])("%j holds the two primers", async (file, options = {}, names = ["fw", "rv"]) => {
  const found = await read(file, { keepsCodes: true, ...options });
  expect(found.patterns).toEqual(["GACCGTNGG", "CCNACGGTC", "AATGCC", "GGCATT"]);
  expect([...found.names.values()]).toEqual(names);
});

test.each([
  ["gene,left,right\na,CCCCGG,GACCGT\n", "several columns of sequences"],
  ["fw,GACCGTXGG\nrv,AATGCC\n", 'line 1 (fw): "X"'],
  ["GAX CGT AGG\n", '"X" is neither'],
  ['["ACGT","GGCC"]', "--pattern-format json"],
])("%j is refused", async (file, words) => {
  await expect(read(file)).rejects.toThrow(words);
});
