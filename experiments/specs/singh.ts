import type { ClaimInput } from "../record/claim.js";
import type { SpecInput } from "../record/spec.js";
import { power } from "./checks.js";

const NAMES = { "brute-force": "Brute force", kmp: "KMP", "karp-rabin": "Karp-Rabin" } as const;
const LETTERS = { average: 26, worst: 1 } as const;

/** A cell of Table II. With m far below n, O(n) and O(n + m) both mean reads that are flat in m. */
function complexity(
  engine: keyof typeof NAMES,
  text: keyof typeof LETTERS,
  order: "n" | "n + m" | "mn",
): ClaimInput {
  const of = { engine: [engine], sigma: [LETTERS[text]] };
  return {
    id: `${engine}-${text}`,
    statement: `${NAMES[engine]} takes O(${order}) in the ${text} case.`,
    checks: [power(1, "reads", "n", of), power(order === "mn" ? 1 : 0, "reads", "m", of)],
  };
}

export const singhSpecs: SpecInput[] = [
  {
    id: "singh-table2",
    title: "The complexities of brute force, KMP and Karp-Rabin",
    paper: 'Singh, "A Comparison of Single Keyword Pattern Matching Algorithms"',
    notes: [
      "The paper measures nothing. Our average case is a uniform text over 26 letters, and our worst case is a^m in a^n.",
      "Each complexity is read as a tight bound, and judged by the exponents of a power law fitted to the bytes read.",
    ],
    engines: Object.keys(NAMES),
    sweep: { sigma: Object.values(LETTERS), n: [100_000, 200_000, 400_000], m: [32, 64, 128] },
    scales: { smoke: { shrink: 20 }, quick: { shrink: 4, isolates: 3, timeMs: 20 }, paper: { timeMs: 40 } },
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
      {
        id: "by-m",
        title: "Bytes read by pattern length, on the longest text",
        x: "m",
        metrics: ["inspections"],
        panels: ["corpus"],
        where: { n: [400_000] },
      },
      {
        id: "by-n",
        title: "Scan time by text length, m = 64",
        x: "n",
        panels: ["corpus"],
        where: { m: [64] },
      },
    ],
    claims: [
      complexity("brute-force", "average", "n + m"),
      complexity("brute-force", "worst", "mn"),
      complexity("kmp", "average", "n + m"),
      {
        ...complexity("kmp", "worst", "mn"),
        statement: "KMP takes O(mn) in the worst case, as Table II prints.",
      },
      {
        ...complexity("kmp", "worst", "n + m"),
        id: "kmp-worst-text",
        statement: "KMP takes O(n + m) in the worst case, as the paper's text says.",
      },
      complexity("karp-rabin", "average", "n"),
      complexity("karp-rabin", "worst", "mn"),
    ],
  },
];
