/** What the terminal gets without --full. */
import { expect, test } from "vitest";
import { createMatcher } from "../../engines/index.js";
import { judgeRun } from "../claims/judge.js";
import { imaginedRun } from "../record/record.fixture.js";
import { paperSpecs } from "../specs/index.js";
import { readPublished } from "../specs/published.js";
import { answerOf } from "./content/advice.js";
import { baselineTables } from "./content/baseline.js";
import { bestOfAnswer } from "./content/best-of.js";
import { standingsOf } from "./content/standings.js";
import { usageOf } from "./content/usage.js";
import { plain } from "./plain.js";
import { experimentOf, failed, HOSTILE_NAMES, hostileRun, runOf, timed } from "./run.fixture.js";
import { briefReport, fullReport } from "./terminal.js";

const screen = { width: 100, styled: false };
const linesOf = (run) => briefReport(run, { screen, isLive: true }).trimEnd().split("\n");
const compared = (experiment) => runOf(experiment, { kind: "compare" });
const noisy = (ms, extra = {}) => timed(ms, { samples: [[ms], [1.6 * ms], [ms]], ...extra });
const textsOf = ({ rows }) => rows.map((row) => row.map(({ text }) => text));

/** A list of keywords, on which the engines are fastest in the order given. */
const keywords = (engines, patterns = {}, extra = {}) =>
  experimentOf({
    engines,
    corpus: ["my log.txt"],
    m: [5],
    r: [1000],
    cell: (_point, _label, at) => noisy(1 + at, { buildMs: at === 0 ? 50 : 1 }),
    spec: { sweep: { corpus: ["my log.txt"] }, patterns: { source: "file", file: "it's.txt", ...patterns } },
    ...extra,
  });

test("a keyword list leaves seven of 30 lines for the notices, with peers, a warning and a slow build", () => {
  const field = ["hyperscan", "auto", "mag", "wu-manber", "aho-corasick", "rust-aho-corasick"];
  expect(linesOf(compared(keywords(field, { ignoreCase: true }))).length).toBeLessThanOrEqual(23);
});

test("a short list, with its larger field, is no longer, and still names every engine", () => {
  const field =
    "hyperscan memchr rust-aho-corasick auto simd epsm index-of hash-chain sbi mag horspool wu-manber aho-corasick".split(
      " ",
    );
  const lines = linesOf(
    compared(
      keywords(
        field.map((label) => ({ label, takes: label === "simd" ? "one" : "set" })),
        { ignoreCase: true },
        { r: [5] },
      ),
    ),
  );
  expect(lines.length).toBeLessThanOrEqual(23);
  for (const engine of field) expect(lines.join(" ")).toContain(engine);
});

test("beyond the six fastest, only a user's engine and the winner of a case keep their rows", () => {
  const engines = [..."abcdefg", "once", "./mine.c"];
  const cell = ({ m }, label, at) => timed(label === "once" ? (m === 4 ? 0.9 : 900) : 1 + at);
  expect(
    textsOf(standingsOf(experimentOf({ engines, cell })))
      .map(([engine]) => engine)
      .join(" "),
  ).toBe("a b c d e f mine.c once");
});

test("table1 leaves four of 45 lines for the notices, and says what SBI is", () => {
  const [spec] = paperSpecs;
  const run = imaginedRun(spec, ({ m }, engine) => ({ ms: { kmp: 60, bm: 170 / m, sbi: 100 / m }[engine] }), {
    noise: 0.3,
  });
  run.experiments[0].published = readPublished(spec);
  const lines = linesOf(judgeRun(run));
  expect(lines.length).toBeLessThanOrEqual(41);
  expect(lines.join(" ")).toContain(spec.summary);
  // The table is whole on a screen of 80 columns too.
  expect(lines.filter((line) => line.startsWith("─"))).toEqual([expect.stringMatching(/^─{1,80}$/)]);
  expect(lines.filter((line) => line.includes("spans the"))).not.toEqual([]);
});

