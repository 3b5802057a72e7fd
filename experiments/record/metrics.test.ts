import { expect, test } from "vitest";
import { metricOf } from "./metrics.js";

test("total is one build and one scan, and its interval holds both of theirs", () => {
  const cell = { status: "ok", buildMs: 2, buildCi95Ms: 0.5, samples: [[4], [5], [6]] };
  const [scan, total] = ["time", "total"].map((metric) => metricOf({ cell, point: { n: 100 } }, metric));
  expect(total).toEqual({ value: 7, low: scan.low + 1.6, high: scan.high + 2.5 });
});
