import { expect, test } from "vitest";
import { seededRandom } from "../../corpora/random.js";
import { checkBaseline, comparisonsOf, gateFailures, isFaster, isSlower } from "./baseline.js";
import { imaginedRun } from "./record.fixture.js";
import { specSchema } from "./spec.js";

const sweep = { corpus: ["t"], n: [1000], m: [4, 8, 16] };
const spec = specSchema.parse({ id: "x", engines: ["old", "new"], baseline: "old", sweep });
const experimentOf = (model, old = () => ({})) =>
  imaginedRun(spec, ({ m }, engine) => (engine === "new" ? model(m) : old(m))).experiments[0];
const failing = (status) => ({ status, reason: "" });

test("the gate fails just past its limit, overall or in one case", () => {
  const fails = (model, percent) => gateFailures(experimentOf(model), percent).length;
  expect([fails(() => ({ ms: 1.051 }), 5), fails(() => ({ ms: 1.049 }), 5)]).toEqual([1, 0]);
  expect(fails((m) => ({ ms: m === 8 ? 1.06 : 0.5 }), 5)).toBe(1);
  expect(fails(() => ({ samples: [[1], [1.2], [1.1]] }), 5)).toBe(0);
});

test.each([
  ["is wrong", failing("wrong"), {}, 1],
  ["runs out of time", failing("timeout"), {}, 1],
  ["refuses what the baseline takes", failing("unsupported"), {}, 1],
  ["has no baseline to be held against", {}, failing("timeout"), 1],
  ["has one round", { samples: [[1]] }, {}, 1],
  ["refuses what the baseline refuses", failing("unsupported"), failing("unsupported"), 0],
])("an engine that in one case %s", (_, ours, theirs, failures) => {
  const at8 = (cell) => (m) => (m === 8 ? cell : {});
  expect(gateFailures(experimentOf(at8(ours), at8(theirs)), 50)).toHaveLength(failures);
});

test("an engine that refuses every case is not judged", () => {
  const refuses = () => failing("unsupported");
  expect(gateFailures(experimentOf(refuses, refuses), 50)).toHaveLength(1);
});

test("on a machine with two speeds, noise alone is seldom called a change, and 5% is", () => {
  const random = seededRandom(1, "gate");
  const calls = (factor) =>
    Array.from({ length: 100 }, () => {
      const speeds = Array.from({ length: 30 }, () => (random() < 0.4 ? 1.6 : 1));
      const roundsOf = (ms) => (m) => ({
        samples: speeds.slice(m, m + 8).map((speed) => [ms * speed * (1 + 0.1 * random())]),
      });
      return comparisonsOf(experimentOf(roundsOf(factor), roundsOf(1)))[0];
    });
  expect(calls(1).filter((each) => isSlower(each) || isFaster(each)).length).toBeLessThanOrEqual(3);
  expect(calls(1.05).filter((each) => isSlower(each)).length).toBeGreaterThanOrEqual(95);
});

test("a change of speed within a round cancels, even where it falls beside the lower quartile", () => {
  const passes = (ms, fast) => ({
    samples: [0, 1, 2].map(() => Array.from({ length: 12 }, (_, i) => (i < fast ? ms : 1.6 * ms))),
  });
  const [{ overall }] = comparisonsOf(
    experimentOf(
      () => passes(1.05, 3),
      () => passes(1, 2),
    ),
  );
  expect(overall.value).toBeCloseTo(1.05);
});

test("passes are paired by their place in the round, however many each engine has", () => {
  const rounds = (...passes) => ({ samples: [passes, passes] });
  const [{ overall }] = comparisonsOf(
    experimentOf(
      () => rounds(2, 4, 8),
      () => rounds(1, 1, 2, 2, 4, 4),
    ),
  );
  expect(overall.value).toBeCloseTo(2);
});

test("one wild round does not hide a change that all the others show", () => {
  const [{ overall }] = comparisonsOf(
    experimentOf((m) => ({ samples: [[1.05], [1.05], [m === 8 ? 2 : 1.05]] })),
  );
  expect([overall.low, overall.high]).toEqual([expect.closeTo(1.05), expect.closeTo(1.05)]);
});

test("the baseline must be one engine of several", () => {
  const check =
    (baseline, ...labels) =>
    () =>
      checkBaseline({ spec: { baseline }, entrants: labels.map((label) => ({ label })) });
  expect(check("a", "a", "a#2")).not.toThrow();
  expect(check("a:q=1..2", "a:q=1", "a:q=2")).toThrow("one engine of the run");
  expect(check("a", "a")).toThrow("only the baseline");
});
