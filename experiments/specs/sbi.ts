import type { ClaimInput } from "../record/claim.js";
import type { SpecInput } from "../record/spec.js";
import { complexity, power, SHORT_TEXT_ERROR, samplesEveryStride, steps } from "./checks.js";

const paper = 'Chen, Ye and Tang, "A Multipattern Matching Algorithm Using Sampling and Bit Index"';
const MB = 1e6;
const LENGTHS = steps(4, 40, 4);
const COUNTS = [1, 10, 20, 40, 80, 160, 320, 640, 1000, 2000];

const PLANTED =
  "Patterns are random bytes, as in the paper. Each set is planted 100 times, so that the check of the matches has something to find.";
const CAPTURE = "The paper's packet capture was never published.";
const TEN_RUNS = "means of 10 runs on a Pentium 4";
const names = {
  kmp: "KMP",
  bm: "BM",
  sbi: "SBI",
  "sbi-bit": "SBI_bit",
  "sbi-packed": "packed SBI",
  "ac-bm": "AC-BM",
};
const shared = {
  paper,
  names,
  featured: ["sbi"],
  original: { text: "300 MB of captured IP packets", method: TEN_RUNS, reconstructed: ["ac-bm"] },
  patterns: { source: "random", plant: 100 },
} satisfies Partial<SpecInput>;
const ANALYSIS = { text: "an analysis with no text", method: "no measurement" };
const packets = { corpus: ["packets"], n: [300 * MB] };
const sbi = { engine: ["sbi"] };
/** The counts for which the paper prints a time for AC-BM. */
const acBm = { engine: ["ac-bm"], r: COUNTS.slice(0, 6) };

const AVERAGE_OPTIMAL = {
  quote:
    "Table 4 and Fig.13 again verify the conclusion that SPM is average-optimal when the number of patterns is not very large.",
  section: "5.4",
  onShortText: "inconclusive",
} as const;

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
      quick: { shrink: 4 },
      paper: { sets: 2 },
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
      quick: { shrink: 40, isolates: 4, budgetS: 1 },
      paper: { isolates: 3, budgetS: 3 },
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
            label: "exponent of the lead in r",
            of: acBm,
            to: sbi,
            reduce: { by: "growth", along: ["r"] },
            atLeast: 0,
          },
        ],
      },
    ],
  },
  {
    ...shared,
    id: "table3",
    names: { ...names, sbi: "basic SBI" },
    featured: ["sbi-bit"],
    title: "Bit patterns: SBI and its bit variant",
    notes: [PLANTED, CAPTURE, "sbi-bit gets the same patterns, and looks for them at every bit offset."],
    engines: ["sbi", "sbi-bit"],
    sweep: { ...packets, m: LENGTHS },
    scales: {
      smoke: { shrink: 1000 },
      quick: { shrink: 50, sets: 2 },
      paper: { sets: 2 },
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
      quick: { shrink: 4, isolates: 3, budgetS: 1.2 },
      paper: { isolates: 3, budgetS: 3 },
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
        id: "sbi-linear",
        statement: "For each r, SBI's time is linear in n.",
        ...AVERAGE_OPTIMAL,
        checks: [power(1, "time", "n", sbi)],
      },
      {
        id: "sbi-growth-in-r",
        statement:
          "Up to 2,000 patterns, SBI's time grows with r about as little as in the paper's own table.",
        ...AVERAGE_OPTIMAL,
        checks: [
          { label: "exponent of time in r", of: sbi, reduce: { by: "growth", along: ["r"] }, atMost: 0.22 },
        ],
      },
    ],
  },
  {
    ...shared,
    id: "sbi-memory",
    featured: ["sbi-packed"],
    title: "SBI's packed variant: time against memory",
    original: ANALYSIS,
    notes: [
      PLANTED,
      "Section 4.3 of the paper has no experiment. The text's length and m = 8 are our choice, after Table 4.",
    ],
    engines: ["sbi", "sbi-packed"],
    sweep: { corpus: ["encrypted"], n: [200 * MB], m: [8], r: COUNTS },
    scales: {
      smoke: { shrink: 1000 },
      quick: { shrink: 25, isolates: 3, budgetS: 1 },
      paper: { isolates: 3, budgetS: 2 },
    },
    tables: [
      { id: "times", title: "Scan time", rows: ["r"], ratio: ["sbi-packed", "sbi"] },
      { id: "memory", title: "Table size", metric: "tableBytes", rows: ["r"], ratio: ["sbi-packed", "sbi"] },
    ],
    charts: [{ id: "trade", title: "Scan time and table size", x: "r", metrics: ["time", "tableBytes"] }],
    claims: [
      {
        id: "sbi-packed-trade",
        statement: "The packed variant trades time for memory.",
        quote:
          "the memory requirement can be reduced to O(rm + rm) = O(rm) by only storing the information of valid indices of r patterns […] The average runtime of this variant accordingly becomes O(n log2(rm)/m)",
        section: "4.3",
        checks: [
          {
            label: "its table size over SBI's",
            metric: "tableBytes",
            of: { engine: ["sbi-packed"] },
            to: sbi,
            atMost: 1,
          },
          power(1, "tableBytes", "r", { engine: ["sbi-packed"] }),
          { label: "its time over SBI's", of: { engine: ["sbi-packed"] }, to: sbi, atLeast: 1 },
        ],
      },
    ],
  },
  {
    paper,
    names,
    original: ANALYSIS,
    id: "sbi-worst",
    title: "SBI's worst case",
    notes: ["Section 3.2 of the paper has no experiment. The sizes are our choice."],
    engines: ["sbi"],
    sweep: { sigma: [1], n: [100_000, 200_000, 400_000], m: [64, 128, 256] },
    scales: { smoke: { shrink: 10 }, quick: { shrink: 4, isolates: 3, budgetS: 1 }, paper: { budgetS: 2 } },
    tables: [
      {
        id: "reads",
        title: "Bytes read per byte of text, for a^m in a^n",
        metric: "inspections",
        rows: ["m"],
        columns: ["n"],
      },
    ],
    charts: [
      {
        id: "growth",
        title: "SBI on a^m in a^n",
        x: "m",
        metrics: ["inspections", "time"],
        series: ["n"],
        linear: true,
      },
    ],
    claims: [
      {
        id: "sbi-worst-case",
        statement: "SBI's worst case, a^m in a^n, is O(nm).",
        quote: "Another deficiency is its worst runtime O(nm)",
        section: "6",
        checks: complexity(1, sbi),
      },
    ],
  },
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
