/** What MAG's paper derives or argues, and does not measure. */
import type { CheckInput } from "../record/claim.js";
import type { SpecInput } from "../record/spec.js";
import { CLEAR_GAP, countedScales, power, steps } from "./checks.js";
import { engine, mag, magPaper, published } from "./mag-paper.js";

const shared = {
  ...magPaper,
  original: { text: "an analysis of uniformly random text", method: "no measurement" },
} satisfies Partial<SpecInput>;
const CANDIDATES = "facts.candidatesPerMB";

const LONG = [64, 128, 256];

const reads: SpecInput = {
  ...shared,
  id: "mag-reads",
  title: "How much of a random text MAG reads",
  notes: [
    "The paper's analysis is for long patterns in uniformly random text. The sizes are our choice.",
    "The published form samples one q-gram in k, and its authors' program has k up to 4.",
  ],
  names: { [published("mag")]: "MAG" },
  engines: [published("mag")],
  sweep: { sigma: [4, 26], n: [1_000_000], m: [32, ...LONG], r: [100] },
  scales: countedScales(),
  tables: [
    {
      id: "reads",
      title: "Bytes read per byte of text, r = 100",
      metric: "inspections",
      rows: ["m"],
      columns: ["sigma"],
    },
  ],
  charts: [
    {
      id: "reads",
      title: "Bytes that MAG reads, r = 100",
      x: "m",
      metrics: ["inspections"],
      series: ["sigma"],
    },
  ],
  claims: [
    {
      id: "mag-sublinear",
      statement: "On random text, MAG reads less than the whole text.",
      quote:
        "We analytically showed that the presented approach is sublinear on average, yet not average optimal.",
      section: "5",
      checks: [{ label: "bytes read per byte of text", metric: "inspections", of: mag, atMost: 0.99 }],
    },
    {
      id: "mag-reads-a-quarter",
      kind: "ours",
      statement:
        "That share stops falling at m = 64. With k at most 4, MAG reads at least a quarter of the text.",
      checks: [
        power(0, "inspections", "m", { ...mag, m: LONG }),
        { label: "bytes read per byte of text", metric: "inspections", of: mag, atLeast: 0.25 },
      ],
    },
  ],
};

/** On 16 letters, 17 codes by rank keep them all apart, and k = 1 skips nothing. */
const unskipped = (q: number): string => `mag:q=${q}:k=1:U=4:sigma=17:map=rank`;
const [letters, apart, overlapping] = [unskipped(1), unskipped(2), "sog:q=2"];

/** A class holds this percentage of all q-grams, to within one point. */
function classHolds(percent: number, name: string, q: number, r: number): CheckInput {
  const size = (points: number): number => (16 ** q * points) / 100;
  return {
    label: `class size at q = ${q} and r = ${r}, where ${percent}% is ${size(percent)}`,
    metric: "facts.classSize",
    of: { ...engine(name), r: [r] },
    reduce: { by: "mean", along: ["m"] },
    atLeast: size(percent - 1),
    atMost: size(percent + 1),
  };
}

const grams: SpecInput = {
  ...shared,
  id: "mag-grams",
  title: "Superimposed letters, and overlapping and non-overlapping q-grams",
  notes: [
    "Section 2 of the paper has no experiment. σ, r and q are those of its example, and m and n are our choice.",
    "SOG is Shift-Or on overlapping q-grams, and MAG at k = 1 is Shift-Or on non-overlapping ones. Each has its own authors' verifier.",
    "The paper's percentages for q = 2 are those of overlapping q-grams. A class of non-overlapping ones takes q of them from each pattern.",
  ],
  names: {
    [published(letters)]: "letters",
    [published(apart)]: "non-overlapping 2-grams",
    [published(overlapping)]: "overlapping 2-grams",
  },
  engines: [letters, apart, overlapping].map(published),
  sweep: { sigma: [16], n: [200_000], m: [8, 16, 32], r: [16, 64] },
  scales: {
    smoke: { shrink: 20 },
    quick: { sets: 4, isolates: 3, timeMs: 20 },
    paper: { sets: 4, isolates: 4, timeMs: 30 },
  },
  tables: [
    { id: "classes", title: "Class size", metric: "facts.classSize", rows: ["r", "m"] },
    { id: "speeds", title: "Speed", metric: "speed", rows: ["r", "m"], boldBest: true },
  ],
  charts: [{ id: "speeds", title: "Speed by kind of q-gram", x: "m", metrics: ["speed"], panels: ["r"] }],
  claims: [
    {
      id: "mag-worked-percentages",
      statement:
        "With 16 and 64 patterns over 16 letters, a class holds 64% and 98% of the letters, but 6% and 22% of the 2-grams.",
      quote:
        "a match probability for a single character position is about 64% […] over 98% […] the corresponding probabilities for r = 16 and r = 64 become about 6% and 22%",
      section: "2",
      checks: [
        classHolds(64, letters, 1, 16),
        classHolds(98, letters, 1, 64),
        classHolds(6, overlapping, 2, 16),
        classHolds(22, overlapping, 2, 64),
      ],
    },
    {
      id: "mag-grams-cancel",
      statement:
        "On average, neither overlapping nor non-overlapping q-grams are twice as fast as the other.",
      quote: "the benefits and drawbacks between the two approaches mostly cancel out each other",
      section: "2",
      checks: [
        {
          label: "mean of the non-overlapping time over the overlapping",
          of: engine(apart),
          to: engine(overlapping),
          reduce: { by: "mean", along: ["m", "r"] },
          atLeast: 0.5,
          atMost: 2,
        },
      ],
    },
  ],
};

