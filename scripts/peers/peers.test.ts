import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { latin1 } from "../../engines/suite/cases.js";
import { longText } from "../../engines/tuned/tuned.fixture.js";
import { cleanEnv, MAIN, scratchFolder } from "../cli/cli.fixture.js";
import { allMatches, disjointMatches } from "./expected.js";
import { cellsOf, textOf } from "./grid.js";
import { checked } from "./outcome.js";
import { markdownOf } from "./tables.js";
import { judge } from "./targets.js";

const timing = (scanMs, bytes = 1e6) => ({ status: "ok", bytes, matches: 7, buildMs: 1, scanMs });
const resultOf = (m, hyperscan) => ({
  cell: { part: "sets", text: { name: "a|b" }, m, r: 10, sets: [[]] },
  matches: 7,
  warmBuildMs: 0.1,
  outcomes: new Map(Object.entries({ auto: timing(1), hyperscan })),
});

test("patterns depend on the seed alone", () => {
  const texts = [textOf("text", longText(5000, "grid"))];
  const patterns = (seed) => cellsOf("single", texts, seed).map(({ sets }) => sets);
  expect(patterns(1)).toEqual(patterns(1));
  expect(patterns(1)).not.toEqual(patterns(2));
});

test("counts matches with and without overlaps, and by period", () => {
  const cell = { text: { bytes: latin1("ababababa") }, sets: [[latin1("aba"), latin1("ab"), latin1("bb")]] };
  expect([allMatches(cell, 9), disjointMatches(cell, 9)]).toEqual([8, 2]);
  expect(allMatches({ ...cell, text: { ...cell.text, period: 2 } }, 9)).toBe(8);
});

test("a peer that miscounts is listed, and counts in no target", () => {
  const results = [
    resultOf(8, timing(0.25, 5e5)),
    resultOf(16, timing(32)),
    resultOf(32, checked(timing(1000), 8)),
  ];
  expect(judge(results).map(({ figure, cells }) => [Number(figure.toFixed(6)), cells])).toEqual([
    [4, 2],
    [0.5, 2],
    [10, 2],
  ]);
  const markdown = markdownOf(results);
  expect(markdown).toContain("| 5 | 4.00 | **missed** | 2 |");
  expect(markdown).toContain("| 5 | 10.0 | met | 2 |");
  expect(markdown).toContain("| a\\|b | 10 | 8 | 7 | 1.00 | 2.00 | **0.50** |");
  expect(markdown).toContain("- hyperscan was wrong (counted 7 matches of 8): a\\|b, r = 10, m = 32");
});

test("every peer that is installed gives the right count for a cell", () => {
  const file = join(scratchFolder(), "text");
  writeFileSync(file, longText(20_000, "peers", 3, 97));
  const args = [
    join(MAIN, "../peers/main.js"),
    file,
    "--parts",
    "single",
    "--lengths",
    "4",
    "--against",
    "npm,hyperscan,ripgrep",
  ];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: "utf8", env: cleanEnv() });
  expect(status).toBe(0);
  expect(stdout).toMatch(/index-of .* streamsearch \| ahocorasick \| modern-ahocorasick/);
  expect(stdout).not.toContain("Left out");
});
