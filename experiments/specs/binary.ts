import type { CheckInput, ClaimInput } from "../record/claim.js";
import type { SpecInput } from "../record/spec.js";
import { ANALYSIS, bound, complexity, countedScales, steps } from "./checks.js";

const LENGTHS = steps(20, 500, 40);
const SPACE_LENGTHS = [256, 4096, 16_384, 65_536];
const BIT_ENGINES = ["bnaive", "bbm", "bsks", "bhm"];

const faroLecroq = {
  paper: 'Faro and Lecroq, "Efficient Pattern Matching on Binary Strings"',
  summary:
    "BHM and BSKS find a bit pattern at any bit offset while reading whole bytes: BHM skips ahead by a table of shifts, and BSKS samples the text at fixed steps.",
};
const names = Object.fromEntries([...BIT_ENGINES, "hash8", "ebom"].map((id) => [id, id.toUpperCase()]));

function bsksFastest(gamma: number, bsks: string, rivals: string[]): ClaimInput {
  return {
    id: `rand${gamma}-${bsks}-fastest`,
    kind: "reading",
    statement: `BSKS is the fastest for long patterns, from m = 260 (γ = ${gamma}).`,
    checks: [
      {
        label: "its time over the best rival's",
        of: { engine: [bsks], m: LENGTHS.slice(6) },
        to: { engine: rivals },
        atMost: 1,
      },
    ],
  };
}

function randomBits(gamma: number): SpecInput {
  const id = `rand${gamma}`;
  const printedCounts = (engine: string, percent: number): CheckInput => ({
    label: "our count over the printed one",
    metric: "inspections",
    of: { engine: [engine], gamma: [gamma] },
    to: "published",
    atLeast: (100 - percent) / 100,
    atMost: (100 + percent) / 100,
    slack: 0.01,
  });
  return {
    id,
    title: `Bit strings with ${gamma}% zeros`,
    ...faroLecroq,
    names,
    featured: ["bsks", "bhm"],
    original: { text: "4×10^6 random bits", method: "means over 1,000 patterns", reconstructed: ["bbm"] },
    notes: [
      "The paper does not define an inspection. Here it is one read of a text byte, per byte of the packed text, averaged over the patterns.",
      "Times are for one pattern. The patterns are dealt out among the rounds, so the intervals cover the choice of patterns too.",
    ],
    unit: "bit",
    engines: [...BIT_ENGINES, "hash8", "ebom"],
    sweep: { gamma: [gamma], n: [500_000], m: LENGTHS },
    dealSets: true,
    scales: {
      smoke: { shrink: 10, sets: 5 },
      quick: { sets: 20, isolates: 4, timeMs: 20 },
      // The paper has 1,000 patterns, whose reads take over 20 minutes to count. `--sets 1000` does that.
      paper: { sets: 200, timedSets: 60, isolates: 3, timeMs: 20 },
    },
    tables: [
      { id: "times", title: `Scan time on Rand(0/1)${gamma}`, timeUnit: "cs", rows: ["m"], boldBest: true },
      {
        id: "inspections",
        title: `Inspections on Rand(0/1)${gamma}`,
        metric: "inspections",
        rows: ["m"],
        where: { engine: BIT_ENGINES },
        boldBest: true,
      },
    ],
    charts: [
      { id: "times", title: `Scan time on Rand(0/1)${gamma}`, x: "m", timeUnit: "cs" },
      {
        id: "inspections",
        title: `Inspections on Rand(0/1)${gamma}`,
        x: "m",
        metrics: ["inspections"],
        where: { engine: BIT_ENGINES },
      },
    ],
    claims: [
      ...BIT_ENGINES.map((engine) => ({
        id: `${id}-${engine}-counts`,
        kind: "calibration" as const,
        statement: `${engine.toUpperCase()} makes the printed number of inspections at every m (γ = ${gamma}).`,
        // BBM is a reconstruction, and is held to a wider band.
        checks: [printedCounts(engine, engine === "bbm" ? 15 : 3)],
      })),
      {
        id: `${id}-new-beat-old`,
        kind: "reading",
        statement: `BSKS and BHM beat BBM and BNAIVE at every m (γ = ${gamma}).`,
        checks: [
          {
            label: "their time over the better rival's",
            of: { engine: ["bsks", "bhm"] },
            to: { engine: ["bbm", "bnaive"] },
            atMost: 1,
          },
        ],
      },
      bsksFastest(gamma, "bsks", ["bnaive", "bbm", "bhm", "hash8", "ebom"]),
    ],
  };
}

