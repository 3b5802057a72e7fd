import { expect, test } from "vitest";
import { settle } from "./timing.js";

test.each([
  [
    "a pause for compiling, then a gain",
    [[3, 3, 9], [3, 12], [1, 1, 1], [1, 1.1, 1.2], [1, 1.2, 1.3], [0]],
    1.2,
    5,
  ],
  ["a cache that fills slowly", [[10], [9], [8.9], [8], [7], [7], [7], [0]], 7, 7],
  ["a pass longer than the time allowed", [[50], [0]], 50, 1],
  ["a machine that never settles", Array(20).fill([1, 2, 9]), 2, 16],
])("warm-up with %s", async (_, rounds, passMs, taken) => {
  let calls = 0;
  expect(await settle(() => rounds[calls++], 40)).toBe(passMs);
  expect(calls).toBe(taken);
});
