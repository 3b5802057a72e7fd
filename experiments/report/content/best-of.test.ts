import { expect, test } from "vitest";
import { imaginedRun } from "../../record/record.fixture.js";
import { specSchema } from "../../record/spec.js";
import { looksOf } from "../charts/looks.js";
import { winnersOf } from "../charts/winners.js";
import { toLatex } from "../formats/latex.js";
import { tableText } from "../formats/markdown.js";
import { toText } from "../formats/text.js";
import { chartSpecsOf } from "./defaults.js";
import { sectionOf } from "./section.js";

const spec = specSchema.parse({
  id: "x",
  bestOf: true,
  engines: ["auto", "F", "bm"],
  apart: ["auto"],
  sweep: { corpus: ["dna", "english"], n: [1000], m: [4, 8] },
});
// bm scans faster than F, but at m = 4 its build loses it the race.
const run = imaginedRun(spec, ({ m }, engine) => {
  if (engine === "F") return { ms: 3, buildMs: 1, variant: m / 4 - 1, pilot: [1, 2] };
  return engine === "bm" ? { ms: 2, buildMs: m === 4 ? 5 : 1 } : { ms: 1, buildMs: 1 };
});
const [experiment] = run.experiments;
experiment.entrants[1].variants = [
  { label: "./f2.c", mark: "2" },
  { label: "./a_b.c", mark: "a_b" },
];
const { tables } = sectionOf(experiment, run);

test("each text has a table of totals, whose bold leaves out the engines that stand apart", () => {
  expect(tables).toHaveLength(2);
  expect(tables[0].ruleAbove).toBe(2);
  expect(tables[0].rows).toEqual([
    [
      { text: "F" },
      { text: "4.00", superscript: "2", bold: true },
      { text: "4.00", superscript: "a_b", bold: false },
    ],
    [{ text: "bm" }, { text: "7.00", bold: false }, { text: "3.00", bold: true }],
    [{ text: "auto" }, { text: "2.00", bold: false }, { text: "2.00", bold: false }],
  ]);
});

test("every format raises the variant, as text", () => {
  expect(tableText(tables[0])).toContain("| **4.00**<sup>2</sup> | 4.00<sup>a\\_b</sup> |");
  expect(toLatex(tables, "x", [])).toContain("4.00\\textsuperscript{\\makebox[1.5em][l]{a\\_b}}");
  expect(toText(undefined, tables, { width: 80, styled: false })).toMatch(/\[4\.00²\] +4\.00\^a_b/);
});

test("the map has the table's winners, and their leads over other families", () => {
  const map = JSON.stringify(winnersOf(experiment, chartSpecsOf(experiment)[0], looksOf([]), false));
  for (const tile of ["F²\n1.75×", "bm\n1.33×"]) expect(map).toContain(JSON.stringify(tile));
});