test("the answer names another engine for a single scan only where building changes the choice", () => {
  const answer = (buildMs) =>
    answerOf(
      experimentOf({
        engines: ["a", "b"],
        m: [4],
        cell: (_, label) => (label === "a" ? timed(1, { buildMs }) : timed(5)),
      }),
    );
  expect(answer(4.4)).toBe("Use a: it is 5.00 times as fast as b.");
  expect(answer(4.6)).toMatch(/b is done first, and a pays for its build from 2 scans\.$/);
});

test("the table has the fastest first, and a wrong engine last and never in bold", () => {
  const cell = ({ m }, label) =>
    label === "bad" && m === 8 ? failed("wrong") : timed({ bad: 1, slow: 4, fast: 2 }[label]);
  const table = standingsOf(experimentOf({ engines: ["bad", "slow", "fast"], m: [4, 8], cell }));
  expect(textsOf(table)).toEqual([
    ["fast", "500", "500", "1.00×"],
    ["slow", "250", "250", "2.00×"],
    ["bad", "1,000", "WRONG", "WRONG"],
  ]);
  expect(table.rows.map((row) => row[1].bold)).toEqual([true, false, false]);
});

test("several texts and lengths get a column for each text", () => {
  const cell = ({ corpus }, label) => timed(label === "b" ? 2 : corpus === "x" ? 1 : 16);
  expect(textsOf(standingsOf(experimentOf({ engines: ["a", "b"], corpus: ["x", "y"], cell })))).toEqual([
    ["b", "2.00×", "1.00×", "1.00×"],
    ["a", "1.00×", "8.00×", "2.00×"],
  ]);
});

const usage = (...given) => {
  const experiment = keywords(...given);
  return usageOf(experiment, compared(experiment))[0]?.lines;
};

test("the call works as printed, and the command is quoted", () => {
  const [call, command] = usage(["mag:q=2", "auto"], { ignoreCase: true, column: "a b" });
  expect(
    new Function("createMatcher", "patterns", `return ${call}`)(createMatcher, ["word"]).count("a WORD"),
  ).toBe(1);
  expect(command).toBe(
    `matchbench search 'my log.txt' --patterns 'it'\\''s.txt' --column 'a b' --ignore-case --engine mag:q=2`,
  );
});

test("only what the library or search can do is offered", () => {
  const bits = { label: "sbi-bit", unit: "bit" };
  expect(usage(["hyperscan", "./mine.c", bits, "bm#2", "kmp"])[0]).toContain('engine: "bm"');
  expect(usage(["hyperscan", "./mine.c"])).toBeUndefined();
  expect(usage(["auto"], {}, { corpus: ["etdc:t.txt"] })).toBeUndefined();
  expect(usage(["auto"], { dna: true })).toEqual([expect.stringMatching(/^matchbench search .* --dna$/)]);
});

test("against a baseline, only the cases that changed get a row", () => {
  const cell = ({ m }, label) => timed(label === "b" && m === 8 ? 2 : 1);
  const experiment = experimentOf({ engines: ["a", "b"], spec: { baseline: "a" }, cell });
  expect(textsOf(baselineTables(experiment, true)[0]).map((row) => row[1])).toEqual(["m = 8"]);
});

test("a best-of run counts the wins, but for the engines set apart", () => {
  const cell = ({ m }, label) => timed({ a: m, b: 6, c: 1 }[label]);
  expect(bestOfAnswer(experimentOf({ engines: ["a", "b", "c"], spec: { apart: ["c"] }, cell }))).toEqual([
    expect.stringContaining("b in 2 of 3 cases and a in 1."),
  ]);
});

test("a fault comes with its reason", () => {
  const cell = ({ m }, label) => (label === "bm" && m === 8 ? failed("error", "no luck") : timed(1));
  expect(linesOf(runOf(experimentOf({ cell }))).join(" ")).toContain("bm, crashed (m = 8): no luck");
});

test("only a run that was just made is told to close other programs", () => {
  const run = compared(keywords(["auto", "mag"]));
  const texts = [briefReport(run, { isLive: true }), briefReport(run), fullReport(run)];
  expect(texts.map((text) => /Close\sother/.test(text))).toEqual([true, false, false]);
});

test("users' names stay text", () => {
  const text = briefReport(hostileRun(), { screen }).replaceAll("\n", "");
  expect(text).toBe(plain(text));
  for (const name of HOSTILE_NAMES) expect(text).toContain(plain(name));
});
