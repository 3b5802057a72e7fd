/** What SBI's experiments share. */
import type { SpecInput } from "../record/spec.js";

export const MB = 1e6;
/** The values of r in Tables 2 and 4. */
export const COUNTS = [1, 10, 20, 40, 80, 160, 320, 640, 1000, 2000];
export const PLANTED =
  "Patterns are random bytes, as in the paper. Each set is planted 100 times, so that the check of the matches has something to find.";

export const sbi = { engine: ["sbi"] };

export const sbiPaper = {
  paper: 'Chen, Ye and Tang, "A Multipattern Matching Algorithm Using Sampling and Bit Index"',
  summary:
    "SBI looks at two bytes of the text in every m − 1, where m is the pattern's length, and compares the pattern only where a table says that it holds those two.",
  names: {
    kmp: "KMP",
    bm: "BM",
    sbi: "SBI",
    "sbi-bit": "SBI_bit",
    "sbi-packed": "packed SBI",
    "ac-bm": "AC-BM",
  },
  featured: ["sbi"],
  patterns: { source: "random", plant: 100 },
} satisfies Partial<SpecInput>;
