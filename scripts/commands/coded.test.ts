import { expect, test } from "vitest";
import { folderWith } from "../../corpora/scratch.fixture.js";
import { matchbench } from "../cli/cli.fixture.js";
import { csvOf } from "../cli/runs.fixture.js";

const FILES = {
  "a.txt": "The other theme, and the rest of the text.\n".repeat(50),
  "p.txt": "the\nthe rest\nzebra\n",
};

function rowsOf(line, files = FILES) {
  const cwd = folderWith(files);
  expect(matchbench([...line.split(" "), "--scale", "smoke", "--out", "o"], { cwd })).toMatchObject({
    status: 0,
  });
  return csvOf(cwd, "o");
}

test("compare codes a user's file and patterns, and counts the original's matches", () => {
  const rows = rowsOf(
    "compare huffman:a.txt etdc:a.txt --patterns p.txt --ignore-case --engines bbm,decode,mag",
  );
  expect(
    rows.map(({ corpus, n, engine, status, matches }) => [corpus, n, engine, matches || status].join(" ")),
  ).toEqual([
    "huffman:a.txt 2150 bbm 300",
    "huffman:a.txt 2150 decode 300",
    "huffman:a.txt 2150 mag unsupported",
    "etdc:a.txt 2150 bbm 200",
    "etdc:a.txt 2150 decode unsupported",
    "etdc:a.txt 2150 mag 200",
  ]);
});

test("a text gets the same whole words, plain and coded, when --corpus replaces it", () => {
  const spec = { id: "s", engines: ["mag"], sweep: { corpus: ["english", "etdc:english"], m: [8], r: [5] } };
  const [plain, coded] = rowsOf("experiment s.json --corpus a.txt", { ...FILES, "s.json": spec });
  expect([plain.corpus, coded.corpus, coded.matches]).toEqual(["a.txt", "etdc:a.txt", plain.matches]);
  expect(Number(plain.matches)).toBeGreaterThan(200);
});
