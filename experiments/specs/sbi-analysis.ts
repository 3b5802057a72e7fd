/** What SBI's paper derives and does not measure, and our test of why its time falls less than its reads. */
import type { SpecInput } from "../record/spec.js";
import { ANALYSIS, complexity, countedScales, exponent, oneInM, power, SAME_EXPONENT } from "./checks.js";
import { COUNTS, MB, PLANTED, sbi, sbiPaper } from "./sbi-paper.js";

const shared = { ...sbiPaper, original: ANALYSIS };
const packed = { engine: ["sbi-packed"] };
const RANDOM = [256];
const ONE_LETTER = [1];

const average: SpecInput = {
  ...shared,
  id: "sbi-average",
  title: "The average and best cases of SBI, and the average of its bit variant",
  names: { ...shared.names, "random:256": "average", "random:1": "best case" },
  notes: [
    "Sections 3.2 and 4.2 of the paper have no experiment. The sizes are our choice.",
    "The pattern is random bytes. The average case is a random text. The best case is a^n, which has none of the pattern's indices.",
  ],
  engines: ["sbi", "sbi-bit"],
  patterns: { source: "random" },
  sweep: { sigma: [...RANDOM, ...ONE_LETTER], n: [MB / 2, 2 * MB], m: [8, 32, 128] },
  scales: countedScales(4),
  tables: [
    { id: "reads", title: "Bytes read per byte of text", metric: "inspections", rows: ["corpus", "n", "m"] },
  ],
  charts: [
    {
      id: "reads",
      title: "Bytes read by pattern length, on the longer text",
      x: "m",
      metrics: ["inspections"],
      panels: ["corpus"],
      where: { n: [2 * MB] },
    },
  ],
  claims: [
    {
      id: "sbi-average-case",
      statement: "On random text, SBI takes O(n/m) steps.",
      quote:
        "our algorithm is average-optimal with average complexity of O(n/m) for the search of patterns of length m in a text of length n",
      section: "abstract",
      checks: oneInM({ ...sbi, sigma: RANDOM }),
    },
    {
      id: "sbi-best-case",
      statement: "Where the text has none of the pattern's indices, SBI reads its n/J samples and no more.",
      quote:
        "The best-case running time of SBI is clearly achieved when none of i-bitstrings of P occurs in T",
      section: "3.2",
      checks: [
        {
          label: "bytes read over n/(m − 1), where a sample has 2",
          metric: "inspections",
          of: { ...sbi, sigma: ONE_LETTER },
          to: "n/(m-1)",
          atLeast: 1.98,
          atMost: 2.02,
        },
      ],
    },
    {
      id: "sbi-bit-average-case",
      statement: "On random text, the bit variant takes O(n/m) steps too.",
      quote: "O(n/m), if 8J = O(2^i). Clearly it is still average-optimal.",
      section: "4.2",
      checks: oneInM({ engine: ["sbi-bit"], sigma: RANDOM }),
    },
  ],
};

const worst: SpecInput = {
  ...shared,
  id: "sbi-worst",
  title: "SBI's worst case",
  notes: ["Section 3.2 of the paper has no experiment. The sizes are our choice."],
  engines: ["sbi"],
  patterns: {},
  sweep: { sigma: ONE_LETTER, n: [100_000, 200_000, 400_000], m: [64, 128, 256] },
  scales: countedScales(),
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
};

const memory: SpecInput = {
  ...shared,
  id: "sbi-memory",
  featured: ["sbi-packed"],
  title: "SBI's packed variant: time against memory",
  notes: [
    PLANTED,
    "Section 4.3 of the paper has no experiment. The text's length is our choice, and m = 8 is that of Table 4.",
  ],
  engines: ["sbi", "sbi-packed"],
  sweep: { corpus: ["encrypted"], n: [20 * MB], m: [8], r: COUNTS },
  scales: { smoke: { shrink: 100 }, quick: { shrink: 2.5, isolates: 3 }, paper: { isolates: 3 } },
  tables: [
    { id: "times", title: "Scan time", rows: ["r"], ratio: ["sbi-packed", "sbi"] },
    { id: "memory", title: "Table size", metric: "tableBytes", rows: ["r"], ratio: ["sbi-packed", "sbi"] },
  ],
  charts: [{ id: "trade", title: "Scan time and table size", x: "r", metrics: ["time", "tableBytes"] }],
  claims: [
    {
      id: "sbi-packed-space",
      statement: "The packed variant's table is linear in r, and smaller than SBI's.",
      quote:
        "the memory requirement can be reduced to O(rm + rm) = O(rm) by only storing the information of valid indices of r patterns",
      section: "4.3",
      checks: [
        { label: "its table size over SBI's", metric: "tableBytes", of: packed, to: sbi, atMost: 1 },
        power(1, "tableBytes", "r", packed),
      ],
    },
    {
      id: "sbi-packed-slower",
      kind: "ours",
      statement: "The packed variant is slower than SBI at every r.",
      checks: [{ label: "its time over SBI's", of: packed, to: sbi, atLeast: 1 }],
    },
  ],
};