/** Here log_σ(rm) is 6, and the paper's formula gives k = 2.4. */
const SHAPE = { sigma: 4, r: 64, m: 64, q: 6, k: 2 };
const STRIDES = [1, 2, 4];
const GRAM_LENGTHS = steps(4, 8, 1);
const setting = (q: number | string, k: number): string => `mag:q=${q}:k=${k}:U=4:sigma=4:map=rank`;

/** The paper prices a candidate at rqm steps, and the filter at n/k. This many candidates a MB cost the same. */
function candidatesAgainstFilter(k: number): { check: CheckInput; even: number } {
  const { r, q, m } = SHAPE;
  return {
    check: { label: `candidates per MB at k = ${k}`, metric: CANDIDATES, of: engine(setting(q, k)) },
    even: Number((1e6 / (k * r * q * m)).toFixed(1)),
  };
}
const [formula, doubled] = [SHAPE.k, 2 * SHAPE.k].map(candidatesAgainstFilter);

const choice: SpecInput = {
  ...shared,
  id: "mag-choice",
  title: "MAG's choice of q and k",
  notes: [
    "Section 3.2 of the paper has no experiment. We chose σ = 4, r = 64 and m = 64, for which log_σ(rm) is 6 and the formula for k gives 2.4.",
    "The patterns do not occur in the text, so every candidate is a false one.",
  ],
  names: Object.fromEntries(
    STRIDES.flatMap((k) => [
      [published(setting("", k).replace(":q=", "")), `k = ${k}`],
      ...GRAM_LENGTHS.map((q) => [published(setting(q, k)), `q = ${q}, k = ${k}`]),
    ]),
  ),
  engines: STRIDES.map((k) => published(setting(`${GRAM_LENGTHS[0]}..${GRAM_LENGTHS.at(-1)}`, k))),
  patterns: { source: "absent" },
  sweep: { sigma: [SHAPE.sigma], n: [2_000_000], m: [SHAPE.m], r: [SHAPE.r] },
  scales: countedScales(4),
  tables: [
    { id: "reads", title: "Bytes read", metric: "inspections", rows: ["parameter"] },
    { id: "candidates", title: "Candidates per MB", metric: CANDIDATES, rows: ["parameter"] },
  ],
  charts: [{ id: "by-q", title: "Bytes read by q", x: "parameter", metrics: ["inspections"] }],
  claims: [
    {
      id: "mag-best-q",
      statement: "With q = log_σ(rm), MAG reads about as little as with any q from 4 to 8, at each k.",
      quote: "So we select q = log_σ(rm)",
      section: "3.2",
      checks: STRIDES.map((k) => ({
        label: `its reads over the least at k = ${k}`,
        metric: "inspections",
        of: engine(setting(SHAPE.q, k)),
        to: engine(...GRAM_LENGTHS.map((q) => setting(q, k))),
        atMost: 1.2,
      })),
    },
    {
      id: "mag-formula-for-k",
      statement:
        "At the paper's own prices, verifying costs less than filtering at the formula's k, and more at twice that k.",
      quote: "and then choose k as large as possible. Repeating the above analysis gives then k = O(…)",
      section: "3.2",
      checks: [
        { ...formula.check, atMost: formula.even },
        { ...doubled.check, atLeast: doubled.even },
      ],
    },
  ],
};

/** Three ways to fill a table of about 2^18 masks. Each σ′ is below the 20 letters of proteins, and 5 is the authors' default. */
const MAPPED = [
  { q: 8, sigma: 5 },
  { q: 6, sigma: 8 },
  { q: 5, sigma: 12 },
].map(({ q, sigma }) => {
  const [bins, ranks] = ["quota", "rank"].map((map) => `mag:q=${q}:k=1:U=4:sigma=${sigma}:map=${map}`);
  return { setting: `q = ${q}, σ′ = ${sigma}`, bins, ranks };
});

const mappings: SpecInput = {
  ...magPaper,
  original: { text: "an argument with no text", method: "no measurement" },
  id: "mag-mappings",
  title: "Bins of equal weight against codes by rank, at equal settings",
  notes: [
    "Section 3.3 of the paper has no experiment. The settings are our choice, and both mappings get the same.",
    "DNA is left out, as its letters need no smaller alphabet. Candidates include the true matches.",
  ],
  names: Object.fromEntries(
    MAPPED.flatMap(({ setting, bins, ranks }) => [
      [published(bins), `bins, ${setting}`],
      [published(ranks), `ranks, ${setting}`],
    ]),
  ),
  engines: MAPPED.flatMap(({ bins, ranks }) => [bins, ranks].map(published)),
  patterns: { cutFromWhole: true },
  sweep: { corpus: ["english", "proteins"], n: [2_000_000], m: [32], r: [1000, 4000] },
  scales: countedScales(),
  tables: [
    {
      id: "candidates",
      title: "Candidates per MB",
      metric: CANDIDATES,
      rows: ["engine"],
      columns: ["corpus", "r"],
    },
  ],
  charts: [
    { id: "candidates", title: "Candidates by mapping", x: "r", metrics: [CANDIDATES], panels: ["corpus"] },
  ],
  claims: [
    {
      id: "packing-beats-rank",
      statement:
        "At equal settings, codes by rank usually pass clearly more candidates than bins of equal weight.",
      quote:
        "A better strategy is to try to distribute the original characters into σ′ bins so that each bin will have (approximately) equal weight",
      section: "3.3",
      checks: MAPPED.map(({ setting, bins, ranks }) => ({
        label: `candidates with ranks over those with bins, at ${setting}`,
        metric: CANDIDATES,
        of: engine(ranks),
        to: engine(bins),
        holds: "mostly",
        atLeast: CLEAR_GAP,
      })),
    },
  ],
};

export const magAnalysisSpecs: SpecInput[] = [grams, choice, mappings, reads];
