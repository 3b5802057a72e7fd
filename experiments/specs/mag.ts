/** The measurements of MAG's paper. */
import type { CheckInput, ClaimInput } from "../record/claim.js";
import type { SpecInput } from "../record/spec.js";
import type { Where } from "../record/terms.js";
import { SHORT_TEXT_ERROR, timeTrend } from "./checks.js";
import { magAnalysisSpecs } from "./mag-analysis.js";
import { engine, mag, magPaper, published } from "./mag-paper.js";

const NAMES: Readonly<Record<string, string>> = {
  bg: "BG",
  sog: "SOG",
  hg: "HG",
  "rk-two-level": "RK",
  multibom: "Multibom",
  multibsom: "Multibsom",
  sbdm: "SBDM",
  mag: "MAG",
};
const FIELD = Object.keys(NAMES);
const LENGTHS = [8, 16, 32, 64];
const TEXTS = ["dna", "english", "proteins"];
const n = [200 * 2 ** 20];

const RIVALS = FIELD.filter((id) => id !== "mag");

const CUT =
  "Patterns are cut from the whole text, also where only its start is scanned, so that they match as rarely at every scale.";
const PUBLISHED =
  "Every engine is in its published form. The paper gives no parameter values, so each chooses from the patterns, within its authors' ranges; run.json records the values.";
const FREE =
  "Every engine chooses its parameters freely here, and the filters hash q-grams of up to 16 bytes. The paper ran no such field, so no claim is judged on it.";

const shared = {
  ...magPaper,
  original: {
    text: "Pizza & Chili's texts of 200 MB",
    method: "the authors' own programs on a Core i3, with no repetitions stated",
    reconstructed: ["bg", "hg", "multibom", "multibsom", "sbdm"],
  },
  names: Object.fromEntries(FIELD.map((id) => [published(id), NAMES[id]])),
  featured: [published("mag")],
  notes: [CUT, PUBLISHED],
  engines: FIELD.map(published),
  patterns: { cutFromWhole: true },
  scales: {
    smoke: { shrink: 4000 },
    quick: { shrink: 100, sets: 4, mostPatterns: 40, isolates: 3, timeMs: 20 },
    paper: { sets: 2, mostPatterns: 20, isolates: 3, timeMs: 20 },
  },
} satisfies Partial<SpecInput>;

function againstBestRival(label: string, where: Where): CheckInput {
  return {
    label: `MAG's time over the best rival's${label}`,
    of: { ...mag, ...where },
    to: engine(...RIVALS),
  };
}

function claim(id: string, statement: string, quote: string, ...checks: CheckInput[]): ClaimInput {
  return { id, statement, quote, section: "4", onShortText: SHORT_TEXT_ERROR, checks };
}

const byCount: SpecInput = {
  ...shared,
  id: "mag-fig1",
  title: "MAG and its rivals by number of patterns",
  notes: [
    ...shared.notes,
    "The paper's text does not list the values of r. Ours are 10, 100, 1,000 and 10,000.",
  ],
  sweep: { corpus: ["english"], n, m: LENGTHS, r: [10, 100, 1000, 10_000] },
  tables: [
    { id: "speeds", title: "Speed by number of patterns", metric: "speed", rows: ["m", "r"], boldBest: true },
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
    claim(
      "mag-leads-long",
      "MAG leads on English at m = 32 and 64, for every r.",
      "MAG dominates for longer patterns (32, 64)",
      {
        ...againstBestRival("", { m: [32, 64] }),
        atMost: 1,
      },
    ),
    claim(
      "mag-mixed-short",
      "On English at m = 8 and 16, MAG wins in some cases and loses in others.",
      "its performance is mixed for m=8 and m=16",
      { ...againstBestRival(" at its best", { m: [8, 16] }), holds: "somewhere", atMost: 1 },
      { ...againstBestRival(" at its worst", { m: [8, 16] }), holds: "somewhere", atLeast: 1 },
    ),
    claim(
      "all-slow-with-r",
      "Every engine slows as r grows.",
      "for all algorithms the search speed deteriorates with the number of patterns",
      ...timeTrend("rises", "r", {}),
    ),
    claim(
      "mag-ten-times",
      "At r = 10,000 and m = 32, MAG is about ten times as fast as SOG and RK.",
      "for r=10,000 and relatively long patterns (m=32) only MAG slightly exceeds 100 MB/s (the worst ones here, SOG and RK, are 10 times slower)",
      {
        label: "their time over MAG's",
        of: { ...engine("sog", "rk-two-level"), m: [32], r: [10_000] },
        to: mag,
        atLeast: 8,
      },
    ),
  ],
};

