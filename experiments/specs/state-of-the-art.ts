/** The leading one-pattern engines, for a researcher's own to be held against. */
import type { SpecInput } from "../record/spec.js";

const SIMD = ["epsm", "simd"];

export const stateOfTheArt: SpecInput = {
  id: "state-of-the-art",
  title: "The leading one-pattern engines",
  notes: ["Each engine chooses its own q from the pattern. Engines named with --engines join the field."],
  engines: ["sbndm-q", "qf", "bsdm", "wfr", "hash-chain", "ebom", "hash8", "shift-or", "sbi", ...SIMD],
  isOpenField: true,
  sweep: {
    corpus: ["english", "dna", "proteins"],
    n: [4_000_000],
    m: Array.from({ length: 10 }, (_, i) => 2 << i),
  },
  scales: {
    smoke: { shrink: 200 },
    quick: { shrink: 2, sets: 4, isolates: 3, budgetS: 0.5, timeMs: 15, farBehind: 1.5 },
    paper: { sets: 20, farBehind: 3 },
  },
  tables: [
    {
      id: "speeds",
      title: "Scan speed by text and length",
      metric: "speed",
      rows: ["corpus", "m"],
      boldBest: true,
    },
  ],
  charts: [
    { id: "winners", title: "The fastest engine for each text and pattern length", x: "m", winners: {} },
    {
      id: "winners-without-simd",
      title: "The fastest engine, leaving out epsm and simd",
      x: "m",
      winners: { without: SIMD },
    },
  ],
};
