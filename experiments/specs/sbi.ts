import type { SpecInput } from "../record/spec.js";
import { power, samplesEveryStride, steps } from "./checks.js";

const paper = 'Chen, Ye and Tang, "A Multipattern Matching Algorithm Using Sampling and Bit Index"';
const MB = 1e6;
const LENGTHS = steps(4, 40, 4);
const COUNTS = [1, 10, 20, 40, 80, 160, 320, 640, 1000, 2000];

const PLANTED =
  "Patterns are random bytes, as in the paper. Each set is planted 100 times, so that the check of the matches has something to find.";
const CAPTURE = "The paper's packet capture was never published.";
const shared = { paper, patterns: { source: "random", plant: 100 } } as const;
const packets = { corpus: ["packets"], n: [300 * MB] };
const sbi = { engine: ["sbi"] };
/** The counts for which the paper prints a time for AC-BM. */
const acBm = { engine: ["ac-bm"], r: COUNTS.slice(0, 6) };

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
      quick: { shrink: 50, sets: 2 },
      paper: { sets: 2 },
    },
    tables: [{ id: "times", title: "Table 1: scan time for one pattern", rows: ["m"], ratio: ["bm", "sbi"] }],
    charts: [{ id: "fig10", title: "Figure 10: scan time for one pattern", x: "m", divide: { kmp: 3 } }],
    claims: [
      {
        id: "sbi-twice-bm",
        statement: "SBI is about twice as fast as Boyer-Moore on average.",
        checks: [
          {
            label: "mean of BM's time over SBI's",
            of: { engine: ["bm"] },
            to: sbi,
            reduce: { by: "mean", along: ["m"] },
            atLeast: 1.6,
          },
        ],
      },
      {
        id: "kmp-flat",
        statement: "KMP's time is flat in m.",
        checks: [power(0, "time", "m", { engine: ["kmp"] })],
      },
      {
        id: "sbi-reads",
        statement: "SBI's reads go as n/(m − I + 1), where I = 2.",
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
    scales: { smoke: { shrink: 1000 }, quick: { shrink: 40, isolates: 4 }, paper: { iterations: 2 } },
    tables: [
      { id: "times", title: "Table 2: scan time for many patterns", rows: ["r"], columns: ["engine", "m"] },
    ],
    charts: [
      { id: "fig11", title: "Figure 11: scan time for many patterns, m = 16", x: "r", where: { m: [16] } },
    ],
    claims: [
      {
        id: "sbi-ahead-of-ac-bm",
        statement: "SBI is far ahead of AC-BM.",
        checks: [{ label: "AC-BM's time over SBI's", of: acBm, to: sbi, atLeast: 2 }],
      },
      {
        id: "sbi-lead-grows",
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
    title: "Bit patterns: SBI and its bit variant",
    notes: [PLANTED, CAPTURE, "sbi-bit gets the same patterns, and looks for them at every bit offset."],
    engines: ["sbi", "sbi-bit"],
    sweep: { ...packets, m: LENGTHS },
    scales: {
      smoke: { shrink: 1000 },
      quick: { shrink: 50, sets: 2 },
      paper: { sets: 2, iterations: 2 },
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
    ],
  },
  {
    ...shared,
    id: "table4",
    title: "SBI on longer texts",
    notes: [PLANTED],
    engines: ["sbi"],
    sweep: { corpus: ["encrypted"], n: [600 * MB, 400 * MB, 200 * MB], m: [8], r: COUNTS },
    scales: { smoke: { shrink: 1000 }, quick: { shrink: 4, isolates: 3 }, paper: { iterations: 2 } },
    tables: [
      { id: "times", title: "Table 4: SBI's scan time by text length, m = 8", rows: ["r"], columns: ["n"] },
    ],
    charts: [
      { id: "fig13", title: "Figure 13: SBI's scan time by text length, m = 8", x: "r", series: ["n"] },
    ],
    claims: [
      {
        id: "sbi-linear",
        statement: "SBI's time is linear in n.",
        checks: [{ ...power(1, "time", "n", sbi), reduce: { by: "growth", along: ["n", "r"] } }],
      },
    ],
  },
  {
    ...shared,
    id: "sbi-memory",
    title: "SBI's packed variant: time against memory",
    notes: [
      PLANTED,
      "Section 4.3 of the paper has no experiment. The text's length and m = 8 are our choice, after Table 4.",
    ],
    engines: ["sbi", "sbi-packed"],
    sweep: { corpus: ["encrypted"], n: [200 * MB], m: [8], r: COUNTS },
    scales: { smoke: { shrink: 1000 }, quick: { shrink: 25, isolates: 3 }, paper: { iterations: 1 } },
    tables: [
      { id: "times", title: "Scan time", rows: ["r"], ratio: ["sbi-packed", "sbi"] },
      { id: "memory", title: "Table size", metric: "tableBytes", rows: ["r"], ratio: ["sbi-packed", "sbi"] },
    ],
    charts: [{ id: "trade", title: "Scan time and table size", x: "r", metrics: ["time", "tableBytes"] }],
    claims: [
      {
        id: "sbi-packed-trade",
        statement: "The packed variant trades time for memory.",
        checks: [
          {
            label: "its table size over SBI's",
            metric: "tableBytes",
            of: { engine: ["sbi-packed"] },
            to: sbi,
            atMost: 1,
          },
          { label: "its time over SBI's", of: { engine: ["sbi-packed"] }, to: sbi, atLeast: 1 },
        ],
      },
    ],
  },
  {
    paper,
    id: "sbi-worst",
    title: "SBI's worst case",
    notes: ["Section 3.2 of the paper has no experiment. The sizes are our choice."],
    engines: ["sbi"],
    sweep: { sigma: [1], n: [100_000, 200_000, 400_000], m: [64, 128, 256] },
    scales: { smoke: { shrink: 10 }, quick: { shrink: 4, isolates: 3 } },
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
      { id: "growth", title: "SBI on a^m in a^n", x: "m", metrics: ["inspections", "time"], series: ["n"] },
    ],
    claims: [
      {
        id: "sbi-worst-case",
        statement: "SBI's worst case, a^m in a^n, is O(nm).",
        checks: [power(1, "reads", "n", sbi), power(1, "reads", "m", sbi)],
      },
    ],
  },
];
