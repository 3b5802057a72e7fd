import { describe, expect, test } from "vitest";
import { judgeRun } from "../claims/judge.js";
import { imaginedRun } from "../record/record.fixture.js";
import { paperSpecs } from "./index.js";
import { readPublished } from "./published.js";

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

const magWorld = ({ corpus, m, r, sigma }, label) => {
  const engine = label.replace(/:(k=2:)?form=published/, "");
  if (sigma) return { reads: 0.3 };
  const mag = corpus === "dna" ? 5 : m === 8 ? 3 : 1;
  const sog = m === 8 ? 1.5 : 10;
  return { ms: r ** 0.3 * ({ mag, smag: 2 * mag, sbdm: 2, sog, "rk-two-level": 10 }[engine] ?? 4) };
};
const costing = (reads, { n }) => ({ reads, ms: reads * n });
const conpairWorld = ({ n, m, r }) => ({
  ms: n * r,
  pairs: 1 / (m - 1),
  facts: { uniquePairs: 5 * r, totalPairs: 7 * r },
});

/** Elsewhere, a world as the paper describes it. */
const WORLDS = {
  "sbi-memory": ({ r }, engine) =>
    engine === "sbi" ? { ms: 1, tableBytes: 262144 } : { ms: 3, tableBytes: 50 * r },
  "sbi-worst": (point) => costing(point.m, point),
  "binary-worst": (point) => costing(point.m, point),
  "mag-fig1": magWorld,
  "mag-fig2": magWorld,
  "mag-variants": magWorld,
  "mag-reads": magWorld,
  "conpair-fig1": conpairWorld,
  "conpair-fig2": conpairWorld,
  "conpair-fig3": conpairWorld,
  "conpair-length": ({ m }) => ({ ms: 100 / m }),
  "conpair-build": ({ r }) => ({ buildMs: r }),
  "singh-table2": (point, engine) => {
    const { reads, ms } = costing(point.sigma === 1 && engine !== "kmp" ? point.m : 1.5, point);
    return { reads, ms: ms * point.m ** 0.05 };
  },
  "singh-kmp-worst": (point) => costing(2, point),
  "singh-alphabet": ({ sigma }, engine) => ({ ms: sigma ** (engine === "kmp" ? 0.2 : -0.2) }),
};

const only = (name, change) => (point, engine, cell) =>
  engine.replace(":form=published", "") === name ? change(point, cell) : {};
const slower = (name, factor) => only(name, (point, { ms }) => ({ ms: ms * factor(point) }));
const reading = (name, reads) => only(name, (point) => ({ reads: reads(point) }));