const byLength: SpecInput = {
  ...shared,
  id: "mag-fig2",
  title: "MAG and its rivals by pattern length",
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
    claim(
      "mag-usually-wins",
      "From m = 16, MAG usually wins on English and proteins.",
      "MAG usually wins on english and proteins (except for the shortest patterns)",
      {
        ...againstBestRival("", { corpus: ["english", "proteins"], m: LENGTHS.slice(1) }),
        holds: "mostly",
        atMost: 1,
      },
    ),
    claim(
      "mag-loses-on-dna",
      "On DNA, at least two rivals beat MAG overall.",
      "yet is dominated by a few algorithms on dna",
      {
        label: "mean of a rival's time over MAG's",
        of: { ...engine(...RIVALS), corpus: ["dna"] },
        to: mag,
        reduce: { by: "mean", along: ["m"] },
        holds: 2,
        atMost: 1,
      },
    ),
    claim(
      "sbdm-closest",
      "SBDM is MAG's closest rival overall.",
      "Overall, in the experiments the toughest competitor to MAG was SBDM",
      {
        label: "mean of each other rival's time over SBDM's",
        of: engine(...RIVALS.filter((id) => id !== "sbdm")),
        to: engine("sbdm"),
        reduce: { by: "mean", along: ["corpus", "m"] },
        atLeast: 1,
      },
    ),
    claim("sog-sometimes-wins", "SOG wins in some case.", "but in some cases the winner was SOG", {
      label: "SOG's time over the best other engine's",
      of: engine("sog"),
      to: engine(...FIELD.filter((id) => id !== "sog")),
      holds: "somewhere",
      atMost: 1,
    }),
  ],
};

/** The same sweep for the free forms. */
function freely(spec: SpecInput): SpecInput {
  const retitled = <T extends { title: string }>(each: T): T => ({
    ...each,
    title: `${each.title}, with free parameters`,
  });
  return {
    ...spec,
    id: `${spec.id}-free`,
    title: `${spec.title}, with free parameters`,
    notes: [CUT, FREE],
    names: NAMES,
    featured: ["mag"],
    engines: FIELD,
    versus: "mag",
    tables: spec.tables?.map(retitled),
    charts: spec.charts?.map(retitled),
    claims: [],
  };
}

const VARIANTS: Readonly<Record<string, string>> = {
  [published("mag")]: "MAG",
  [published("smag")]: "SMAG",
  [published("mag:k=2")]: "MAG, k = 2",
  [published("smag:k=2")]: "SMAG, k = 2",
  "mag:map=hash": "free, hashed",
  "mag:map=low-bits": "free, low bits",
  "mag:map=dna": "free, DNA bits",
};

const variants: SpecInput = {
  ...shared,
  id: "mag-variants",
  title: "MAG against SMAG, and its alphabet mappings",
  notes: [
    CUT,
    "Sections 3.2.1 and 3.3 of the paper print no measurements. The sweep is that of its Figure 2. SMAG's time includes encoding the text.",
    "The authors measured no form with the mappings of sections 3.3.1 and 3.3.2, so those are free forms.",
  ],
  names: VARIANTS,
  engines: Object.keys(VARIANTS),
  sweep: byLength.sweep,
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
      ...claim(
        "mag-beats-smag",
        "MAG is generally faster than SMAG, both at their best settings and where both skip, at k = 2.",
        "We have verified experimentally that MAG is generally better than SMAG.",
        { label: "MAG's time over SMAG's", of: mag, to: engine("smag"), holds: "mostly", atMost: 1 },
        {
          label: "the same at k = 2",
          of: engine("mag:k=2"),
          to: engine("smag:k=2"),
          holds: "mostly",
          atMost: 1,
        },
      ),
      section: "3.2.1",
    },
  ],
};

export const magSpecs: SpecInput[] = [
  byCount,
  byLength,
  variants,
  ...magAnalysisSpecs,
  freely(byCount),
  freely(byLength),
];
