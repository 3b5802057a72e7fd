import type { CheckInput } from "../record/claim.js";
import type { SpecInput } from "../record/spec.js";
import type { Where } from "../record/terms.js";

const RIVALS = ["bg", "sog", "hg", "rk-two-level", "multibom", "multibsom", "sbdm"];
const LENGTHS = [8, 16, 32, 64];
const TEXTS = ["dna", "english", "proteins"];
const n = [200 * 2 ** 20];
const mag = { engine: ["mag"] };

const CHOICES = [
  "Patterns are cut from the text. Each isolate has a set of its own, so the intervals cover the choice of patterns too.",
  "The paper gives no parameter values. Every engine chooses its own from the patterns; run.json records them.",
];
const shared = {
  paper: 'Susik, Grabowski and Fredriksson, "Multiple Pattern Matching Revisited"',
  dealSets: true,
  scales: {
    smoke: { shrink: 2000 },
    quick: { shrink: 256, sets: 3, isolates: 3, timeMs: 12 },
    paper: { sets: 5, iterations: 1, timeMs: 60 },
  },
};

function againstBestRival(label: string, where: Where): CheckInput {
  return {
    label: `MAG's time over the best rival's${label}`,
    of: { ...mag, ...where },
    to: { engine: RIVALS },
  };
}

export const magSpecs: SpecInput[] = [
  {
    ...shared,
    id: "mag-fig1",
    title: "MAG and its rivals by number of patterns",
    notes: [
      ...CHOICES,
      "The paper's text does not list the values of r. Ours are 10, 100, 1,000 and 10,000.",
    ],
    engines: [...RIVALS, "mag"],
    sweep: { corpus: ["english"], n, m: LENGTHS, r: [10, 100, 1000, 10_000] },
    tables: [
      {
        id: "speeds",
        title: "Speed by number of patterns",
        metric: "speed",
        rows: ["m", "r"],
        boldBest: true,
      },
    ],
    charts: [
      {
        id: "speeds",
        title: "Figure 1: speed by number of patterns",
        x: "r",
        metrics: ["speed"],
        panels: ["m"],
      },
    ],
    claims: [
      {
        id: "mag-leads-long",
        statement: "MAG leads on English at m = 32 and 64.",
        checks: [{ ...againstBestRival("", { m: [32, 64] }), atMost: 1 }],
      },
      {
        id: "mag-mixed-short",
        statement: "MAG's showing on English is mixed at m = 8 and 16.",
        checks: [
          { ...againstBestRival(" at its best", { m: [8, 16] }), holds: "somewhere", atMost: 1 },
          { ...againstBestRival(" at its worst", { m: [8, 16] }), holds: "somewhere", atLeast: 1 },
        ],
      },
      {
        id: "all-slow-with-r",
        statement: "Every engine slows as r grows.",
        checks: [
          { label: "exponent of time in r", of: {}, reduce: { by: "growth", along: ["r"] }, atLeast: 0 },
        ],
      },
      {
        id: "mag-ten-times",
        statement: "At r = 10,000 and m = 32, MAG is about ten times as fast as SOG and RK.",
        checks: [
          {
            label: "their time over MAG's",
            of: { engine: ["sog", "rk-two-level"], m: [32], r: [10_000] },
            to: mag,
            atLeast: 8,
          },
        ],
      },
    ],
  },
  {
    ...shared,
    id: "mag-fig2",
    title: "MAG and its rivals by pattern length",
    notes: CHOICES,
    engines: [...RIVALS, "mag"],
    sweep: { corpus: TEXTS, n, m: LENGTHS, r: [1000] },
    tables: [
      {
        id: "speeds",
        title: "Speed by pattern length, r = 1,000",
        metric: "speed",
        rows: ["corpus", "m"],
        boldBest: true,
      },
    ],
    charts: [
      {
        id: "speeds",
        title: "Figure 2: speed by pattern length, r = 1,000",
        x: "m",
        metrics: ["speed"],
        panels: ["corpus"],
      },
    ],
    claims: [
      {
        id: "mag-usually-wins",
        statement: "MAG usually wins on English and proteins.",
        checks: [
          { ...againstBestRival("", { corpus: ["english", "proteins"] }), holds: "mostly", atMost: 1 },
        ],
      },
      {
        id: "mag-loses-on-dna",
        statement: "MAG usually does not win on DNA.",
        checks: [{ ...againstBestRival("", { corpus: ["dna"] }), holds: "mostly", atLeast: 1 }],
      },
      {
        id: "sbdm-closest",
        statement: "SBDM is MAG's closest rival overall.",
        checks: [
          {
            label: "mean of each other rival's time over SBDM's",
            of: { engine: RIVALS.filter((id) => id !== "sbdm") },
            to: { engine: ["sbdm"] },
            reduce: { by: "mean", along: ["corpus", "m"] },
            atLeast: 1,
          },
        ],
      },
    ],
  },
  {
    ...shared,
    id: "mag-variants",
    title: "MAG against SMAG, and its alphabet mappings",
    notes: [
      ...CHOICES,
      "Sections 3.2.1 and 3.3 of the paper print no measurements. The sweep is that of its Figure 2. SMAG's time includes encoding the text.",
    ],
    engines: ["mag", "smag", ...["rank", "pack", "hash", "low-bits", "dna"].map((map) => `mag:map=${map}`)],
    sweep: { corpus: TEXTS, n, m: LENGTHS, r: [1000] },
    tables: [
      {
        id: "speeds",
        title: "Speed of each variant, r = 1,000",
        metric: "speed",
        rows: ["corpus", "m"],
        boldBest: true,
      },
    ],
    charts: [
      {
        id: "speeds",
        title: "Speed of each variant, r = 1,000",
        x: "m",
        metrics: ["speed"],
        panels: ["corpus"],
      },
    ],
    claims: [
      {
        id: "mag-beats-smag",
        statement: "MAG is generally faster than SMAG.",
        checks: [
          { label: "MAG's time over SMAG's", of: mag, to: { engine: ["smag"] }, holds: "mostly", atMost: 1 },
        ],
      },
    ],
  },
];