const probes: SpecInput = {
  ...shared,
  id: "sbi-probes",
  featured: ["sbi-packed"],
  title: "The steps that SBI's packed variant takes",
  notes: [
    "Section 4.3 of the paper has no experiment. The text is random, and the sizes are our choice.",
    "A probe is one step of the binary search, counted by the code that is timed.",
  ],
  engines: ["sbi-packed"],
  patterns: { source: "random" },
  sweep: { sigma: RANDOM, n: [MB], m: [8, 32, 128], r: [1, 30, 1000] },
  scales: countedScales(),
  tables: [
    {
      id: "probes",
      title: "Probes per byte of text",
      metric: "facts.probesPerByte",
      rows: ["m"],
      columns: ["r"],
    },
  ],
  charts: [
    {
      id: "probes",
      title: "Probes by number of patterns",
      x: "r",
      metrics: ["facts.probesPerByte"],
      series: ["m"],
    },
  ],
  claims: [
    {
      id: "sbi-packed-steps",
      statement: "The packed variant takes about n log₂(rm)/m steps.",
      quote: "The average runtime of this variant accordingly becomes O(n log2(rm)/m)",
      section: "4.3",
      checks: [
        {
          label: "probes over n log₂(rm)/m",
          metric: "facts.probesPerByte",
          of: packed,
          to: "n*log2(rm)/m",
          atLeast: 0.5,
          atMost: 2,
        },
      ],
    },
  ],
};

/** The longer text is as long as Table 1's. The shorter fits the cache of one core. */
const [CACHED, UNCACHED] = [MB / 4, 300 * MB];
/** Table 1's ends and a length between them, where J is below a line's 64 bytes. */
const WITHIN_A_LINE = [4, 12, 40];
const BEYOND_A_LINE = [160, 640, 2560];

const lines: SpecInput = {
  ...sbiPaper,
  id: "sbi-lines",
  title: "Why SBI gains less from long patterns than its reads do",
  notes: [
    "The text and the pattern are random bytes, and the pattern is planted once. This experiment is our own. If fetching the text's 64-byte lines from memory is all that holds SBI back, all three checks hold.",
  ],
  engines: ["sbi"],
  patterns: { source: "random", plant: 1 },
  sweep: { sigma: RANDOM, n: [CACHED, UNCACHED], m: [...WITHIN_A_LINE, ...BEYOND_A_LINE] },
  scales: { smoke: { shrink: 50 }, quick: { shrink: 4, isolates: 3 }, paper: { isolates: 4 } },
  tables: [
    { id: "speeds", title: "Speed by text length", metric: "speed", rows: ["m"], columns: ["n"] },
    { id: "lines", title: "Lines touched", metric: "lines", rows: ["m"], columns: ["n"] },
  ],
  charts: [
    {
      id: "speeds",
      title: "SBI in the cache and out of it",
      x: "m",
      metrics: ["speed", "inspections", "lines"],
      series: ["n"],
    },
  ],
  claims: [
    {
      id: "sbi-every-line",
      kind: "ours",
      statement: "At Table 1's lengths, SBI touches every line of the text, however few bytes it reads.",
      checks: [{ label: "share of lines touched", metric: "lines", of: { m: WITHIN_A_LINE }, atLeast: 0.99 }],
    },
    {
      id: "sbi-falls-in-cache",
      kind: "ours",
      statement: "From m = 4 to 40, SBI gains clearly more on a text in the cache than on one of 300 MB.",
      onShortText: "inconclusive",
      checks: [
        {
          ...exponent("speed", ["m"], { n: [CACHED], m: WITHIN_A_LINE }),
          label: "exponent in m of its speed in the cache over that on 300 MB",
          to: { n: [UNCACHED] },
          atLeast: SAME_EXPONENT,
        },
      ],
    },
    {
      id: "sbi-follows-lines",
      kind: "ours",
      statement: "On 300 MB, its time falls again once it skips whole lines, and about as their share does.",
      onShortText: "inconclusive",
      checks: [
        {
          label: "exponent of time in the lines touched",
          of: { n: [UNCACHED], m: BEYOND_A_LINE },
          reduce: { by: "growth", along: ["m"], against: "lines" },
          atLeast: 0.72,
        },
      ],
    },
  ],
};

export const sbiAnalysisSpecs: SpecInput[] = [average, worst, memory, probes, lines];
