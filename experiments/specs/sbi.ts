/** The four experiments of SBI's paper. */
import type { ClaimInput } from "../record/claim.js";
import type { SpecInput } from "../record/spec.js";
import { exponent, power, SAME_EXPONENT, SHORT_TEXT_ERROR, samplesEveryStride, steps } from "./checks.js";
import { sbiAnalysisSpecs } from "./sbi-analysis.js";
import { COUNTS, MB, PLANTED, sbi, sbiPaper } from "./sbi-paper.js";

const LENGTHS = steps(4, 40, 4);

const CAPTURE = "The paper's packet capture was never published.";
const TEN_RUNS = "means of 10 runs on a Pentium 4";
const shared = {
  ...sbiPaper,
  original: { text: "300 MB of captured IP packets", method: TEN_RUNS, reconstructed: ["ac-bm"] },
} satisfies Partial<SpecInput>;
const packets = { corpus: ["packets"], n: [300 * MB] };
/** The counts for which the paper prints a time for AC-BM. */
const acBm = { engine: ["ac-bm"], r: COUNTS.slice(0, 6) };

function table1Claims(kmp: string, bm: string, ours: string): ClaimInput[] {
  const overM = { by: "mean", along: ["m"] } satisfies ClaimInput["checks"][number]["reduce"];
  return [
    {
      id: "sbi-twice-bm",
      statement: "SBI is about twice as fast as Boyer-Moore on average.",
      quote: "It is clear that SBI runs twice faster than BM on average.",
      section: "5.1",
      onShortText: "inconclusive",
      checks: [
        {
          label: "mean of BM's time over SBI's",
          of: { engine: [bm] },
          to: { engine: [ours] },
          reduce: overM,
          atLeast: 1.6,
        },
      ],
    },
    {
      id: "kmp-far-behind",
      statement: "KMP takes much longer than Boyer-Moore and SBI.",
      quote: "KMP consumes much more time than BM and SBI",
      section: "5.1",
      onShortText: SHORT_TEXT_ERROR,
      checks: [
        {
          label: "mean of KMP's time over the slower one's",
          of: { engine: [kmp] },
          to: { engine: [bm, ours] },
          place: 2,
          reduce: overM,
          atLeast: 2,
        },
      ],
    },
    {
      id: "sbi-runtime",
      statement: "SBI's time falls as n/(m − 1), about as closely as in the paper's own table.",
      quote:
        "the average runtime of SPM matches very well to the result of our theoretical analysis, i.e. O(n/(m-I+1)) = O(n/m), where I=2 or 3 in practice",
      section: "5.4",
      onShortText: "inconclusive",
      checks: [
        {
          label: "exponent of time in m − 1",
          of: { engine: [ours] },
          reduce: { by: "growth", along: ["m"], offset: -1 },
          atMost: -0.72,
        },
      ],
    },
  ];
}

