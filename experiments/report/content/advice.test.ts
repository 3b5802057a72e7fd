import { expect, test } from "vitest";
import { experimentOf, failed, timed } from "../run.fixture.js";
import { adviceOf } from "./advice.js";
import { rank } from "./ranking.js";

/** `cells` holds, for each engine, its cell or its time at m = 1, 2, … */
function advise(cells) {
  const m = Object.values(cells)[0].map((_, at) => at + 1);
  const cell = (point, label) => {
    const given = cells[label][point.m - 1];
    return typeof given === "number" ? timed(given) : given;
  };
  const blocks = adviceOf(experimentOf({ engines: Object.keys(cells), m, cell }));
  const rows = (title) =>
    blocks.find((block) => block.title?.includes(title))?.rows.map((row) => row.map(({ text }) => text));
  return {
    choices: rows("fastest scanner")?.map((row) => row.slice(2)),
    oneScan: rows("single scan")?.map((row) => row.slice(2)),
    ranking: rows("Ranking"),
    prose: blocks.map(({ text }) => text).join(" "),
  };
}

test("a lead is clear only when the intervals are apart", () => {
  expect(advise({ a: [2, 10.1], b: [5, 10] }).choices).toEqual([
    ["a", "500", "0.500", "b", "2.50×", "clear"],
    ["b", "100", "0.500", "a", "1.01×", "within noise"],
  ]);
});

test("a noisy third engine also clouds the lead", () => {
  const { choices } = advise({ a: [2], b: [3], c: [timed(4, { samples: [[1], [4], [7]] })] });
  expect(choices[0].at(-1)).toBe("within noise of c");
});

test("no lead is claimed from one isolate", () => {
  const { choices, prose } = advise({ a: [timed(1, { samples: [[1]] })], b: [9] });
  expect(choices[0].slice(-2)).toEqual(["", "no interval"]);
  expect(prose).toContain("their order may be noise");
});

test("a slower scanner is named where it wins on build plus one scan", () => {
  const { oneScan } = advise({ a: [timed(1, { buildMs: 20.5 }), 1], b: [5, 5] });
  expect(oneScan).toEqual([["b", "5.50", "a", "21.5", "5 scans"]]);
});

test("an engine that was wrong anywhere is never advised", () => {
  const { choices, prose } = advise({ a: [1, failed("wrong")], b: [5, 5] });
  expect(choices.map(([engine]) => engine)).toEqual(["b", "b"]);
  expect(prose).toContain("Left out for wrong matches: a.");
});

test("cells that were not measured are owned up to", () => {
  expect(advise({ a: [1], b: [undefined] }).choices[0].at(-1)).toBe("no rival; 1 not measured");
  expect(advise({ a: [failed("timeout")] }).prose).toContain("there is no advice");
});

test("on a full grid the ranking is the ratio of geometric means", () => {
  expect(advise({ a: [1, 64], b: [2, 8] }).ranking).toEqual([
    ["1", "b", "1.00×"],
    ["2", "a", "2.00×"],
  ]);
});

test("an engine neither gains by missing hard points nor loses by missing easy ones", () => {
  const grid = { full: [1, 100], easy: [2], hard: [undefined, 50] };
  const times = Object.entries(grid).flatMap(([engine, row]) =>
    row.flatMap((ms, point) => (ms ? [{ engine, point, ms }] : [])),
  );
  expect(rank(times).map(({ engine, slowdown }) => `${engine} ${slowdown.toFixed(3)}`)).toEqual([
    "hard 1.000",
    "full 2.000",
    "easy 4.000",
  ]);
});

test("a leader with gaps comes with the best engine that has none", () => {
  const { ranking, prose } = advise({ a: [1, failed("timeout")], b: [2, 2] });
  expect(ranking[0]).toEqual(["1", "a", "1.00×", "1 of 2", "1 ran out of time"]);
  expect(prose).toContain("of the engines that have all, b ranks first");
});
