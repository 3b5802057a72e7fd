import { expect, test } from "vitest";
import { leadOf, timeOf } from "./intervals.js";

const cellOf = (times, rest = {}) => ({ cell: { samples: times.map((ms) => [ms]), ...rest } });

test("an old time keeps the interval of its mean, and leaves out the rounds that were set aside", () => {
  const { value, high } = timeOf(cellOf([9, 10, 90, 14], { setAside: [2] }));
  expect(value).toBe(11);
  expect(high - value).toBeCloseTo((4.303 * Math.sqrt(7)) / Math.sqrt(3), 6);
});

test("a spell that slowed both engines cancels in an old ratio, if they took turns", () => {
  const a = cellOf([20, 30, 20, 30], { turns: "x" });
  const b = (turns) => cellOf([10, 15, 10, 15], { turns });
  expect(leadOf(a, b("x"))).toEqual({ value: 2, low: 2, high: 2 });
  // Each mean has a standard error of 11.5%, and t is 3.182.
  expect(leadOf(a, b("y")).high).toBeCloseTo(2 * 1.5196, 3);
  expect(leadOf(a, cellOf([10]))).toBeUndefined();
});

test("an old ratio has the degrees of freedom of the cell with fewer rounds", () => {
  // The standard error is 10%, and t is 12.706.
  expect(leadOf(cellOf([9, 11]), cellOf([10, 10, 10, 10])).high).toBeCloseTo(2.2706, 4);
});

test("an old ratio of times taken at different paces of the core is that much less sure", () => {
  const cell = (ms, paceMs) => cellOf([ms, ms, ms], { paceMs });
  expect(leadOf(cell(15, 1.5), cell(10, 1))).toEqual({ value: 1.5, low: 1, high: 2.25 });
  expect(leadOf(cell(15, 1.05), cell(10, 1))).toEqual({ value: 1.5, low: 1.5, high: 1.5 });
});
