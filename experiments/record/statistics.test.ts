import { expect, test } from "vitest";
import { studentT, timingOf } from "./statistics.js";

test("a cell's time is the mean of its isolates' medians, with Student's interval", () => {
  const { meanMs, medianMs, ci95Ms } = timingOf({ samples: [[9, 9, 500], [10], [13, 15]] });
  expect([meanMs, medianMs]).toEqual([11, 10]);
  expect(ci95Ms).toBeCloseTo((4.303 * Math.sqrt(7)) / Math.sqrt(3), 6);
  expect(timingOf({ samples: [[1, 2]] }).ci95Ms).toBeUndefined();
});

test.each([
  [11, 2.201],
  [20, 2.086],
  [60, 2.0],
])("t with %i degrees of freedom", (degrees, tabulated) =>
  expect(studentT(degrees)).toBeCloseTo(tabulated, 2),
);
