/** Made-up run records. Their times follow a formula, so tests can work out what a report must say. */
import { runSchema } from "../record/run.js";
import { specSchema } from "../record/spec.js";

/** An ok cell whose three rounds have the mean `ms`, and lie within 1% of it. */
export const timed = (ms, extra = {}) => ({
  status: "ok",
  matches: 7,
  checksum: 1,
  buildMs: 0.5,
  samples: [[ms * 0.99], [ms], [ms * 1.01]],
  parameters: {},
  facts: {},
  ...extra,
});

export const failed = (status, reason = "a reason") => ({ status, reason });

function entrantOf(engine) {
  const base = typeof engine === "string" ? { label: engine } : engine;
  return { family: base.label, unit: "byte", takes: "set", ...base };
}

/** `cell(point, label, index of the engine)` gives a cell, or nothing for one that was not measured. */
export function experimentOf({
  engines = ["kmp", "bm", "sbi"],
  corpus = ["packets"],
  n = [1e6],
  m = [4, 8, 16],
  r = [1],
  shrink = 1,
  cell = (point, _label, at) => timed((160 * point.r) / (at + 1) / point.m),
  spec = {},
  published = [],
  verdicts = [],
} = {}) {
  const entrants = engines.map(entrantOf);
  const points = corpus.flatMap((name) =>
    n.flatMap((fullN) =>
      m.flatMap((length) =>
        r.map((count) => ({ corpus: name, n: fullN / shrink, fullN, m: length, r: count })),
      ),
    ),
  );
  const cells = points.flatMap((point, index) =>
    entrants.flatMap(({ label }, at) => {
      const made = cell(point, label, at);
      return made ? [{ point: index, engine: label, machine: 0, ...made }] : [];
    }),
  );
  return {
    spec: specSchema.parse({
      id: "trial",
      engines: entrants.map(({ label }) => label),
      sweep: { m, r },
      ...spec,
    }),
    effort: { shrink, sets: 1, isolates: 3, iterations: 1, timeMs: 0, timeoutS: 10 },
    corpora: corpus.map((name) => ({
      name,
      origin: `the origin of ${name}`,
      synthetic: name === "packets",
      bytes: Math.max(...n) / shrink,
      sha256: "ab".repeat(32),
    })),
    entrants,
    points,
    published,
    cells,
    verdicts,
  };
}

export function runOf(experiments, extra = {}) {
  return runSchema.parse({
    format: 1,
    matchbench: "0.1.0",
    name: "trial",
    kind: "experiment",
    command: ["experiment", "trial", "--seed", "1"],
    startedAt: "2026-01-02T03:04:05.000Z",
    seed: 1,
    scale: "quick",
    machines: [
      { cpu: "Test CPU", cores: 2, memoryBytes: 8e9, platform: "linux", node: "20.20.2", v8: "11.3" },
    ],
    experiments: [experiments].flat(),
    ...extra,
  });
}

/** Mirrors a paper whose text was ten times as long, and which starred bm at m = 16. */
export const paperExperiment = (extra = {}) =>
  experimentOf({
    n: [1e7],
    shrink: 10,
    spec: {
      title: "One pattern",
      paper: 'Author, "Title"',
      notes: ["A choice of ours."],
      tables: [{ id: "times", title: "Table 1", rows: ["m"], boldBest: true, ratio: ["bm", "sbi"] }],
      charts: [{ id: "figure", title: "Figure 10", x: "m", divide: { kmp: 4 } }],
    },
    published: [
      ...[4, 8, 16].map((m) => ({ engine: "kmp", n: 1e7, m, r: 1, ms: 800 })),
      ...[4, 8, 16].map((m) => ({ engine: "bm", n: 1e7, m, r: 1, ms: m === 16 ? undefined : 1200 / m })),
      ...[4, 8, 16].map((m) => ({ engine: "sbi", n: 1e7, m, r: 1, ms: 1600 / m })),
    ],
    verdicts: [
      {
        id: "a",
        statement: "SBI is twice as fast.",
        verdict: "not reproduced",
        figure: "1.5 times",
        threshold: "at least 1.8",
      },
      { id: "b", statement: "KMP is flat.", verdict: "reproduced", figure: "1.02", threshold: "at most 1.2" },
    ],
    ...extra,
  });

export const HOSTILE_NAMES = [
  "<script>window.hacked=1</script>",
  "=1+1",
  "a_b%c|d&e#f$g^h~{i}",
  `it's "quoted" \`x\` $(y)`,
  "back\\slash\\input{x}",
  "two\nlines\u001b[31m\u0000\u202e",
  "[datum.x].*y*",
  "__proto__",
  "constructor",
  "名前 é",
];

/** Every string that a user can choose is hostile. */
export function hostileRun() {
  const all = HOSTILE_NAMES.join(" ");
  const experiment = experimentOf({
    engines: HOSTILE_NAMES,
    corpus: HOSTILE_NAMES.slice(0, 2),
    m: [4, 8],
    cell: (point, _label, at) => (at === 1 && point.m === 8 ? failed("error", all) : timed(at + point.m)),
    spec: { title: all, paper: all, notes: HOSTILE_NAMES },
    verdicts: [{ id: "a", statement: all, verdict: "inconclusive", figure: all, threshold: all }],
  });
  return runOf(experiment, { kind: "compare", command: ["compare", ...HOSTILE_NAMES] });
}
