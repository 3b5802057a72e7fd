import { expect, test } from "vitest";
import { effortOf } from "../../record/effort.js";
import { specSchema } from "../../record/spec.js";
import { hasHadEnough, isFarBehind } from "./stopping.js";

const effort = { isolates: 3, budgetS: 2, precision: 0.1, farBehind: 5 };
const rounds = (times, spentMs = 300) => ({ samples: times.map((ms) => [ms]), spentMs });

test.each([
  ["too few rounds, however steady", rounds([10, 10]), false],
  ["a narrow interval", rounds([10, 10.1, 10]), true],
  ["a wide interval", rounds([10, 12, 11]), false],
  ["a wide interval and no budget for another round", rounds([10, 12, 11], 1600), true],
  ["one disturbed round among steady ones", rounds([10, 10.1, 80, 10]), true],
])("%s", (_, cell, enough) => {
  expect(hasHadEnough(cell, effort, false)).toBe(enough);
});

test("a cell that is too noisy to use gets its spare rounds past the budget, and no more", () => {
  const isDone = (...times) => hasHadEnough(rounds(times, 9000), { ...effort, spareRounds: 2 }, false);
  expect([
    isDone(10, 12, 11),
    isDone(10, 11, 10.5),
    isDone(8, 12, 11, 13),
    isDone(8, 12, 11, 13, 14),
  ]).toEqual([false, true, false, true]);
});

test("steady rounds on a slowed core are not enough", () => {
  const isDone = (paces) => hasHadEnough({ ...rounds([16, 16, 16]), paces }, effort, false, 1);
  expect([isDone([1.5, 1.5, 1.5]), isDone([1, 1.5, 1.05])]).toEqual([false, true]);
});

test("dealt sets stop only after a whole deal, and keep their slow rounds", () => {
  expect(hasHadEnough(rounds([10, 10, 10, 10]), effort, true)).toBe(false);
  expect(hasHadEnough(rounds([10, 10, 80, 10, 10, 10]), effort, true)).toBe(false);
  expect(hasHadEnough(rounds([10, 10, 10, 10, 10, 10]), effort, true)).toBe(true);
});

test.each([
  ["two slow rounds", rounds([60, 70]), true],
  ["one brief slow round", rounds([60]), false],
  ["one long slow round", rounds([600], 2000), true],
  ["one slow round and one in reach", rounds([600, 40], 2000), false],
])("far behind after %s", (_, cell, behind) => {
  expect(isFarBehind(cell, [cell, rounds([10, 11])], effort)).toBe(behind);
  expect(isFarBehind(cell, [cell, rounds([10, 11])], { isolates: 3 })).toBe(false);
});

test("a spec that names its rounds and no budget gets no more", () => {
  const budget = (quick) =>
    effortOf(specSchema.parse({ id: "s", engines: ["bm"], sweep: {}, scales: { quick } }), "quick").budgetS;
  expect([budget({}), budget({ isolates: 2 }), budget({ isolates: 2, budgetS: 9 })]).toEqual([
    1.8,
    undefined,
    9,
  ]);
});