/** For each claim, a change to that world which makes the claim false. */
const UPSETS = {
  "sbi-twice-bm": slower("sbi", () => 1.5),
  "kmp-flat": slower("kmp", ({ m }) => m ** 0.3),
  "sbi-reads": reading("sbi", () => 1),
  "kmp-far-behind": slower("kmp", () => 0.25),
  "sbi-runtime": slower("sbi", ({ m }) => m ** 0.2),
  "sbi-ahead-of-ac-bm": slower("sbi", ({ r }) => (r === 1 ? 3.5 : 1)),
  "sbi-bit-gap": slower("sbi-bit", ({ m }) => (m === 8 ? 0.85 : 1)),
  "sbi-growth-in-r": slower("sbi", ({ r }) => r ** 0.15),
  "bhm-worst": slower("bhm", ({ m }) => m),
  "bsks-worst": reading("bsks", () => 8),
  "sog-sometimes-wins": slower("sog", () => 2),
  "packing-beats-rank": slower("mag:map=rank", () => 0.1),
  "mag-sublinear": reading("mag", ({ m }) => (m === 32 ? 1 : 0.5)),
  "conpair-faster-with-p": slower("conpair", ({ m }) => m ** 1.2),
  "conpair-n-over-p": slower("conpair", ({ m }) => m ** 0.2),
  "conpair-preprocessing": only("conpair", ({ r }) => ({ buildMs: r ** 1.3 })),
  "conpair-dynamic": only("conpair:mode=dynamic", ({ r }) => ({ buildMs: r * r })),
  "longer-is-slower": slower("kmp", ({ m }) => m ** -0.2),
  "kmp-worst": slower("kmp", ({ m }) => m * m),
  "brute-force-small-alphabet": slower("brute-force", ({ sigma }) => sigma ** 0.2),
  "kmp-large-alphabet": slower("kmp", ({ sigma }) => sigma ** -0.4),
  "sbi-lead-grows": slower("sbi", ({ r }) => r),
  "sbi-bit-level": slower("sbi-bit", ({ m }) => (m === 12 ? 1.3 : 1)),
  "sbi-linear": slower("sbi", ({ n, r }) => (r === 40 ? n ** 0.3 : 1)),
  "sbi-packed-trade": only("sbi-packed", () => ({ tableBytes: 300000 })),
  "sbi-worst-case": reading("sbi", () => 2),
  "mag-leads-long": slower("mag", ({ m, r }) => (m === 64 && r === 10 ? 3 : 1)),
  "mag-mixed-short": slower("mag", () => 0.1),
  "all-slow-with-r": slower("hg", ({ r }) => r ** -0.4),
  "mag-ten-times": slower("sog", () => 0.5),
  "mag-usually-wins": slower("mag", ({ m }) => (m <= 32 ? 3 : 1)),
  "mag-loses-on-dna": slower("mag", () => 0.6),
  "sbdm-closest": slower("bg", () => 0.4),
  "mag-beats-smag": slower("smag", () => 0.4),
  "conpair-linear": slower("conpair", ({ n }) => n),
  "conpair-samples": only("conpair", ({ m }) => ({ pairs: 1 / m })),
  "conpair-grows-with-r": slower("conpair", ({ r }) => r ** -1.5),
  "conpair-grows-with-pairs": only("conpair", ({ r }) => ({
    facts: { uniquePairs: 100 / r, totalPairs: r },
  })),
  "brute-force-average": reading("brute-force", ({ m }) => m),
  "brute-force-worst": reading("brute-force", () => 1),
  "kmp-average": reading("kmp", ({ n }) => n),
  "kmp-worst-text": reading("kmp", ({ m }) => m),
  "karp-rabin-average": reading("karp-rabin", ({ m }) => m),
  "karp-rabin-worst": reading("karp-rabin", () => 2),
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

describe.each(paperSpecs.filter(({ claims }) => claims.length > 0))("$id", (spec) => {
  const published = readPublished(spec);
  const world = WORLDS[spec.id] ?? printed(published);
  const verdictOn = (id, upset = () => ({})) => {
    const model = (point, engine) => ({
      ...world(point, engine),
      ...upset(point, engine, world(point, engine)),
    });
    return judgeRun(imaginedRun(spec, model, { published, scale: "paper" })).experiments[0].verdicts.find(
      (each) => each.id === id,
    ).verdict;
  };

  test.each(spec.claims)("$id can hold and can fail", ({ id }) => {
    expect(verdictOn(id)).toBe("reproduced");
    expect(verdictOn(id, UPSETS[id])).toBe("not reproduced");
  });
});

const claimsOf = (spec) => spec.claims.filter(({ kind = "claim" }) => kind === "claim");

test("every scored claim has the paper's words, and is judged on published forms", () => {
  for (const spec of paperSpecs) {
    const { verdicts } = judgeRun(imaginedRun(spec, () => ({}), { scale: "paper" })).experiments[0];
    for (const { id, quote, section } of claimsOf(spec)) {
      expect([quote, section], id).toEqual([expect.any(String), expect.any(String)]);
      expect(verdicts.find((each) => each.id === id).differs, id).toMatch(
        /^Text: .* Repetitions: .* Forms: as published\.$/,
      );
    }
  }
});

test("on a short text, only a wide margin decides", () => {
  const spec = paperSpecs.find(({ id }) => id === "mag-fig1");
  const verdictAt = (scale, rival) =>
    judgeRun(imaginedRun(spec, (_, label) => ({ ms: label.startsWith("mag") ? 1 : rival }), { scale }))
      .experiments[0].verdicts[0];
  expect(verdictAt("paper", 0.85).verdict).toBe("not reproduced");
  expect(verdictAt("quick", 0.85)).toMatchObject({ verdict: "inconclusive", atThisScale: true });
  expect(verdictAt("quick", 0.5).verdict).toBe("not reproduced");
});

test("a figure stands beside that of the paper's own table, from which two thresholds come", () => {
  const figureOf = (experiment, claim) => {
    const spec = paperSpecs.find(({ id }) => id === experiment);
    const run = imaginedRun(spec, () => ({}), { published: readPublished(spec), scale: "paper" });
    return judgeRun(run).experiments[0].verdicts.find(({ id }) => id === claim).figure;
  };
  expect(figureOf("table1", "sbi-runtime")).toContain("the paper's table gives -0.82");
  expect(figureOf("table4", "sbi-growth-in-r")).toContain("the paper's table gives 0.12");
});

test("printed figures are read in milliseconds and bytes", () => {
  const of = (id) => readPublished(paperSpecs.find((spec) => spec.id === id));
  expect(of("table1")[0]).toEqual({ engine: "kmp", n: 3e8, m: 4, r: 1, ms: 1725 });
  expect(of("table4")[0]).toEqual({ engine: "sbi", n: 6e8, m: 8, r: 1, ms: 600 });
  expect(of("rand50")[0]).toEqual({
    engine: "bnaive",
    n: 5e5,
    m: 20,
    r: 1,
    ms: 415.3,
    inspectionsPerByte: 9,
  });
  expect(of("mag-fig1")).toEqual([]);
});
