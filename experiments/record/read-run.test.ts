import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { judgeRun } from "../claims/judge.js";
import { PACKAGE_ROOT } from "../package-root.js";
import { inCurrentForm } from "./older-specs.js";
import { readRun } from "./read-run.js";
import { missingCells } from "./shards.js";

test("the reference run opens whole, and its cells give the verdicts that it and the README state", () => {
  const run = readRun(join(PACKAGE_ROOT, "results", "reference"));
  expect(missingCells(run)).toBe(0);
  expect(judgeRun(run)).toEqual(run);
  const verdicts = run.experiments
    .flatMap((experiment) => experiment.verdicts)
    .filter(({ kind = "claim" }) => kind === "claim");
  const [yes, no, open] = ["reproduced", "not reproduced", "inconclusive"].map(
    (name) => verdicts.filter(({ verdict }) => verdict === name).length,
  );
  expect(readFileSync(join(PACKAGE_ROOT, "README.md"), "utf8")).toContain(
    `${yes} are reproduced, ${no} are not, and ${open} are inconclusive`,
  );
});

/** A run as it was stored and as it is read, once the two are known to agree. */
function opened(name) {
  const folder = join(PACKAGE_ROOT, "experiments", "record", name);
  const stored = JSON.parse(readFileSync(join(folder, "run.json"), "utf8"));
  const run = readRun(folder);
  const experiments = stored.experiments.map((each) => ({ ...each, spec: inCurrentForm(each.spec) }));
  expect(run).toMatchObject({ ...stored, experiments });
  expect(missingCells(run)).toBe(0);
  return run;
}

const verdictsOf = ({ experiments }) => experiments.flatMap(({ verdicts }) => verdicts);

test("a record of the first release opens whole, and its claims get the verdicts that it holds", () => {
  const run = opened("format-1.fixture");
  const outcomesOf = (each) => verdictsOf(each).map(({ verdict }) => verdict);
  expect(outcomesOf(run)).toHaveLength(7);
  expect(outcomesOf(judgeRun(run))).toEqual(outcomesOf(run));
});

test("a record of the first timing method gives the figures and intervals that it holds", () => {
  const run = opened("first-method.fixture");
  const figuresOf = (each) =>
    verdictsOf(each).map(({ verdict, figure }) => [verdict, figure.match(/\S+ \(.*?\)/g)]);
  expect(figuresOf(run)).toContainEqual(["reproduced", ["1.71 (1.62 to 1.79)"]]);
  expect(figuresOf(judgeRun(run))).toEqual(figuresOf(run));
});
