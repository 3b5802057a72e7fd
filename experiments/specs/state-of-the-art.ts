/** The leading one-pattern algorithms in the field's own kind of table, for a researcher's to be held against. */
import type { SpecInput } from "../record/spec.js";

const PUBLISHED = {
  "sbndm-q:q=1..8": "SBNDMq",
  "qf:q=2..8": "QF",
  "bsdm:q=1..8": "BSDM",
  "wfr:q=1..8": "WFR",
  "hash-chain:q=1..8": "Hash Chain",
  ebom: "EBOM",
  hash8: "HASH8",
  "shift-or": "Shift-Or",
  sbi: "SBI",
  epsm: "EPSM",
};
const OURS = ["simd", "auto"];

export const stateOfTheArt: SpecInput = {
  id: "state-of-the-art",
  title: "The leading one-pattern algorithms",
  engines: [...Object.keys(PUBLISHED), ...OURS],
  names: PUBLISHED,
  apart: OURS,
  bestOf: true,
  isOpenField: true,
  sweep: {
    corpus: ["english", "dna", "proteins"],
    sigma: [2, 16, 256],
    n: [4_000_000],
    m: [2, 4, 8, 16, 32, 64, 128, 256, 1024, 4096],
  },
  dealSets: true,
  scales: {
    smoke: { shrink: 200 },
    quick: { shrink: 4, sets: 102, isolates: 3, timeMs: 20, buildMs: 10, timeoutS: 5 },
    paper: { sets: 500, isolates: 5 },
  },
};
