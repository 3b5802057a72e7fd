import { expect, test } from "vitest";
import { parseSpec } from "../specs/spec-file.js";
import { imaginedRun } from "./record.fixture.js";
import { runSchema } from "./run.js";

const older = {
  id: "x",
  title: "uniquePairs",
  engines: ["conpair"],
  sweep: { corpus: ["dna"], n: [100], m: [8] },
  failureFunctionOf: "aabcaabbaa",
  tables: [{ id: "t", title: "T", rows: ["m"], metric: "uniquePairs" }],
  charts: [{ id: "c", title: "C", x: "m", metrics: ["time", "totalPairs"] }],
  claims: [
    {
      id: "c",
      statement: "",
      checks: [
        {
          label: "",
          metric: "totalPairs",
          of: {},
          reduce: { by: "growth", along: ["m"], against: "uniquePairs" },
          atLeast: 0,
        },
      ],
    },
  ],
};

function fromRunFolder() {
  const run = imaginedRun(parseSpec(older, "my.json"), () => ({}));
  run.experiments[0].spec = older;
  return runSchema.parse(run).experiments[0].spec;
}

test.each([
  ["a spec file", () => parseSpec(older, "my.json")],
  ["a run folder", fromRunFolder],
])("%s may still name ConPair's pairs and Singh's Table I", (_, read) => {
  const { title, tables, charts, claims, fixedTables } = read();
  expect([title, tables[0].metric, charts[0].metrics]).toEqual([
    "uniquePairs",
    "facts.uniquePairs",
    ["time", "facts.totalPairs"],
  ]);
  expect(claims[0].checks[0]).toMatchObject({
    metric: "facts.totalPairs",
    reduce: { against: "facts.uniquePairs" },
  });
  expect(fixedTables[0].rows.map((row) => row.join(""))).toEqual(["P[j]aabcaabbaa", "F[j]0100123012"]);
});

test("a bad value under the older name is refused", () => {
  expect(() => parseSpec({ ...older, failureFunctionOf: 7 }, "my.json")).toThrow("failureFunctionOf");
});
