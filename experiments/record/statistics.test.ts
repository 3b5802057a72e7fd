import { expect, test } from "vitest";
import { studentT, timingOf } from "./statistics.js";

test("a cell's time is the mean of its rounds' lower quartiles, however slow a round was", () => {
  const samples = [[19, 9, 20], [10], [14, 14, 13, 14, 14], [67]];
  expect(timingOf({ method: 2, samples })).toEqual({ meanMs: 25, medianMs: 12 });
});

test("the first method took the rounds' medians", () => {
  expect(timingOf({ samples: [[9, 9, 500], [10], [13, 15], [67]] })).toEqual({ meanMs: 25, medianMs: 12 });
});

test.each([
  [1, 0.95, 12.706],
  [2, 0.95, 4.303],
  [3, 0.95, 3.182],
  [11, 0.95, 2.201],
  [60, 0.95, 2.0],
  [1, 0.99, 63.657],
  [10, 0.99, 3.169],
  [30, 0.999, 3.646],
])("t with %i degrees of freedom, at %f", (degrees, chance, tabulated) =>
  expect(studentT(degrees, chance)).toBe(tabulated),
);
