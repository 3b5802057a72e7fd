import { expect, test } from "vitest";
import { imaginedRun } from "../record/record.fixture.js";
import { specSchema } from "../record/spec.js";
import { judgeRun } from "./judge.js";

const ratio = { label: "a over b", of: { engine: ["a"] }, to: { engine: ["b"] }, atLeast: 2 };
const growth = {
  label: "exponent",
  of: { engine: ["a"] },
  reduce: { by: "growth", along: ["m"] },
  atLeast: 0.5,
};

function judge(check, model, options = undefined) {
  const sweep = { corpus: ["t"], n: [1000], m: [4, 8, 16] };
  const spec = specSchema.parse({
    id: "x",
    engines: ["a", "b"],
    sweep,
    claims: [{ id: "c", statement: "", checks: [check] }],
  });
  return judgeRun(imaginedRun(spec, model, options)).experiments[0].verdicts[0];
}
const lead =
  (factor, extra = () => ({})) =>
  (point, engine) => ({ ms: point.m * (engine === "a" ? factor : 1), ...extra(point, engine) });

test("the figure is the deciding case, with its interval", () => {
  expect(judge(ratio, ({ m }, engine) => ({ ms: engine === "a" ? m : 1 }))).toMatchObject({
    verdict: "reproduced",
    figure: "a over b: 4.00 (3.81 to 4.20) at m = 4. It holds in 3 of 3 cases",
    threshold: "at least 2",
  });
});

test("an interval that spans the threshold is inconclusive", () => {
  expect(judge(ratio, lead(2.4)).verdict).toBe("reproduced");
  const noisy = (ms) => (_, engine) => (engine === "a" ? { samples: [[0.9 * ms], [ms], [1.1 * ms]] } : {});
  expect(judge(ratio, noisy(2.4)).verdict).toBe("inconclusive");
  expect(judge(ratio, noisy(1.7)).verdict).toBe("inconclusive");
});

test("a time within 5% of the threshold is inconclusive however quiet the machine", () => {
  expect(judge(ratio, lead(2.05), { noise: 0 }).verdict).toBe("inconclusive");
  expect(judge(ratio, lead(1.95), { noise: 0 }).verdict).toBe("inconclusive");
});

test("one round decides no claim about time", () => {
  expect(
    judge(
      ratio,
      lead(9, () => ({ samples: [[1]] })),
    ).figure,
  ).toContain("one round");
});

test("a missing cell blocks a pass, but not a failure elsewhere", () => {
  const gap = ({ m }) => (m === 8 ? { status: "timeout", reason: "" } : {});
  expect(judge(ratio, lead(3, gap)).verdict).toBe("inconclusive");
  expect(judge(ratio, lead(1, gap)).verdict).toBe("not reproduced");
  expect(judge({ ...ratio, holds: "mostly" }, lead(3, gap)).verdict).toBe("reproduced");
});

test("a claim about an engine that did not run is inconclusive", () => {
  expect(judge({ ...ratio, of: { engine: ["a", "c"] } }, lead(3)).verdict).toBe("inconclusive");
  expect(judge({ ...ratio, to: { engine: ["b", "c"] } }, lead(3)).verdict).toBe("inconclusive");
});

test("across CPUs, times are compared only within a point", () => {
  const spread = lead(3, ({ m }) => ({ machine: Number(m === 8), reads: m }));
  expect(judge(growth, lead(3)).verdict).toBe("reproduced");
  expect(judge(growth, spread)).toMatchObject({
    verdict: "inconclusive",
    figure: expect.stringContaining("different CPUs"),
  });
  expect(judge({ ...ratio, of: { m: [8] }, to: { m: [4] }, atLeast: 1.5 }, spread).verdict).toBe(
    "inconclusive",
  );
  expect(judge({ ...ratio, reduce: { by: "mean", along: ["m"] } }, spread).verdict).toBe("reproduced");
  expect(judge({ ...growth, metric: "inspections" }, spread).verdict).toBe("reproduced");
});

test("counts carry the interval of their choice of patterns", () => {
  const check = { label: "reads", metric: "inspections", of: {}, atMost: 1.03 };
  expect(judge(check, () => ({ reads: 1.05 })).verdict).toBe("not reproduced");
  expect(judge(check, () => ({ reads: 1.05, inspectionsCi95: 50 })).verdict).toBe("inconclusive");
});

test("a mean over corpora is one figure, though the texts fall short of n by different amounts", () => {
  const checks = [{ ...ratio, reduce: { by: "mean", along: ["corpus"] } }];
  const sweep = { corpus: ["s", "t"], n: [1000], m: [4] };
  const spec = specSchema.parse({
    id: "x",
    engines: ["a", "b"],
    sweep,
    claims: [{ id: "c", statement: "", checks }],
  });
  const run = imaginedRun(spec, ({ corpus }, engine) => ({ ms: engine === "a" && corpus === "s" ? 9 : 1 }));
  run.experiments[0].points[1].n = 700;
  expect(judgeRun(run).experiments[0].verdicts[0]).toMatchObject({
    verdict: "reproduced",
    figure: expect.stringContaining("3.00"),
  });
});
