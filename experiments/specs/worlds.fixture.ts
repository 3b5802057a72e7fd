/** For each experiment, a world in which all its claims hold, and for each claim, a change that makes it false. */

/** The paper's own figures, where it prints any. */
const printed = (published) => (point, engine) => {
  const row = published.find(
    (each) => each.engine === engine && each.n === point.n && each.m === point.m && each.r === point.r,
  );
  const reads = row.inspectionsPerByte ?? 2.1 / (point.m - 1);
  return row.ms === undefined
    ? { status: "timeout", reason: "*" }
    : { ms: row.ms, reads, pairs: 1 / (point.m - 1) };
};

const magWorld = ({ corpus, m, r }, label) => {
  const engine = label.replace(/:(k=2:)?form=published/, "");
  const mag = corpus === "dna" ? 5 : m === 8 ? 3 : 1;
  const sog = m === 8 ? 1.5 : 10;
  return { ms: r ** 0.3 * ({ mag, smag: 2 * mag, sbdm: 2, sog, "rk-two-level": 10 }[engine] ?? 4) };
};
const conpairWorld = ({ n, m, r }) => ({
  ms: (n * r) / m,
  buildMs: r,
  reads: 2 / m,
  pairs: 1 / (m - 1),
  facts: { uniquePairs: 5 * r, totalPairs: 7 * r },
});
const setting = (label, name) => Number(new RegExp(`:${name}=(\\d+)`).exec(label)[1]);
const linesOf = ({ n, m }) => Math.ceil(n / 64) * Math.min(1, 64 / m);

/** Elsewhere, a world as the paper describes it. */
const WORLDS = {
  "sbi-average": ({ m }) => ({ reads: 2 / (m - 1) }),
  "sbi-memory": ({ r }, engine) =>
    engine === "sbi" ? { ms: 1, tableBytes: 262144 } : { ms: 3, tableBytes: 50 * r },
  "sbi-probes": ({ m, r }) => ({ facts: { probesPerByte: Math.log2(r * m) / m } }),
  "sbi-worst": ({ m }) => ({ reads: m }),
  "sbi-lines": (point) => ({
    ms: point.n / point.m + (point.n > 1e6 ? 4 * linesOf(point) : 0),
    linesRead: linesOf(point),
  }),
  "binary-worst": ({ m }) => ({ reads: m }),
  "binary-space": ({ m }) => ({ tableBytes: 1024 + 2 * m }),
  "mag-fig1": magWorld,
  "mag-fig2": magWorld,
  "mag-variants": magWorld,
  "mag-reads": () => ({ reads: 0.3 }),
  "mag-grams": ({ r }, label) => {
    const grams = 16 ** setting(label, "q");
    return { facts: { classSize: grams * (1 - (1 - 1 / grams) ** r) } };
  },
  "mag-choice": (_, label) => {
    const k = setting(label, "k");
    return { reads: 1 / k, facts: { candidatesPerMB: k ** 4 } };
  },
  "mag-mappings": (_, label) => ({ facts: { candidatesPerMB: label.includes("rank") ? 200 : 100 } }),
  "conpair-fig1": conpairWorld,
  "conpair-fig2": conpairWorld,
  "conpair-fig3": conpairWorld,
  "conpair-shortest": conpairWorld,
  "conpair-length": conpairWorld,
  "conpair-build": conpairWorld,
  "singh-table2": ({ sigma, m }, engine) => ({ reads: sigma === 1 && engine !== "kmp" ? m : 1.5 }),
  "singh-kmp-worst": () => ({ reads: 2 }),
  "singh-prime": ({ m }, engine) => ({ reads: engine.endsWith("q=3") ? m : 2 }),
  "singh-length": ({ m }) => ({ ms: m ** 0.2 }),
  "singh-alphabet": ({ sigma }, engine) => ({ ms: sigma ** (engine === "kmp" ? 0.2 : -0.2) }),
};

export const worldOf = (spec, published) => WORLDS[spec.id] ?? printed(published);

/** `name` is an engine's label without its form, or a pattern that labels match. */
const only = (name, change) => (point, engine, cell) => {
  const label = engine.replace(":form=published", "");
  return (name instanceof RegExp ? name.test(label) : label === name) ? change(point, cell) : {};
};
const slower = (name, factor) => only(name, (point, { ms = 1 }) => ({ ms: ms * factor(point) }));
const reading = (name, reads) => only(name, (point) => ({ reads: reads(point) }));
const withFact = (name, fact, value) =>
  only(name, (point, { facts }) => ({ facts: { ...facts, [fact]: value(point, facts[fact]) } }));

