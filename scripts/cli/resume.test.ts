import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { beforeAll, expect, test } from "vitest";
import { readRun } from "../../experiments/record/read-run.js";
import { cleanEnv, MAIN, matchbench } from "./cli.fixture.js";
import { csvOf, findingsOf, folderWith, recordOf, SMALL_SPEC } from "./runs.fixture.js";

/** Its cells take long enough for a test to stop the run between two points. */
const spec = {
  ...SMALL_SPEC,
  sweep: { corpus: ["t.txt"], m: [4, 5, 6, 7], r: [1, 5] },
  scales: { quick: { isolates: 1, timeMs: 5, keepIsolates: true } },
};
const TEXT = "to be, or not to be, that is the question. ".repeat(200);
const cwd = folderWith({ "my.json": spec, "t.txt": TEXT });
const experiment = (out, ...flags) => matchbench(["experiment", "my.json", "--out", out, ...flags], { cwd });

beforeAll(() => expect(experiment("whole").status).toBe(0));

async function stopAfterFirstCell(out, signal) {
  const child = spawn(process.execPath, [MAIN, "experiment", "my.json", "--out", out], {
    cwd,
    env: cleanEnv(),
    stdio: "ignore",
  });
  const exit = once(child, "exit");
  const journal = join(cwd, out, "cells.jsonl");
  while (child.exitCode === null && !(existsSync(journal) && readFileSync(journal).includes("\n")))
    await setTimeout(5);
  child.kill(signal);
  return (await exit)[0];
}

function expectResumeToFinish(out) {
  const { cells } = readRun(join(cwd, out)).experiments[0];
  const kept = cells.filter(({ point }) => cells.filter((cell) => cell.point === point).length === 2);
  expect(kept.length).toBeLessThan(16);
  expect(experiment(out, "--resume").status).toBe(0);
  expect(findingsOf(cwd, out)).toEqual(findingsOf(cwd, "whole"));
  expect(recordOf(cwd, out).experiments[0].cells.slice(0, kept.length)).toEqual(kept);
}

test("Ctrl-C keeps the finished cells and reports them", async () => {
  expect(await stopAfterFirstCell("interrupted", "SIGINT")).toBe(130);
  expect(csvOf(cwd, "interrupted").filter(({ status }) => status === "ok").length).toBeGreaterThan(0);
  expectResumeToFinish("interrupted");
});

test("after kill -9, even in mid-write, the folder opens and no finished point is redone", async () => {
  await stopAfterFirstCell("killed", "SIGKILL");
  appendFileSync(join(cwd, "killed", "cells.jsonl"), '{"experiment":0,"cell":{"poi');
  expect(matchbench(["report", "killed"], { cwd }).status).toBe(0);
  expectResumeToFinish("killed");
});

test.skipIf(process.platform === "win32")("a write that fails for lack of room says how to go on", () => {
  const script = 'ulimit -f 3; exec "$0" "$1" experiment my.json --out full';
  const { status, stderr } = spawnSync("bash", ["-c", script, process.execPath, MAIN], {
    cwd,
    env: cleanEnv(),
    encoding: "utf8",
  });
  expect(status).toBe(2);
  expect(stderr).toContain("--out full --resume");
  expectResumeToFinish("full");
});

test("a point that another build left unfinished is measured again, whole, by this one", () => {
  const run = recordOf(cwd, "whole");
  run.machines[0].build = undefined;
  const { point } = run.experiments[0].cells.pop();
  const out = folderWith({ "run.json": run });
  expect(experiment(out, "--resume")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("0.1.0 began"),
  });
  const { machines, experiments } = recordOf(out);
  expect(machines[1].build).toMatch(/^\d+\.\d+\.\d+\+[\da-f]{12}$/);
  expect(experiments[0].cells.filter(({ machine }) => machine === 1).map((cell) => cell.point)).toEqual([
    point,
    point,
  ]);
});

test("--resume refuses when the seed, spec or corpus has changed, and changes nothing", () => {
  const before = readFileSync(join(cwd, "whole", "run.json"));
  const refusal = (words) => ({ status: 2, stderr: expect.stringContaining(words) });
  expect(experiment("whole", "--resume", "--seed", "2")).toMatchObject(refusal("the seed (1, then 2)"));
  expect(experiment("whole", "--resume", "--engines", "bm")).toMatchObject(refusal("the engines"));
  writeFileSync(join(cwd, "my.json"), JSON.stringify({ ...spec, sweep: { ...spec.sweep, r: [1, 6] } }));
  expect(experiment("whole", "--resume")).toMatchObject(refusal("the sweep"));
  writeFileSync(join(cwd, "my.json"), JSON.stringify(spec));
  writeFileSync(join(cwd, "t.txt"), TEXT.replace("be", "do"));
  expect(experiment("whole", "--resume")).toMatchObject(refusal('the corpus "t.txt"'));
  writeFileSync(join(cwd, "t.txt"), TEXT);
  expect(readFileSync(join(cwd, "whole", "run.json"))).toEqual(before);
});
