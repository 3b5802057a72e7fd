import { expect, test } from "vitest";
import { settle } from "./timing.js";

test.each([
  ["a pause for compiling, then a gain", [[3, 3, 9], [3, 12], [1, 1, 1], [1, 1.1, 1.2], [0]], 1.1, 4],
  ["a pass longer than the time allowed", [[50], [0]], 50, 1],
  ["a machine that never settles", Array(20).fill([1, 2, 9]), 2, 10],
])("warm-up with %s", async (_, rounds, passMs, taken) => {
  let calls = 0;
  expect(await settle(() => rounds[calls++], 40)).toBe(passMs);
  expect(calls).toBe(taken);
});
