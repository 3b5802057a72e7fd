import type { ClaimInput } from "../record/claim.js";
import { failureTable } from "../record/failure-table.js";
import type { SpecInput } from "../record/spec.js";
import { ANALYSIS, bound, complexity, countedScales, power, timeTrend } from "./checks.js";

const NAMES = { "brute-force": "Brute force", kmp: "KMP", "karp-rabin": "Karp-Rabin" } as const;
const LETTERS = { average: 26, worst: 1 } as const;
const sizes = { n: [250_000, 500_000, 1_000_000], m: [32, 64, 128] };

const shared = {
  paper: 'Singh, "A Comparison of Single Keyword Pattern Matching Algorithms"',
  summary:
    "Brute force tries the pattern at every start, KMP never steps back in the text, and Karp-Rabin compares a rolling hash before it compares any bytes.",
  original: ANALYSIS,
  names: NAMES,
  scales: countedScales(1, 50),
} satisfies Partial<SpecInput>;

const timed = {
  ...shared,
  scales: { smoke: { shrink: 50 }, quick: { isolates: 3, timeMs: 20 }, paper: { isolates: 4, timeMs: 30 } },
} satisfies Partial<SpecInput>;

/** With m far below n, O(n) and O(n + m) both mean a cost that is flat in m. */
function order(
  engine: keyof typeof NAMES,
  text: keyof typeof LETTERS,
  growth: "n" | "n + m" | "mn",
  section: string,
  quote: string,
): ClaimInput {
  return {
    id: `${engine}-${text}`,
    statement: `${NAMES[engine]} takes O(${growth}) steps in the ${text} case.`,
    quote,
    section,
    checks: complexity(growth === "mn" ? 1 : 0, { engine: [engine], sigma: [LETTERS[text]] }),
  };
}

const byLength = {
  id: "by-m",
  title: "Bytes read by pattern length, on the longest text",
  x: "m",
  metrics: ["inspections"],
  where: { n: [1_000_000] },
  linear: true,
} satisfies NonNullable<SpecInput["charts"]>[number];

/** The prime of the paper's example, and one that fits a byte. */
const [TINY_PRIME, BYTE_PRIME] = ["karp-rabin:q=3", "karp-rabin:q=251"];

