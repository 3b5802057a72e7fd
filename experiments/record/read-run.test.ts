import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { judgeRun } from "../claims/judge.js";
import { PACKAGE_ROOT } from "../package-root.js";
import { readRun } from "./read-run.js";
import type { Run } from "./run.js";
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

test("a record of the first release opens whole, and its claims get the verdicts that it holds", () => {
  const folder = join(PACKAGE_ROOT, "experiments", "record", "format-1.fixture");
  const run = readRun(folder);
  expect(run).toMatchObject(JSON.parse(readFileSync(join(folder, "run.json"), "utf8")));
  expect(missingCells(run)).toBe(0);
  const verdictsOf = ({ experiments }: Run) =>
    experiments.flatMap(({ verdicts }) => verdicts.map(({ verdict }) => verdict));
  expect(verdictsOf(run)).toHaveLength(7);
  expect(verdictsOf(judgeRun(run))).toEqual(verdictsOf(run));
});
