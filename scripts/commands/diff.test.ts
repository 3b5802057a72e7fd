import { expect, test } from "vitest";
import { imaginedRun } from "../../experiments/record/record.fixture.js";
import { specSchema } from "../../experiments/record/spec.js";
import { matchbench } from "../cli/cli.fixture.js";
import { folderWith } from "../cli/runs.fixture.js";

const spec = specSchema.parse({
  id: "x",
  engines: ["a", "b"],
  sweep: { corpus: ["t"], n: [1000], m: [4, 8] },
});
const runWith = (change, options = undefined) =>
  imaginedRun(spec, ({ m }, engine) => (m === 8 && engine === "b" ? change : {}), options);
const diff = (after, ...flags) =>
  matchbench(["diff", folderWith({ "run.json": runWith({}) }), folderWith({ "run.json": after }), ...flags]);

test("a change beyond the intervals is listed, and fails a gate below it", () => {
  const slower = runWith({ ms: 1.2 });
  expect(diff(slower)).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringMatching(/x t m=8 r=1 b +slower, time \+20% +1 ms +1.2 ms\n\n1 of 4/),
  });
  expect(diff(slower, "--fail-over", "15").status).toBe(1);
  expect(diff(slower, "--fail-over", "25").status).toBe(0);
  expect(diff(runWith({ ms: 0.5 }), "--fail-over", "0")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("faster"),
  });
});

test("a change within the intervals is named, and fails only a strict gate", () => {
  const noisy = runWith({ ms: 1.2 }, { noise: 0.2 });
  expect(diff(noisy, "--fail-over", "0")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/x t m=8 r=1 b +its time is \+20%.*0 of 4 cells changed/s),
  });
  expect(diff(noisy, "--fail-over", "0", "--strict").status).toBe(1);
  expect(diff(noisy, "--strict").status).toBe(2);
});

test.each([
  [{ matches: 6 }, /matches +5 +6/, 1],
  [{ checksum: 8 }, /5, elsewhere/, 1],
  [{ reads: 1.001 }, /inspections +1000 +1000.9|1001/, 0],
  [{ status: "wrong", reason: "" }, /status +ok +wrong/, 1],
])("%j is always listed", (change, line, status) => {
  expect(diff(runWith(change), "--fail-over", "50")).toMatchObject({
    status,
    stdout: expect.stringMatching(line),
  });
});

test("other machines and corpora get a warning, and runs with nothing in common are refused", () => {
  const other = runWith({ machine: 1 });
  other.experiments[0].corpora[0].sha256 = "1";
  expect(diff(other).stderr).toMatch(/corpora differ[\s\S]*machines differ/);
  expect(diff(imaginedRun({ ...spec, id: "y" }, () => ({}))).status).toBe(2);
});