export const UPSETS = {
  "sbi-twice-bm": slower("sbi", () => 1.5),
  "kmp-flat": slower("kmp", ({ m }) => m ** 0.3),
  "sbi-reads": reading("sbi", () => 1),
  "kmp-far-behind": slower("kmp", () => 0.25),
  "sbi-runtime": slower("sbi", ({ m }) => m ** 0.2),
  "sbi-ahead-of-ac-bm": slower("sbi", ({ r }) => (r === 1 ? 3.5 : 1)),
  "sbi-lead-grows": slower("sbi", ({ r }) => r ** 0.35),
  "sbi-bit-gap": slower("sbi-bit", ({ m }) => (m === 8 ? 0.85 : 1)),
  "sbi-bit-level": slower("sbi-bit", ({ m }) => (m === 12 ? 1.3 : 1)),
  "sbi-many-average-case": reading("sbi", ({ r }) => (r === 2000 ? 2.1 : 1)),
  "sbi-growth-in-r": slower("sbi", ({ r }) => r ** 0.15),
  "sbi-linear": slower("sbi", ({ n, r }) => (r === 40 ? n ** 0.3 : 1)),
  "sbi-average-case": reading("sbi", ({ m }) => m ** -0.8),
  "sbi-best-case": reading("sbi", ({ m }) => 2.1 / (m - 1)),
  "sbi-bit-average-case": reading("sbi-bit", ({ m }) => m ** -0.8),
  "sbi-worst-case": reading("sbi", () => 2),
  "sbi-packed-space": only("sbi-packed", () => ({ tableBytes: 300000 })),
  "sbi-packed-slower": slower("sbi-packed", () => 0.2),
  "sbi-packed-steps": withFact("sbi-packed", "probesPerByte", ({ m }) => 3 / m),
  "sbi-every-line": only("sbi", ({ n, m }) => ({ linesRead: n / 64 / m })),
  "sbi-falls-in-cache": only("sbi", ({ n, m }) => ({ ms: n / m ** 0.5 })),
  "sbi-follows-lines": only("sbi", ({ n }) => ({ ms: n })),
  "bhm-worst": reading("bhm", ({ m }) => m * m),
  "bsks-worst": reading("bsks", () => 8),
  "bhm-space": only("bhm", ({ m }) => ({ tableBytes: m ** 1.2 })),
  "bsks-space": only("bsks", ({ m }) => ({ tableBytes: m ** 1.2 })),
  "mag-leads-long": slower("mag", ({ m, r }) => (m === 64 && r === 10 ? 3 : 1)),
  "mag-mixed-short": slower("mag", () => 0.1),
  // The fitted exponent stays above 0.1, and only the first step goes the wrong way.
  "all-slow-with-r": slower("sog", ({ r }) => (r === 10 ? 2.6 : 1)),
  "mag-ten-times": slower("sog", () => 0.5),
  "mag-usually-wins": slower("mag", ({ m }) => (m <= 32 ? 3 : 1)),
  "mag-loses-on-dna": slower("mag", () => 0.6),
  "sbdm-closest": slower("bg", () => 0.4),
  "sog-sometimes-wins": slower("sog", () => 2),
  "mag-beats-smag": slower("smag", () => 0.4),
  "mag-worked-percentages": withFact("sog:q=2", "classSize", (_, size) => 2 * size),
  "mag-grams-cancel": slower("sog:q=2", () => 2.5),
  "mag-best-q": reading(/q=8:k=4/, () => 0.2),
  "mag-formula-for-k": withFact(/k=2/, "candidatesPerMB", () => 25),
  "packing-beats-rank": withFact(/rank/, "candidatesPerMB", () => 105),
  "mag-sublinear": reading("mag", ({ m }) => (m === 32 ? 1 : 0.5)),
  "mag-reads-a-quarter": reading("mag", ({ m }) => 16 / m),
  "conpair-linear": slower("conpair", ({ n }) => n),
  "conpair-samples": only("conpair", ({ m }) => ({ pairs: 1 / m })),
  "conpair-grows-with-r": slower("conpair", ({ r }) => 1 / r),
  "conpair-grows-with-pairs": slower("conpair", ({ r }) => 1 / r),
  "conpair-faster-with-p": slower("conpair", ({ m }) => m),
  "conpair-n-over-p": reading("conpair", ({ m }) => m ** -0.8),
  "conpair-all-cases": reading("conpair", () => 1),
  "conpair-preprocessing": withFact("conpair", "totalPairs", ({ r }) => r ** 1.3),
  "conpair-build-time": only("conpair", ({ r }) => ({ buildMs: r ** 1.3 })),
  "conpair-dynamic": only("conpair:mode=dynamic", ({ r }) => ({ buildMs: r * r })),
  "brute-force-average": reading("brute-force", ({ m }) => m),
  "brute-force-worst": reading("brute-force", () => 1),
  "kmp-average": reading("kmp", ({ n }) => n),
  "kmp-worst-text": reading("kmp", ({ m }) => m),
  "kmp-worst": reading("kmp", ({ m }) => m * m),
  "karp-rabin-average": reading("karp-rabin", ({ m }) => m),
  "karp-rabin-all-matches": reading("karp-rabin", () => 2),
  "karp-rabin-worst": reading("karp-rabin:q=3", () => 2),
  // A time that is flat refutes each of these.
  "longer-is-slower": only("kmp", () => ({ ms: 1 })),
  "kmp-large-alphabet": only("kmp", () => ({ ms: 1 })),
  "brute-force-small-alphabet": only("brute-force", () => ({ ms: 1 })),
};
for (const id of ["rand50", "rand70"]) {
  for (const engine of ["bnaive", "bbm", "bsks", "bhm"]) {
    const factor = engine === "bbm" ? 1.16 : 1.04;
    UPSETS[`${id}-${engine}-counts`] = only(engine, ({ m }, { reads }) => ({
      reads: m === 20 ? reads * factor : reads,
    }));
  }
  UPSETS[`${id}-new-beat-old`] = slower("bhm", ({ m }) => (m === 300 ? 6 : 1));
  UPSETS[`${id}-bsks-fastest`] = slower("bsks", ({ m }) => (m === 500 ? 3 : 1));
}
