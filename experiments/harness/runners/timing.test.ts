import { expect, test } from "vitest";
import { sampled, settle } from "./timing.js";

test.each([
  [
    "a pause for compiling, then a gain",
    [[3, 3, 9], [3, 12], [1, 1, 1], [1, 1.1, 1.2], [1, 1.2, 1.3], [0]],
    1.2,
    5,
  ],
  ["a cache that fills slowly", [[10], [9], [8.9], [8], [7], [7], [7], [0]], 7, 7],
  ["pauses that each fill a spell", [[10], [30], [32], [10], [10], [0]], 10, 5],
  ["a first pass that is mostly compiling", [[58], [10], [10], [10], [0]], 10, 4],
  ["a pass that is longer than expected", [[50], [51], [0]], 51, 2],
  ["a machine that never settles", Array(20).fill([1, 2, 9]), 2, 16],
])("warm-up with %s", async (_, rounds, passMs, taken) => {
  let calls = 0;
  expect(await settle(() => rounds[calls++], 40, 10)).toBe(passMs);
  expect(calls).toBe(taken);
});

test("a pass that is known to be longer than the time allowed is warmed up once", async () => {
  const spells = [[50], [0]];
  expect(await settle(() => spells.shift(), 40, 45)).toBe(50);
});

test.each([
  ["agree", [[10, 11], [0]], [10, 11]],
  ["are many", [[10, 10, 10, 10, 30], [0]], [10, 10, 10, 10, 30]],
  ["hold a pause", [[10, 30], [10, 10, 11], [0]], [10, 10, 10, 11, 30]],
  ["are one pause", [[58], [10, 11, 11], [0]], [10, 11, 11, 58]],
  ["stay slow", [[50], [51], [52], [0]], [50, 51, 52]],
])("timed passes that %s", async (_, goes, samples) => {
  expect(await sampled(() => goes.shift(), 10)).toEqual(samples);
});
