/** How a check's cases add up to a verdict. */
import { expect, test } from "vitest";
import { imaginedRun } from "../record/record.fixture.js";
import { specSchema } from "../record/spec.js";
import { judgeRun } from "./judge.js";

const LENGTHS = [32, 4, 8, 16];

/** `cells` are those at m = 4, 8, 16 and 32. A number is an exact count of reads. */
function judge(check, cells) {
  const spec = specSchema.parse({
    id: "x",
    engines: ["a"],
    sweep: { corpus: ["t"], n: [1000], m: LENGTHS },
    claims: [
      { id: "c", statement: "", checks: [{ label: "reads", metric: "inspections", of: {}, ...check }] },
    ],
  });
  const model = ({ m }) => {
    const cell = cells[Math.log2(m) - 2];
    return typeof cell === "number" ? { reads: cell } : cell;
  };
  return judgeRun(imaginedRun(spec, model)).experiments[0].verdicts[0];
}
const OPEN = { reads: 2, inspectionsCi95: 500 };
const MISSING = { status: "timeout", reason: "" };

test.each([
  ["mostly", [3, 1, 1, 1], "not reproduced"],
  [2, [3, 3, 1, 1], "reproduced"],
  [2, [3, OPEN, 1, 1], "inconclusive"],
  [2, [3, 1, 1, 1], "not reproduced"],
  [5, [3, 3, 3, 3], "inconclusive"],
  ["everywhere", [3, 3, 3, OPEN], "inconclusive"],
  ["unrefuted", [3, 3, 3, OPEN], "reproduced"],
  ["unrefuted", [3, 3, 3, MISSING], "inconclusive"],
  ["unrefuted", [3, 3, 1, OPEN], "not reproduced"],
])("holds: %s on %j is %s", (holds, cells, verdict) => {
  expect(judge({ holds, atLeast: 2 }, cells).verdict).toBe(verdict);
});

test("each step is from the next smaller value, in whatever order they were swept", () => {
  expect(judge({ step: "m", atLeast: 1.5 }, [1, 2, 4, 8]).verdict).toBe("reproduced");
  expect(judge({ step: "m", atLeast: 1 }, [2, 1, 4, 8])).toMatchObject({
    verdict: "not reproduced",
    figure: "reads: 0.50 at m = 8. It holds in 2 of 3 cases and fails in 1",
  });
  expect(() => judge({ step: "m", to: { m: [4] }, atLeast: 1 }, [])).toThrow("not both");
});

test("a mean says how many of its values miss the threshold", () => {
  const check = { reduce: { by: "mean", along: ["m"] }, atLeast: 2 };
  expect(judge(check, [81, 1, 1, 1]).figure).toMatch(/^reads: 3\.00.* 1\.00 to 81\.0.* 3$/);
  expect(judge(check, [3, 3, 3, 3]).figure).toBe("reads: 3.00");
});

test("a check may name any count that the engine reports, and has no figure for another", () => {
  const cells = LENGTHS.map(() => ({ facts: { hits: 7 } }));
  expect(judge({ metric: "facts.hits", atLeast: 7 }, cells).verdict).toBe("reproduced");
  expect(judge({ metric: "facts.hits", atLeast: 8 }, cells).verdict).toBe("not reproduced");
  expect(judge({ metric: "facts.constructor", atLeast: 0 }, cells).figure).toContain(
    "has no facts.constructor",
  );
});
