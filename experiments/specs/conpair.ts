import type { CheckInput } from "../record/claim.js";
import type { SpecInput } from "../record/spec.js";
import { power, samplesEveryStride, steps } from "./checks.js";

const conpair = { engine: ["conpair"] };
const shared = {
  paper:
    'Kanuga and Chauhan, "Adaptive Hashing Based Multiple Variable Length Pattern Search Algorithm for Large Data Sets"',
  notes: [
    "The paper names neither its text nor its patterns. Ours is English, with patterns of 4 to 12 bytes cut from it; the shortest has 4, as in the paper's Example 1.",
    "A larger set contains the smaller ones, and every text length has the same sets.",
  ],
  engines: ["conpair"],
  patterns: { maxLength: 12 },
  scales: { quick: { sets: 20 }, paper: { sets: 100 } },
};
const byCount = { corpus: ["english"], n: [100_000], m: [4], r: steps(3, 21, 3) };

function timeGrowsWith(label: string, against?: "uniquePairs" | "totalPairs"): CheckInput {
  return {
    label: `exponent of time in ${label}`,
    of: conpair,
    reduce: { by: "growth", along: ["r"], against },
    atLeast: 0,
  };
}

export const conpairSpecs: SpecInput[] = [
  {
    ...shared,
    id: "conpair-fig1",
    title: "ConPair by text length",
    notes: [...shared.notes, "The paper does not say how many patterns it used here. We use 9."],
    sweep: { corpus: ["english"], n: [10_000, ...steps(20_000, 200_000, 20_000)], m: [4], r: [9] },
    tables: [{ id: "times", title: "Scan time by text length", rows: ["n"] }],
    charts: [{ id: "times", title: "Figure 1: scan time by text length", x: "n" }],
    claims: [
      {
        id: "conpair-linear",
        statement: "ConPair's time is linear in n.",
        checks: [power(1, "time", "n", conpair)],
      },
      {
        id: "conpair-samples",
        statement: "ConPair takes n/(P − 1) samples, where P is the shortest length.",
        checks: [samplesEveryStride("conpair")],
      },
    ],
  },
  {
    ...shared,
    id: "conpair-fig2",
    title: "ConPair by number of patterns",
    sweep: byCount,
    tables: [{ id: "times", title: "Scan time by number of patterns", rows: ["r"] }],
    charts: [{ id: "times", title: "Figure 2: scan time by number of patterns", x: "r" }],
    claims: [
      { id: "conpair-grows-with-r", statement: "ConPair's time grows with r.", checks: [timeGrowsWith("r")] },
    ],
  },
  {
    ...shared,
    id: "conpair-fig3",
    title: "ConPair's time and its number of pairs",
    sweep: byCount,
    tables: [
      { id: "times", title: "Scan time", rows: ["r"] },
      { id: "unique", title: "Unique ConPairs", metric: "uniquePairs", rows: ["r"] },
      { id: "total", title: "Total ConPairs", metric: "totalPairs", rows: ["r"] },
    ],
    charts: [
      {
        id: "pairs",
        title: "Figure 3: ConPairs and scan time by number of patterns",
        x: "r",
        metrics: ["uniquePairs", "totalPairs", "time"],
      },
    ],
    claims: [
      {
        id: "conpair-grows-with-pairs",
        statement: "ConPair's time grows with the number of ConPairs.",
        checks: [
          timeGrowsWith("unique ConPairs", "uniquePairs"),
          timeGrowsWith("total ConPairs", "totalPairs"),
        ],
      },
    ],
  },
];
