import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { matchbench } from "../cli/cli.fixture.js";
import { findingsOf, folderWith, recordOf, SMALL_SPEC } from "../cli/runs.fixture.js";

const cwd = folderWith({ "my.json": SMALL_SPEC });
const run = (...args) => matchbench(args, { cwd });

beforeAll(() => {
  for (const flags of [
    "--out whole",
    "--shard 1/2 --out 1",
    "--shard 2/2 --out 2",
    "--shard 2/2 --seed 9 --out other",
  ]) {
    expect(run("experiment", "my.json", ...flags.split(" ")).status).toBe(0);
  }
  const path = join(cwd, "2", "run.json");
  writeFileSync(path, readFileSync(path, "utf8").replace(/"cpu": ?"[^"]*"/, '"cpu":"Another"'));
});

test("merged shards give what an unbroken run does, and each point keeps one machine", () => {
  expect(run("merge", "2", "1", "--out", "merged")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("different CPUs"),
  });
  expect(findingsOf(cwd, "merged")).toEqual(findingsOf(cwd, "whole"));
  const { machines, experiments, command } = recordOf(cwd, "merged");
  for (const { point, machine } of experiments[0].cells)
    expect(machines[machine].cpu === "Another").toBe(point % 2 === 1);
  expect(command).toEqual(recordOf(cwd, "whole").command);
});

test.each([
  [["1"], "Missing: shard 2/2"],
  [["1", "1", "2"], "the same shard"],
  [["1", "other"], '"other" (shard 2/2) conflicts with "1" in the seed'],
  [["1", "whole"], "not a shard"],
])("merge %j names the problem", (folders, words) => {
  expect(run("merge", ...folders, "--out", "no")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});