export const sbiSpecs: SpecInput[] = [
  {
    ...shared,
    id: "table1",
    title: "One pattern: KMP, Boyer-Moore and SBI",
    notes: [PLANTED, CAPTURE],
    engines: ["kmp", "bm", "sbi"],
    sweep: { ...packets, m: LENGTHS },
    scales: {
      smoke: { shrink: 100, sets: 2 },
      // 75 MB outgrow a cache of 32 MiB, so the engines meet memory as they do on the paper's 300 MB.
      quick: { shrink: 4, timeMs: 75 },
      paper: { isolates: 4 },
    },
    tables: [{ id: "times", title: "Table 1: scan time for one pattern", rows: ["m"], ratio: ["bm", "sbi"] }],
    charts: [{ id: "fig10", title: "Figure 10: scan time for one pattern", x: "m", divide: { kmp: 3 } }],
    claims: [
      ...table1Claims("kmp", "bm", "sbi"),
      {
        id: "kmp-flat",
        kind: "reading",
        statement: "KMP's time is flat in m.",
        checks: [power(0, "time", "m", { engine: ["kmp"] })],
      },
      {
        id: "sbi-reads",
        kind: "calibration",
        statement: "Our SBI takes n/(m − I + 1) samples, where I = 2, and reads little else.",
        checks: [
          samplesEveryStride("sbi"),
          {
            label: "all bytes read, over n/(m − 1)",
            metric: "inspections",
            of: sbi,
            to: "n/(m-1)",
            atMost: 2.4,
          },
        ],
      },
    ],
  },
  {
    ...shared,
    id: "table2",
    title: "Many patterns: SBI and AC-BM",
    notes: [PLANTED, CAPTURE],
    engines: ["sbi", "ac-bm"],
    sweep: { ...packets, m: [8, 16], r: COUNTS },
    scales: {
      smoke: { shrink: 1000 },
      quick: { shrink: 40, isolates: 4 },
      paper: { isolates: 3 },
    },
    tables: [
      { id: "times", title: "Table 2: scan time for many patterns", rows: ["r"], columns: ["engine", "m"] },
    ],
    charts: [
      { id: "fig11", title: "Figure 11: scan time for many patterns, m = 16", x: "r", where: { m: [16] } },
    ],
    claims: [
      {
        id: "sbi-ahead-of-ac-bm",
        statement:
          "At m = 16, SBI is ahead of AC-BM for every r that the paper times, and far ahead on average.",
        quote: "From Fig.11, we see that the advantage of SBI over AC-BM is great.",
        section: "5.2",
        onShortText: SHORT_TEXT_ERROR,
        checks: [
          { label: "AC-BM's time over SBI's", of: { ...acBm, m: [16] }, to: sbi, atLeast: 1 },
          {
            label: "its mean",
            of: { ...acBm, m: [16] },
            to: sbi,
            reduce: { by: "mean", along: ["r"] },
            atLeast: 2,
          },
        ],
      },
      {
        id: "sbi-lead-grows",
        kind: "reading",
        statement: "SBI's lead over AC-BM grows with r.",
        checks: [
          {
            ...exponent("time", ["r"], acBm),
            label: "exponent of the lead in r",
            to: sbi,
            atLeast: SAME_EXPONENT,
          },
        ],
      },
    ],
  },
  {
    ...shared,
    id: "table3",
    names: { ...shared.names, sbi: "basic SBI" },
    featured: ["sbi-bit"],
    title: "Bit patterns: SBI and its bit variant",
    notes: [PLANTED, CAPTURE, "sbi-bit gets the same patterns, and looks for them at every bit offset."],
    engines: ["sbi", "sbi-bit"],
    sweep: { ...packets, m: LENGTHS },
    scales: {
      smoke: { shrink: 1000 },
      quick: { shrink: 50, sets: 2 },
      paper: { isolates: 4 },
    },
    tables: [
      {
        id: "times",
        title: "Table 3: scan time of SBI and its bit variant",
        rows: ["m"],
        ratio: ["sbi-bit", "sbi"],
      },
    ],
    charts: [{ id: "fig12", title: "Figure 12: scan time of SBI and its bit variant", x: "m" }],
    claims: [
      {
        id: "sbi-bit-level",
        statement: "The bit variant is level with basic SBI from m = 12.",
        quote:
          "SBI_bit has the same average-case performance as basic SBI for patterns whose lengths are no less than 12",
        section: "5.3",
        onShortText: SHORT_TEXT_ERROR,
        checks: [
          {
            label: "the bit variant's time over SBI's",
            of: { engine: ["sbi-bit"], m: LENGTHS.slice(2) },
            to: sbi,
            atLeast: 0.8,
            atMost: 1.2,
          },
        ],
      },
      {
        id: "sbi-bit-gap",
        statement: "At m = 4 and 8, the bit variant is clearly slower.",
        quote: "When m = 4, 8, there are clear gaps between two plotted lines.",
        section: "5.3",
        onShortText: SHORT_TEXT_ERROR,
        checks: [
          {
            label: "the bit variant's time over SBI's",
            of: { engine: ["sbi-bit"], m: [4, 8] },
            to: sbi,
            atLeast: 1.1,
          },
        ],
      },
    ],
  },
  {
    ...shared,
    id: "table4",
    title: "SBI on longer texts",
    original: { text: "200 to 600 MB of encrypted traffic", method: TEN_RUNS },
    notes: [PLANTED],
    engines: ["sbi"],
    sweep: { corpus: ["encrypted"], n: [600 * MB, 400 * MB, 200 * MB], m: [8], r: COUNTS },
    scales: {
      smoke: { shrink: 1000 },
      quick: { shrink: 4, isolates: 3 },
      paper: { isolates: 3 },
    },
    tables: [
      { id: "times", title: "Table 4: SBI's scan time by text length, m = 8", rows: ["r"], columns: ["n"] },
    ],
    charts: [
      {
        id: "fig13",
        title: "Figure 13: SBI's scan time by number of patterns, m = 8",
        x: "r",
        series: ["n"],
      },
    ],
    claims: [
      {
        id: "sbi-many-average-case",
        statement:
          "For each r up to 2,000, SBI's steps are linear in n, and at most twice those for one pattern.",
        quote:
          "the average running time for multiple patterns is still O(n/m) in the reasonable condition of rJ=O(2^i)",
        section: "4.1",
        checks: [
          power(1, "reads", "n", sbi),
          { label: "reads over those at r = 1", metric: "reads", of: sbi, to: { r: [1] }, atMost: 2 },
        ],
      },
      {
        id: "sbi-growth-in-r",
        statement:
          "Up to 2,000 patterns, SBI's time grows with r about as little as in the paper's own table.",
        quote:
          "Table 4 and Fig.13 again verify the conclusion that SPM is average-optimal when the number of patterns is not very large.",
        section: "5.4",
        onShortText: "inconclusive",
        checks: [{ ...exponent("time", ["r"], sbi), atMost: 0.22 }],
      },
      {
        id: "sbi-linear",
        kind: "reading",
        statement: "For each r, SBI's time is linear in n.",
        onShortText: "inconclusive",
        checks: [power(1, "time", "n", sbi)],
      },
    ],
  },
  ...sbiAnalysisSpecs,
];

/** Table 1 with the C twins, to see whether V8 decides any of its verdicts. */
export const table1InC: SpecInput = {
  ...sbiSpecs[0],
  id: "table1-c",
  title: "Table 1 again, with the C twins",
  names: { "kmp-c": "KMP in C", "bm-c": "BM in C", "sbi-c": "SBI in C" },
  featured: ["sbi-c"],
  engines: ["kmp-c", "bm-c", "sbi-c"],
  tables: [
    { id: "times", title: "Table 1 in C: scan time for one pattern", rows: ["m"], ratio: ["bm-c", "sbi-c"] },
  ],
  charts: [
    { id: "fig10", title: "Figure 10 in C: scan time for one pattern", x: "m", divide: { "kmp-c": 3 } },
  ],
  claims: table1Claims("kmp-c", "bm-c", "sbi-c").map((claim) => ({
    ...claim,
    id: `${claim.id}-c`,
    kind: "cross-check",
  })),
};
