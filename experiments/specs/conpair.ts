import type { CheckInput } from "../record/claim.js";
import type { SpecInput } from "../record/spec.js";
import { bound, exponent, power, SAME_EXPONENT, samplesEveryStride, steps, timeTrend } from "./checks.js";

const conpair = { engine: ["conpair"] };
const shared = {
  paper:
    'Kanuga and Chauhan, "Adaptive Hashing Based Multiple Variable Length Pattern Search Algorithm for Large Data Sets"',
  summary:
    "ConPair keeps a table of the patterns' pairs of neighbouring bytes, looks up one pair of the text at each jump, and compares only the patterns that hold that pair.",
  notes: [
    "The paper names neither its text nor its patterns. Ours is English, with patterns of 4 to 12 bytes cut from it; the shortest has 4, as in the paper's Example 1.",
    "A larger set contains the smaller ones, and every text length has the same sets.",
  ],
  original: { text: "an unnamed text of up to 200,000 characters", method: "means of several runs in C" },
  names: { conpair: "ConPair", "conpair:mode=dynamic": "ConPair, dynamic" },
  engines: ["conpair"],
  patterns: { maxLength: 12 },
  scales: { quick: { sets: 20 }, paper: { sets: 50, isolates: 4 } },
};
const byCount = { corpus: ["english"], n: [100_000], m: [4], r: steps(3, 21, 3) };

const UNIQUE = "facts.uniquePairs";
const TOTAL = "facts.totalPairs";
const SHORTEST = [4, 8, 16, 32, 64];

function timeGrowsWith(label: string, against: typeof UNIQUE | typeof TOTAL): CheckInput {
  return {
    label: `exponent of time in ${label}`,
    of: conpair,
    reduce: { by: "growth", along: ["r"], against },
    atLeast: SAME_EXPONENT,
  };
}

