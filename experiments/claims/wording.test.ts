import { expect, test } from "vitest";
import { imaginedRun } from "../record/record.fixture.js";
import { specSchema } from "../record/spec.js";
import { judgeRun } from "./judge.js";

function judge(check, model, claim = {}) {
  const spec = specSchema.parse({
    id: "x",
    engines: ["a", "b"],
    sweep: { corpus: ["t"], n: [1000], m: [4, 8] },
    claims: [{ id: "c", statement: "", checks: [{ label: "a's time over b's", ...check }], ...claim }],
  });
  const run = imaginedRun(spec, (point, engine) => (engine === "a" ? model(point) : { ms: 1 }), { noise: 0 });
  if (claim.onShortText) run.experiments[0].effort.shrink = 2;
  return judgeRun(run).experiments[0].verdicts[0];
}
const growth = { of: { engine: ["a"] }, metric: "reads", reduce: { by: "growth", along: ["m"] } };
const ratio = { of: { engine: ["a"] }, to: { engine: ["b"] }, atLeast: 2 };

test.each([
  [-0.94, { atMost: 0.1 }, "cuts the reads of a by 48%."],
  [0, { atMost: 0.1 }, "does not change the reads of a."],
  [1, { atMost: 0.1 }, "raises the reads of a by 100%. The claim needs a rise of at most 7%."],
  [1, { atMost: -1 }, "The claim needs a cut of at least 50%."],
  [-2, { atLeast: -1 }, "The claim needs a cut of at most 50%."],
  [0, { atLeast: 1 }, "The claim needs a rise of at least 100%."],
  [2, { atLeast: -1, atMost: 1 }, "The claim needs a change of −50% to +100%."],
])("an exponent of %d against %j is told as what a doubling does", (exponent, bounds, words) => {
  const { finding, reason } = judge({ ...growth, ...bounds }, ({ m }) => ({ reads: m ** exponent }));
  expect([finding, reason]).toEqual([expect.stringContaining(words), undefined]);
});

test("a ratio is told as a multiple, in the case that decides", () => {
  expect(judge(ratio, ({ m }) => ({ ms: m })).finding).toBe(
    "A's time is 4.00 times b's (the weakest of 2 cases).",
  );
});

test.each([
  ["an interval", ratio, () => ({ ms: 2 }), {}, "1.90 to 2.10, spans the limit of 2.00"],
  ["one round", ratio, () => ({ samples: [[9]] }), {}, "one round gives no interval"],
  ["a gap", ratio, ({ m }) => (m === 4 ? { ms: 9 } : { status: "timeout", reason: "" }), {}, "timeout"],
  [
    "an even split",
    { ...ratio, holds: "mostly" },
    ({ m }) => ({ ms: m - 3 }),
    {},
    "1 of 2 cases, and must in 2",
  ],
  ["the scale", ratio, () => ({ ms: 9 }), { onShortText: "inconclusive" }, "too short"],
])("a verdict that is inconclusive through %s says so", (_, check, model, claim, words) => {
  expect(judge(check, model, claim)).toMatchObject({
    verdict: "inconclusive",
    reason: expect.stringContaining(words),
  });
});
