import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { imaginedRun } from "../../experiments/record/record.fixture.js";
import { specSchema } from "../../experiments/record/spec.js";
import { matchbench, scratchFolder } from "../cli/cli.fixture.js";
import { csvOf, folderWith } from "../cli/runs.fixture.js";

const spec = specSchema.parse({ id: "x", engines: ["a"], sweep: { corpus: ["t"], n: [1000], m: [4, 8] } });
const good = JSON.stringify(imaginedRun(spec, () => ({ ms: 2 })));

test("report redraws a run from run.json alone", () => {
  const folder = folderWith({ "run.json": good });
  expect(matchbench(["report", folder]).status).toBe(0);
  expect(csvOf(folder).map((row) => Number(row.mean_ms))).toEqual([2, 2]);
  expect(readFileSync(join(folder, "run.json"), "utf8")).toBe(good);
});

test("report published draws the printed figures", () => {
  const out = scratchFolder();
  expect(matchbench(["report", "published", "--out", out]).status).toBe(0);
  const pictures = readdirSync(out)
    .filter((name) => name.endsWith(".png"))
    .join();
  for (const name of ["fig10", "fig11", "fig12", "fig13", "rand50-times", "rand70-inspections"])
    expect(pictures).toContain(name);
});

test.each([
  ["cut short", { "run.json": good.slice(0, 300) }, "not JSON"],
  ["of a newer format", { "run.json": good.replace('"format":1', '"format":2') }, "Upgrade matchbench"],
  [
    "with a bad field",
    { "run.json": good.replace('"matches":5', '"matches":"5"') },
    "experiments[0].cells[0].matches",
  ],
  ["with a stray cell", { "run.json": good.replace('"point":1', '"point":7') }, "experiments[0].cells[1]"],
  ["whose id is a path", { "run.json": good.replace('"id":"x"', '"id":"../x"') }, "experiments[0].spec.id"],
  ["with a damaged journal", { "run.json": good, "cells.jsonl": "???\n" }, "line 1"],
  ["with no record", { "other.txt": "" }, "holds no run.json"],
])("a run %s is named as such and left alone", (_, files, words) => {
  const folder = folderWith(files);
  expect(matchbench(["report", folder])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
  expect(
    Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")])),
  ).toEqual(files);
});
