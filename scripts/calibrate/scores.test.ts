import { expect, test } from "vitest";
import { imaginedRun } from "../../experiments/record/record.fixture.js";
import { specSchema } from "../../experiments/record/spec.js";
import { matchbench } from "../cli/cli.fixture.js";
import { folderWith, SMALL_SPEC } from "../cli/runs.fixture.js";
import { PLANTED } from "./planted.js";
import { scoreGate, scoreIntervals } from "./scores.js";

const sweep = { corpus: ["t"], n: [1000], m: [4] };

test("a run that lies apart from the others misses their median, and is flagged against each", () => {
  const spec = specSchema.parse({ id: "x", engines: ["a"], sweep });
  const { held, flagged, widths } = scoreIntervals(
    [1, 1, 1, 2].map((ms) => imaginedRun(spec, () => ({ ms }))),
  );
  expect([held, flagged]).toEqual([
    { count: 3, of: 4 },
    { count: 3, of: 6 },
  ]);
  expect(widths.get("a")).toBeCloseTo(4.303 * 0.002, 3);
});

test("false alarms count in both directions, and a catch only in one", () => {
  const spec = specSchema.parse({ id: "x", engines: ["base", "same", "slowed"], baseline: "base", sweep });
  const runs = [{ slowed: 1.05 }, { same: 0.9, slowed: 1.05 }, { same: 1.1, slowed: 0.9 }].map((times) =>
    imaginedRun(spec, (_, engine) => ({ ms: times[engine] })),
  );
  expect(scoreGate(runs)).toMatchObject({
    falseAlarms: { count: 2, of: 3 },
    caught: { count: 2, of: 3 },
    change: expect.closeTo(0.05),
  });
});

test("the slowed engine reads that much more, and finds the same", async () => {
  const readsWith = async (extra) => {
    const { default: search } = await import(
      `data:text/javascript,${encodeURIComponent(PLANTED.ts.sourceOf(extra))}`
    );
    const seen = { reads: 0, matches: 0 };
    const getUint8 = (at) => {
      seen.reads++;
      return at % 10;
    };
    search({ byteLength: 1000, getUint8 }, Uint8Array.of(1, 2), () => seen.matches++);
    return seen;
  };
  const [base, slowed] = [await readsWith(0), await readsWith(0.05)];
  expect([base.matches, slowed.matches]).toEqual([100, 100]);
  expect(slowed.reads / base.reads).toBeCloseTo(1.05, 2);
});

test("calibrate repeats an experiment, and passes on why a run failed", () => {
  const cwd = folderWith({ "my.json": { ...SMALL_SPEC, sweep: { sigma: [4], n: [2000], m: [4] } } });
  const calibrate = (...args) => matchbench(["calibrate", "--runs", "2", "--out", "o", ...args], { cwd });
  expect(calibrate("--experiment", "my.json")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("of 4 cells"),
  });
  expect(calibrate("--corpus", "none.txt")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("none.txt"),
  });
});
