import { median } from "simple-statistics";
import { expect, test } from "vitest";
import { seededRandom } from "../../corpora/random.js";
import { diffRuns } from "./diff.js";
import { leadOf, timeOf } from "./intervals.js";
import { imaginedRun } from "./record.fixture.js";
import { rowsOf } from "./rows.js";
import { specSchema } from "./spec.js";
import { twoSpeedsOf } from "./two-speeds.js";

const cellOf = (times, point = 0) => ({ method: 2, point, samples: times.map((ms) => [ms]) });
const alone = (times) => ({ cell: cellOf(times) });
const widthOf = ({ value, high }) => Math.log(high / value);
/** Rounds whose logarithms have a standard deviation of 0.1. */
const SPREAD = [-0.1, 0, 0.1].map(Math.exp);

test("an interval is the range of a round, which more rounds narrow only through t", () => {
  expect(widthOf(timeOf(alone(SPREAD)))).toBeCloseTo(0.4303, 4);
  expect(widthOf(timeOf(alone(Array(100).fill(SPREAD).flat())))).toBeCloseTo(1.968 * 0.0818, 3);
  expect(widthOf(timeOf(alone([1])))).toBe(0);
});

test("a cell whose rounds all met one speed gets the engine's spread at its other points, and a wilder one its own", () => {
  const siblings = [cellOf([1, 1, 1]), cellOf(SPREAD, 1)];
  const [calm, wild] = siblings.map((cell) => widthOf(timeOf({ cell, siblings })));
  expect(calm).toBeCloseTo((2.776 * 0.1) / Math.SQRT2, 4);
  expect(wild).toBeCloseTo(2.776 * 0.1, 4);
});

test("what slows two engines alike cancels in a lead, and what slows one does not", () => {
  expect(leadOf(alone([20, 30, 20]), alone([10, 15, 10]))).toMatchObject({
    low: expect.closeTo(2),
    high: expect.closeTo(2),
  });
  expect(leadOf(alone([20, 30, 20]), alone([19, 19, 19])).low).toBeLessThan(1);
});

test("a lead has the degrees of freedom of the rounds that the two engines share", () => {
  expect(widthOf(leadOf(alone(SPREAD), alone([1, 1, 1, 9, 9])))).toBeCloseTo(0.4303, 4);
  expect(widthOf(leadOf(alone([1, 1, 1, 9, 9]), alone(SPREAD)))).toBeCloseTo(0.4303, 4);
  expect(leadOf(alone([5]), alone([1, 1, 1]))).toBeUndefined();
});

test("times of 0 give no interval", () => {
  expect(timeOf(alone([0, 0, 0]))).toEqual({ value: 0, low: 0, high: 0 });
  expect(leadOf(alone([1, 1, 1]), alone([0, 0, 0]))).toBeUndefined();
});

const sweep = { corpus: ["t"], n: [1000], m: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] };
const spec = specSchema.parse({ id: "x", engines: ["steady", "moved"], sweep });

/** Four rounds, in which `isSlow(m, round)` makes one engine take `factor` times as long. */
function runOn(isSlow, factor = 1.6, jitter = () => 1) {
  return imaginedRun(spec, ({ m }, engine) => ({
    samples: [0, 1, 2, 3].map((round) => [jitter() * (engine === "moved" && isSlow(m, round) ? factor : 1)]),
  }));
}

test("on a machine with two speeds, intervals hold the other runs, and stay narrow for an engine that it leaves alone", () => {
  const random = seededRandom(1, "two speeds");
  const times = Array.from({ length: 30 }, () => {
    let isSlow = random() < 0.5;
    // A spell lasts for ten of the run's forty visits, on average.
    const spells = Array.from({ length: 40 }, () => {
      if (random() < 0.1) isSlow = !isSlow;
      return isSlow;
    });
    const run = runOn(
      (m, round) => spells[10 * round + m - 1],
      1.6,
      () => 1 + 0.05 * random(),
    );
    return rowsOf(run.experiments[0]).map(timeOf);
  });
  const held = times.flatMap((cells) =>
    cells.map(({ low, high }, i) => {
      const usual = median(times.filter((other) => other !== cells).map((other) => other[i].value));
      return low <= usual && usual <= high;
    }),
  );
  expect(held.filter(Boolean).length / held.length).toBeGreaterThan(0.9);
  expect(Math.max(...times.map(([steady]) => widthOf(steady)))).toBeLessThan(0.06);
});

/** Rounds that agree, and a fixed search that took `roundPaceMs(m)` in them, and once 1 ms. */
const pacedRun = (roundPaceMs, ms = 1) =>
  imaginedRun(spec, ({ m }) => ({
    ms,
    roundPaceMs: roundPaceMs(m),
    bestPaceMs: m === 1 ? 1 : roundPaceMs(m),
  }));

test("a run that was slow throughout says so, and its times and leads leave room for a fast one", () => {
  const slow = pacedRun(() => 1.7, 2.1);
  const rows = rowsOf(slow.experiments[0]);
  for (const row of rows) expect(widthOf(timeOf(row))).toBeCloseTo(1.5 * Math.log(1.7));
  expect(widthOf(leadOf(rows[2], rows[3]))).toBeCloseTo(1.5 * Math.log(1.7));
  expect(twoSpeedsOf(slow)).toEqual({ share: 1, factor: expect.closeTo(1.7, 1) });
  expect(
    diffRuns(
      pacedRun(() => 1),
      slow,
    ).changes,
  ).toEqual([]);
  expect(
    diffRuns(
      pacedRun(() => 1),
      pacedRun(() => 1, 2.1),
    ).changes,
  ).toHaveLength(20);
});

test("the pace widens nothing where most cells had a fast round, or where another machine was the fast one", () => {
  const widthIn = (run) => widthOf(timeOf(rowsOf(run.experiments[0]).at(-1)));
  expect(widthIn(pacedRun((m) => (m > 6 ? 1.7 : 1)))).toBeLessThan(0.01);
  expect(widthIn(pacedRun((m) => (m > 4 ? 1.7 : 1)))).toBeGreaterThan(0.7);
  const merged = pacedRun(() => 1.7);
  for (const cell of merged.experiments[0].cells) cell.machine = cell.point === 0 ? 1 : 0;
  expect(widthIn(merged)).toBeLessThan(0.01);
});

test("a second speed is one that is over 1.25 times as slow, in a tenth of the rounds", () => {
  const slowAt = (points) => (m, round) => round === 0 && m <= points;
  expect(twoSpeedsOf(runOn(slowAt(4), 1.26))).toEqual({ share: 0.1, factor: 1.26 });
  expect(twoSpeedsOf(runOn(slowAt(4), 1.25))).toBeUndefined();
  expect(twoSpeedsOf(runOn(slowAt(3), 2))).toBeUndefined();
});
