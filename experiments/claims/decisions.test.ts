/** How checks, cases and intervals add up to a verdict. */
import { expect, test } from "vitest";
import { imaginedRun } from "../record/record.fixture.js";
import { specSchema } from "../record/spec.js";
import { judgeRun } from "./judge.js";

const ratio = { label: "a over b", of: { engine: ["a"] }, to: { engine: ["b"] } };
const slope = { label: "slope", of: { engine: ["a"] }, reduce: { by: "growth", along: ["m"] } };
const overM = { ...ratio, reduce: { by: "mean", along: ["m"] } };

/** `a(m)` is the cell of the engine a, and b always takes 1 ms. */
function verdictOf(checks, a, { claim = {}, n = 1000, change = () => {} } = {}) {
  const sweep = { corpus: ["t"], n: [n], m: [4, 8, 16, 32] };
  const claims = [{ id: "c", statement: "", checks, ...claim }];
  const spec = specSchema.parse({
    id: "x",
    engines: ["a", "b"],
    sweep,
    claims,
    scales: { quick: { shrink: 4 } },
  });
  const run = imaginedRun(spec, ({ m }, engine) => (engine === "a" ? a(m) : {}), { noise: 0 });
  change(run);
  return judgeRun(run).experiments[0].verdicts[0].verdict;
}

/** The machine is slow in the same round at every point. */
const drifting = (ms) => ({ samples: [[ms], [1.3 * ms], [ms]] });

test("a check that fails outranks one that is open, in either order", () => {
  const [fails, open, holds] = [3, 2, 1].map((atLeast) => ({ ...ratio, atLeast }));
  const verdictsOf = (...lists) => lists.map((checks) => verdictOf(checks, () => ({ ms: 2 })));
  expect(verdictsOf([fails, open], [open, fails], [holds, open])).toEqual([
    "not reproduced",
    "not reproduced",
    "inconclusive",
  ]);
});

test("a tie is not most, and refutes nothing", () => {
  const upTo = (last) =>
    verdictOf([{ ...ratio, atLeast: 2, holds: "mostly" }], (m) => ({ ms: m <= last ? 3 : 1 }));
  expect([upTo(8), upTo(16)]).toEqual(["inconclusive", "reproduced"]);
});

test("an upper bound is held against the whole interval", () => {
  const under = (atMost) => verdictOf([{ ...ratio, atMost }], () => drifting(2));
  expect([3.2, 2.3, 2.1, 1.5].map(under)).toEqual([
    "reproduced",
    "inconclusive",
    "inconclusive",
    "not reproduced",
  ]);
});

test("drift stays whole in a mean over points that were timed together", () => {
  expect(verdictOf([{ ...overM, atLeast: 1.7 }], () => drifting(2))).toBe("inconclusive");
  expect(verdictOf([{ ...overM, atLeast: 1.7 }], (m) => ({ ...drifting(2), turns: `${m}` }))).toBe(
    "reproduced",
  );
});

test("drift cancels in a slope over points that were timed together", () => {
  expect(verdictOf([{ ...slope, atLeast: 0.82 }], drifting)).toBe("reproduced");
  expect(verdictOf([{ ...slope, atLeast: 0.82 }], (m) => ({ ...drifting(m), turns: `${m}` }))).toBe(
    "inconclusive",
  );
});

test("times from two builds on one CPU are not held against each other", () => {
  const change = ({ machines }) => Object.assign(machines[1], { cpu: machines[0].cpu, build: "0.2.0+abc" });
  expect(
    verdictOf([{ ...slope, atLeast: 0.5 }], (m) => ({ ms: m, machine: Number(m === 8) }), { change }),
  ).toBe("inconclusive");
});

test("a shrunk text decides a claim about long texts once it is twice the cache", () => {
  const at = (n, build) =>
    verdictOf([{ ...ratio, atLeast: 2 }], () => ({ ms: 3 }), {
      n,
      claim: { onShortText: "inconclusive" },
      change: ({ machines }) => machines.map((machine) => Object.assign(machine, { cacheBytes: 500, build })),
    });
  expect([at(1000, "0.2.0"), at(999, "0.2.0"), at(1000, undefined)]).toEqual([
    "reproduced",
    "inconclusive",
    "inconclusive",
  ]);
});