const worstCase: SpecInput = {
  id: "binary-worst",
  title: "The worst case of BHM and BSKS",
  ...faroLecroq,
  names,
  original: ANALYSIS,
  notes: [
    "Section 2 of the paper has no experiment. The text and the pattern are all zeros, and the sizes are our choice.",
  ],
  unit: "bit",
  engines: ["bhm", "bsks"],
  sweep: { gamma: [100], n: [5000, 20_000], m: [256, 512, 1024] },
  scales: countedScales(1, 5),
  tables: [
    {
      id: "reads",
      title: "Bytes read per byte of text, for zeros in zeros",
      metric: "inspections",
      rows: ["n", "m"],
    },
  ],
  charts: [
    {
      id: "growth",
      title: "Bytes read for zeros in zeros",
      x: "m",
      metrics: ["inspections"],
      panels: ["n"],
      linear: true,
    },
  ],
  claims: [
    {
      id: "bhm-worst",
      statement: "BHM takes O(⌈m/k⌉n) time at worst.",
      quote: "The BINARY-HASH-MATCHING algorithm has a O(⌈m/k⌉n) time complexity",
      section: "2",
      checks: complexity(1, { engine: ["bhm"] }),
    },
    {
      id: "bsks-worst",
      statement: "BSKS takes O(⌈m/k⌉n) time at worst.",
      quote: "The BINARY-SKIP-SEARCH algorithm has a O(⌈m/k⌉n) quadratic worst case time complexity",
      section: "2",
      checks: complexity(1, { engine: ["bsks"] }),
    },
  ],
};

function linearSpace(engine: string, name: string): ClaimInput {
  return {
    id: `${engine}-space`,
    statement: `${names[engine]}'s tables take O(m + 2^k) space.`,
    quote: `The ${name} algorithm […] requires O(m + 2^k) extra space.`,
    section: "2",
    checks: [bound(1, "tableBytes", "m", { engine: [engine], m: SPACE_LENGTHS.slice(-3) })],
  };
}

const space: SpecInput = {
  id: "binary-space",
  title: "The tables of BHM and BSKS",
  ...faroLecroq,
  names,
  original: ANALYSIS,
  notes: [
    "Section 2 of the paper has no experiment. A block has k = 8 bits throughout, so only the term in m is tested.",
    "It is judged on the three longest patterns, where the 2^k entries hide nothing.",
  ],
  unit: "bit",
  engines: ["bhm", "bsks"],
  sweep: { gamma: [50], n: [20_000], m: SPACE_LENGTHS },
  scales: countedScales(1, 2),
  tables: [{ id: "sizes", title: "Table size", metric: "tableBytes", rows: ["m"] }],
  charts: [{ id: "sizes", title: "Table size by pattern length", x: "m", metrics: ["tableBytes"] }],
  claims: [linearSpace("bhm", "BINARY-HASH-MATCHING"), linearSpace("bsks", "BINARY-SKIP-SEARCH")],
};

export const binarySpecs: SpecInput[] = [randomBits(50), randomBits(70), worstCase, space];

/** BSKS against BHM in C. BHM is the rival that decides the claim. */
export const randomBitsInC: SpecInput[] = [50, 70].map((gamma) => ({
  ...randomBits(gamma),
  id: `rand${gamma}-c`,
  title: `Bit strings with ${gamma}% zeros again, with the C twins`,
  names: { "bsks-c": "BSKS in C", "bhm-c": "BHM in C" },
  featured: undefined,
  engines: ["bsks-c", "bhm-c"],
  tables: [
    {
      id: "times",
      title: `Scan time in C on Rand(0/1)${gamma}`,
      timeUnit: "cs",
      rows: ["m"],
      boldBest: true,
    },
  ],
  charts: [{ id: "times", title: `Scan time in C on Rand(0/1)${gamma}`, x: "m", timeUnit: "cs" }],
  claims: [{ ...bsksFastest(gamma, "bsks-c", ["bhm-c"]), kind: "cross-check" }],
}));