/** A sweep of P, which is m here. */
const byShortest = {
  ...shared,
  sweep: { corpus: ["english"], n: [100_000], m: SHORTEST, r: [9] },
  tables: [
    { id: "times", title: "Scan time by the shortest length", rows: ["m"] },
    { id: "reads", title: "Bytes read by the shortest length", metric: "inspections", rows: ["m"] },
  ],
  charts: [
    {
      id: "times",
      title: "Scan time and bytes read by the shortest length",
      x: "m",
      metrics: ["time", "inspections"],
    },
  ],
} satisfies Partial<SpecInput>;
const NO_SWEEP =
  "The paper has no experiment on P, which is m here. The text's length and r = 9 are those of our Figures 1 and 2.";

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
        quote: "searching time taken increases linearly as BaseString length increases",
        section: "6.2",
        checks: [power(1, "time", "n", conpair)],
      },
      {
        id: "conpair-samples",
        statement: "ConPair takes n/(P − 1) samples, where P is the shortest length.",
        quote: "Steps required in searching = n/(P-1)",
        section: "6",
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
      {
        id: "conpair-grows-with-r",
        statement: "ConPair's time grows with r.",
        quote: "It can be seen that time is increasing with number of patterns.",
        section: "6.3",
        checks: timeTrend("rises", "r", conpair),
      },
    ],
  },
  {
    ...shared,
    id: "conpair-fig3",
    title: "ConPair's time and its number of pairs",
    sweep: byCount,
    tables: [
      { id: "times", title: "Scan time", rows: ["r"] },
      { id: "unique", title: "Unique ConPairs", metric: UNIQUE, rows: ["r"] },
      { id: "total", title: "Total ConPairs", metric: TOTAL, rows: ["r"] },
    ],
    charts: [
      {
        id: "pairs",
        title: "Figure 3: ConPairs and scan time by number of patterns",
        x: "r",
        metrics: [UNIQUE, TOTAL, "time"],
      },
    ],
    claims: [
      {
        id: "conpair-grows-with-pairs",
        statement: "ConPair's time grows with the number of ConPairs.",
        quote:
          "Figure 3 shows increase in number of uniquely generating ConPairs and total ConPairs as number of patterns to be searched in BaseString increases. Overall, increase in searching time is also evident.",
        section: "6.3",
        checks: [timeGrowsWith("unique ConPairs", UNIQUE), timeGrowsWith("total ConPairs", TOTAL)],
      },
    ],
  },
  {
    ...byShortest,
    id: "conpair-shortest",
    title: "ConPair as its shortest pattern grows, and the others stay",
    notes: [NO_SWEEP, "One pattern has P bytes. The other eight have 64, and are the same at every P."],
    patterns: { maxLength: 64, fixedRest: true },
    claims: [
      {
        id: "conpair-faster-with-p",
        statement: "ConPair gets faster as the shortest length P grows, with the rest of the set held fixed.",
        quote: "its speed enhances as the minimum pattern length P increases",
        section: "abstract",
        checks: timeTrend("falls", "m", conpair),
      },
      {
        id: "conpair-n-over-p",
        statement: "With the rest of the set held fixed, ConPair's steps fall as 1/P.",
        quote: "for data set of length n taking O(n/P) time during search",
        section: "abstract",
        checks: [bound(-1, "reads", "m", conpair)],
      },
    ],
  },
  {
    ...byShortest,
    id: "conpair-length",
    title: "ConPair as all its patterns grow",
    notes: [NO_SWEEP, "All nine patterns have P bytes, so the table's pairs grow with P."],
    patterns: {},
    claims: [
      {
        id: "conpair-all-cases",
        statement: "ConPair's steps fall as 1/P in all cases, so also where every pattern has P bytes.",
        quote: "takes uniform jumps over the BaseString taking O(n/P) time exactly in all cases",
        section: "7",
        checks: [bound(-1, "reads", "m", conpair)],
      },
    ],
  },
  {
    ...shared,
    id: "conpair-build",
    title: "Building ConPair's table, at once and a pattern at a time",
    notes: [
      "The paper has no experiment on this. The sets are large, so that the table's 65,536 empty heads do not hide the rest of its cost.",
      "Each round takes the fastest of many builds, which leaves out V8's compiling and the system's cost of fresh pages.",
      "The dynamic mode adds each pattern by the step that ConPairStream takes during a search, and the table that grows so is checked by a scan.",
    ],
    engines: ["conpair", "conpair:mode=dynamic"],
    patterns: {},
    sweep: { corpus: ["english"], n: [4000], m: [16], r: [1000, 2000, 4000, 8000, 16_000] },
    scales: {
      smoke: { shrink: 2 },
      quick: { isolates: 4, timeMs: 10, buildMs: 120 },
      paper: { isolates: 4, timeMs: 10, buildMs: 200 },
    },
    tables: [
      { id: "builds", title: "Build time by number of patterns", metric: "build", rows: ["r"] },
      { id: "entries", title: "Entries made in the table", metric: TOTAL, rows: ["r"] },
    ],
    charts: [
      { id: "builds", title: "Build time by number of patterns", x: "r", metrics: ["build"], linear: true },
    ],
    claims: [
      {
        id: "conpair-preprocessing",
        statement: "The entries that building makes in the table are linear in the patterns' total length.",
        quote:
          "Time taken to generate match table MTable is linearly dependent on sum of lengths of all patterns.",
        section: "6",
        checks: [power(1, TOTAL, "r", conpair)],
      },
      {
        id: "conpair-build-time",
        kind: "ours",
        statement: "The time on the clock grows at most linearly too.",
        checks: [bound(1, "build", "r", conpair)],
      },
      {
        id: "conpair-dynamic",
        statement:
          "Adding r patterns one at a time takes time nearer to r than to r², which rebuilding would take.",
        quote:
          "Match Table evolves as the number of pattern increase dynamically and need not to be rebuilt completely.",
        section: "7",
        checks: [{ ...exponent("build", ["r"], { engine: ["conpair:mode=dynamic"] }), atMost: 1.5 }],
      },
    ],
  },
];
