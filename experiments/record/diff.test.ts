import { expect, test } from "vitest";
import { diffRuns, failuresOf } from "./diff.js";
import { imaginedRun } from "./record.fixture.js";
import { specSchema } from "./spec.js";

const spec = specSchema.parse({ id: "x", engines: ["a"], sweep: { corpus: ["t"], n: [1000], m: [4] } });
const runOf = (cell, options = undefined) => imaginedRun(spec, () => cell, options);
const diffTo = (cell, options = undefined) => diffRuns(runOf({}), runOf(cell, options));
/** The changes, the cells not judged, and the failures of a gate at 15%, plain and strict. */
const countsOf = (diff) =>
  [diff.changes, diff.unjudged, failuresOf(diff, 15, false), failuresOf(diff, 15, true)].map(
    ({ length }) => length,
  );

test.each([
  ["under the least change", { ms: 1.099 }, [0, 0, 0, 0]],
  ["over it", { ms: 1.101 }, [1, 0, 0, 0]],
  ["over the limit", { ms: 1.151 }, [1, 0, 1, 1]],
  ["faster", { ms: 0.5 }, [1, 0, 0, 0]],
  ["over the limit, but within the noise", { samples: [[1], [1.3], [1.6]] }, [0, 1, 0, 1]],
  ["faster, but within the noise", { samples: [[1], [0.7], [0.5]] }, [0, 1, 0, 0]],
  ["from one round", { samples: [[3]] }, [0, 1, 0, 1]],
  ["twice as long, and stopped after one round", { samples: [[2]], stoppedEarly: true }, [0, 1, 0, 1]],
  ["longer still", { samples: [[2.01]], stoppedEarly: true }, [1, 0, 1, 1]],
  ["0", { ms: 0 }, [0, 1, 0, 1]],
])("a time that is %s", (_, cell, counts) => expect(countsOf(diffTo(cell))).toEqual(counts));

test("a steady run is held against a noisy one as if it were as noisy", () => {
  // Three rounds that are 0.1 apart in the logarithm have a range of 0.43, and their mean is 1.003 times the middle one.
  const noisy = (log) => runOf({ samples: [-0.1, 0, 0.1].map((step) => [Math.exp(log + step)]) });
  const flagged = (log) => [diffRuns(runOf({}), noisy(log)), diffRuns(noisy(log), runOf({}))].map(countsOf);
  expect(flagged(0.85).map(([changes]) => changes)).toEqual([0, 0]);
  expect(flagged(0.86).map(([changes]) => changes)).toEqual([1, 1]);
});

test("a cell or an experiment that one run lacks is named, and fails only a strict gate", () => {
  const [whole, partial] = [runOf({}), runOf({})];
  partial.experiments[0].cells = [];
  for (const diff of [diffRuns(whole, partial), diffRuns(partial, whole)]) {
    expect(countsOf(diff)).toEqual([0, 1, 0, 1]);
    expect(diff.unjudged[0].place).toBe("x t m=4 r=1 a");
  }
  expect(
    diffRuns(
      whole,
      imaginedRun({ ...spec, id: "y" }, () => ({})),
    ).unjudged.map(({ place }) => place),
  ).toEqual(["x", "y"]);
});

test("a cell that timed out in both runs is not judged, and one that both refuse needs no judging", () => {
  const twice = (status) => countsOf(diffRuns(runOf({ status }), runOf({ status })));
  expect([twice("timeout"), twice("unsupported")]).toEqual([
    [0, 1, 0, 1],
    [0, 0, 0, 0],
  ]);
});

test("another build gets a warning", () => {
  const other = runOf({});
  expect(diffRuns(runOf({}), other).warnings).toEqual([]);
  other.machines[0].build = "0.2.0+abc";
  expect(diffRuns(runOf({}), other).warnings).toEqual([expect.stringContaining("0.2.0+abc")]);
});