export const singhSpecs: SpecInput[] = [
  {
    ...shared,
    id: "singh-table2",
    names: { ...NAMES, "random:26": "average", "random:1": "worst case" },
    title: "The complexities of brute force, KMP and Karp-Rabin",
    notes: [
      "The paper measures nothing. Our average case is a uniform text over 26 letters, and our worst case is a^m in a^n.",
      "That is KMP's best case, so its worst is an experiment of its own, singh-kmp-worst.",
    ],
    engines: Object.keys(NAMES),
    sweep: { sigma: Object.values(LETTERS), ...sizes },
    fixedTables: [failureTable("aabcaabbaa")],
    tables: [
      {
        id: "reads",
        title: "Table II, measured: bytes read per byte of text",
        metric: "inspections",
        rows: ["corpus", "n", "m"],
      },
    ],
    charts: [
      { ...byLength, panels: ["corpus"] },
      {
        id: "by-n",
        title: "Scan time by text length, m = 64",
        x: "n",
        panels: ["corpus"],
        where: { m: [64] },
        linear: true,
      },
    ],
    claims: [
      order(
        "brute-force",
        "average",
        "n + m",
        "III",
        "In the average cases it is close to O(n+m), especially when the alphabet is large.",
      ),
      order("brute-force", "worst", "mn", "III", "the worst-case performance of Brute Force is O(mn)"),
      order("kmp", "average", "n + m", "VI", "Table II: Average case […] O(n+m)"),
      order("karp-rabin", "average", "n", "V", "The complexity of algorithm's is O(n) for the average case"),
      {
        id: "karp-rabin-all-matches",
        kind: "ours",
        statement: "Karp-Rabin takes O(mn) steps with a large prime too, where every window matches.",
        checks: complexity(1, { engine: ["karp-rabin"], sigma: [LETTERS.worst] }),
      },
    ],
  },
  {
    ...shared,
    id: "singh-kmp-worst",
    title: "KMP's worst case",
    notes: [
      "The pattern is a^(m − 1)b, and the text a^n. KMP reads each byte twice there, and a quadratic matcher m times, as brute force shows.",
    ],
    engines: ["kmp", "brute-force"],
    sweep: { sigma: [LETTERS.worst], ...sizes },
    patterns: { source: "near-end" },
    tables: [
      {
        id: "reads",
        title: "Bytes read per byte of text, for a^(m − 1)b in a^n",
        metric: "inspections",
        rows: ["n", "m"],
      },
    ],
    charts: [byLength],
    claims: [
      {
        ...order(
          "kmp",
          "worst",
          "n + m",
          "IV",
          "the string matching process takes O(n) time since the complexity of KMP is O(m+n)",
        ),
        id: "kmp-worst-text",
      },
      {
        id: "kmp-worst",
        kind: "erratum",
        statement:
          "Table II gives KMP a worst case of O(mn), against the paper's own text. As an upper bound, that is true.",
        checks: [bound(1, "reads", "n", { engine: ["kmp"] }), bound(1, "reads", "m", { engine: ["kmp"] })],
      },
    ],
  },
  {
    ...shared,
    id: "singh-prime",
    title: "Karp-Rabin by the size of its prime",
    names: {
      [TINY_PRIME]: "q = 3",
      [BYTE_PRIME]: "q = 251",
      "karp-rabin": "q = 8,355,967",
      "rand:100": "zeros",
    },
    notes: [
      "The text is all zero bytes, and the pattern is zeros that end in a 3, so it never occurs.",
      "The input is made for q = 3, the prime of the paper's example: every window has the pattern's hash. It is no worst case for the other primes.",
    ],
    engines: [TINY_PRIME, BYTE_PRIME, "karp-rabin"],
    sweep: { gamma: [100], n: [25_000, 100_000], m: sizes.m },
    patterns: { source: "near-end" },
    scales: countedScales(),
    tables: [{ id: "reads", title: "Bytes read per byte of text", metric: "inspections", rows: ["n", "m"] }],
    charts: [{ ...byLength, where: { n: [100_000] } }],
    claims: [
      {
        id: "karp-rabin-worst",
        statement:
          "With a small prime, Karp-Rabin takes O(mn) steps on a text where a large prime takes O(n).",
        quote: "But for the worst-case scenario which is O(nm) if the prime integer is small.",
        section: "V",
        checks: [
          ...complexity(1, { engine: [TINY_PRIME] }),
          {
            ...power(0, "reads", "m", { engine: ["karp-rabin"] }),
            label: "the same in m with the large prime",
          },
        ],
      },
    ],
  },
  {
    ...timed,
    id: "singh-length",
    title: "Singh's three algorithms by pattern length",
    notes: ["The paper measures nothing. The text is uniform over 26 letters, and the sizes are our choice."],
    engines: Object.keys(NAMES),
    sweep: { sigma: [LETTERS.average], n: [1_000_000], m: [4, 16, 64, 256, 1024] },
    tables: [{ id: "times", title: "Scan time by pattern length", rows: ["m"] }],
    charts: [
      {
        id: "times",
        title: "Scan time and bytes read by pattern length",
        x: "m",
        metrics: ["time", "inspections"],
      },
    ],
    claims: [
      {
        id: "longer-is-slower",
        statement: "On ordinary text, each algorithm slows as the pattern grows.",
        quote: "It is evident that the greater the keyword length – the slower the algorithm will be",
        section: "I.C",
        checks: timeTrend("rises", "m", {}),
      },
    ],
  },
  {
    ...timed,
    id: "singh-alphabet",
    title: "Brute force and KMP by the size of the alphabet",
    notes: ["The paper measures nothing. The texts are uniform, and the sizes are our choice."],
    engines: ["brute-force", "kmp"],
    sweep: { sigma: [2, 4, 16, 64, 256], n: [1_000_000], m: [32] },
    tables: [{ id: "times", title: "Scan time by alphabet size", rows: ["sigma"] }],
    charts: [
      {
        id: "times",
        title: "Scan time and bytes read by alphabet size",
        x: "sigma",
        metrics: ["time", "inspections"],
      },
    ],
    claims: [
      {
        id: "brute-force-small-alphabet",
        statement: "Brute force is clearly slower on 2 or 4 letters than on 256.",
        quote: "If the alphabet is of a smaller size the performance significantly decreases.",
        section: "III",
        checks: [
          {
            label: "its time over that on 256 letters",
            of: { engine: ["brute-force"], sigma: [2, 4] },
            to: { sigma: [256] },
            atLeast: 1.2,
          },
        ],
      },
      {
        id: "kmp-large-alphabet",
        statement: "KMP slows as the alphabet grows.",
        quote: "The performance of KMP decreases as the alphabet size increases.",
        section: "IV",
        checks: timeTrend("rises", "sigma", { engine: ["kmp"] }),
      },
    ],
  },
];
