import type { ClaimInput } from "../record/claim.js";
import type { SpecInput } from "../record/spec.js";
import { complexity } from "./checks.js";

const NAMES = { "brute-force": "Brute force", kmp: "KMP", "karp-rabin": "Karp-Rabin" } as const;
const LETTERS = { average: 26, worst: 1 } as const;
const sizes = { n: [250_000, 500_000, 1_000_000], m: [32, 64, 128] };

const shared = {
  paper: 'Singh, "A Comparison of Single Keyword Pattern Matching Algorithms"',
  original: { text: "an analysis with no text", method: "no measurement" },
  names: NAMES,
  scales: {
    smoke: { shrink: 50 },
    quick: { isolates: 3, budgetS: 0.8, timeMs: 20 },
    paper: { isolates: 4, budgetS: 1.5, timeMs: 40 },
  },
} satisfies Partial<SpecInput>;

/** With m far below n, O(n) and O(n + m) both mean a cost that is flat in m. */
function order(
  engine: keyof typeof NAMES,
  text: keyof typeof LETTERS,
  bound: "n" | "n + m" | "mn",
  section: string,
  quote: string,
): ClaimInput {
  return {
    id: `${engine}-${text}`,
    statement: `${NAMES[engine]} takes O(${bound}) time in the ${text} case.`,
    quote,
    section,
    checks: complexity(bound === "mn" ? 1 : 0, { engine: [engine], sigma: [LETTERS[text]] }),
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

const KMP_IS_LINEAR = "the string matching process takes O(n) time since the complexity of KMP is O(m+n)";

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
    failureFunctionOf: "aabcaabbaa",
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
      order("kmp", "average", "n + m", "IV", KMP_IS_LINEAR),
      order("karp-rabin", "average", "n", "V", "The complexity of algorithm's is O(n) for the average case"),
      order(
        "karp-rabin",
        "worst",
        "mn",
        "V",
        "But for the worst-case scenario which is O(nm) if the prime integer is small.",
      ),
      {
        id: "longer-is-slower",
        statement: "On ordinary text, each algorithm slows as the pattern grows.",
        quote: "It is evident that the greater the keyword length – the slower the algorithm will be",
        section: "I.C",
        checks: [
          {
            label: "exponent of time in m",
            of: { sigma: [LETTERS.average] },
            reduce: { by: "growth", along: ["m", "n"] },
            atLeast: 0,
          },
        ],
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
      { ...order("kmp", "worst", "n + m", "IV", KMP_IS_LINEAR), id: "kmp-worst-text" },
      {
        id: "kmp-worst",
        kind: "erratum",
        statement:
          "Table II gives KMP a worst case of O(mn), against the paper's own text. As an upper bound, that is true.",
        checks: complexity(1, { engine: ["kmp"] }).slice(0, 2),
      },
    ],
  },
  {
    ...shared,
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
        checks: [
          {
            label: "exponent of time in σ",
            of: { engine: ["kmp"] },
            reduce: { by: "growth", along: ["sigma", "corpus"] },
            atLeast: 0,
          },
        ],
      },
    ],
  },
];
