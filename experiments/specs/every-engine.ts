/** With the papers' experiments and `state-of-the-art`, these give every built-in engine a figure. */
import { engines } from "../../engines/catalog.js";
import type { SpecInput } from "../record/spec.js";

const SIMD = ["auto", "mpssef"];

export const setEngines: SpecInput = {
  id: "set-engines",
  title: "Every engine for sets of byte patterns",
  notes: ["Each engine chooses its own parameters. Engines named with --engines join the field."],
  engines: engines.filter(({ unit, takes }) => unit === "byte" && takes === "set").map(({ id }) => id),
  isOpenField: true,
  sweep: { corpus: ["english"], n: [4_000_000], m: [8, 16, 64], r: [10, 100, 1000, 10_000] },
  scales: {
    smoke: { shrink: 400 },
    quick: { shrink: 8, sets: 3, mostPatterns: 300, isolates: 3, timeoutS: 3 },
    paper: { sets: 10, mostPatterns: 1000, farBehind: 3, timeoutS: 20 },
  },
  tables: [
    {
      id: "speeds",
      title: "Scan speed by length and number of patterns",
      metric: "speed",
      rows: ["m", "engine"],
      columns: ["r"],
    },
  ],
  charts: [
    {
      id: "winners",
      title: "The fastest engine for each length and number of patterns",
      x: "r",
      winners: {},
    },
    {
      id: "winners-without-simd",
      title: "The fastest engine, leaving out auto and mpssef",
      x: "r",
      winners: { without: SIMD },
    },
  ],
};

export const classics: SpecInput = {
  id: "classics",
  title: "The one-pattern engines that no other experiment runs, beside Boyer–Moore",
  engines: ["bm", "horspool", "sunday", "two-way", "bndm", "skip-search", "faoso", "index-of"],
  sweep: { corpus: ["english"], n: [4_000_000], m: [4, 16, 64] },
  scales: {
    smoke: { shrink: 200 },
    quick: { shrink: 4, sets: 4, isolates: 3 },
    paper: { sets: 20 },
  },
  tables: [
    {
      id: "speeds",
      title: "Scan speed by pattern length",
      metric: "speed",
      rows: ["m"],
      boldBest: true,
    },
  ],
};
