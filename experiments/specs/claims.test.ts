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

const magWorld = ({ corpus, m, r }, engine) => {
  const mag = corpus === "dna" || m === 8 ? 3 : 1;
  return { ms: r ** 0.3 * ({ mag, smag: 2 * mag, sbdm: 2, sog: 10, "rk-two-level": 10 }[engine] ?? 4) };
};
const conpairWorld = ({ n, m, r }) => ({
  ms: n * r,
  pairs: 1 / (m - 1),
  facts: { uniquePairs: 5 * r, totalPairs: 7 * r },
});

/** Elsewhere, a world as the paper describes it. */
const WORLDS = {
  "sbi-memory": ({ r }, engine) =>
    engine === "sbi" ? { ms: 1, tableBytes: 262144 } : { ms: 3, tableBytes: 50 * r },
  "sbi-worst": ({ m }) => ({ reads: m }),
  "mag-fig1": magWorld,
  "mag-fig2": magWorld,
  "mag-variants": magWorld,
  "conpair-fig1": conpairWorld,
  "conpair-fig2": conpairWorld,
  "conpair-fig3": conpairWorld,
  "singh-table2": ({ m, sigma }, engine) => ({ reads: sigma === 1 && engine !== "kmp" ? m : 1.5 }),
};

const only = (name, change) => (point, engine, cell) => (engine === name ? change(point, cell) : {});
const slower = (name, factor) => only(name, (point, { ms }) => ({ ms: ms * factor(point) }));
const reading = (name, reads) => only(name, (point) => ({ reads: reads(point) }));

/** For each claim, a change to that world which makes the claim false. */
const UPSETS = {
  "sbi-twice-bm": slower("sbi", () => 1.5),
  "kmp-flat": slower("kmp", ({ m }) => m ** 0.3),
  "sbi-reads": reading("sbi", () => 1),
  "sbi-ahead-of-ac-bm": slower("sbi", ({ r }) => (r === 1 ? 2 : 1)),
  "sbi-lead-grows": slower("sbi", ({ r }) => r),
  "sbi-bit-level": slower("sbi-bit", ({ m }) => (m === 12 ? 1.3 : 1)),
  "sbi-linear": slower("sbi", ({ n }) => n ** 0.3),
  "sbi-packed-trade": only("sbi-packed", () => ({ tableBytes: 300000 })),
  "sbi-worst-case": reading("sbi", () => 2),
  "mag-leads-long": slower("mag", ({ m, r }) => (m === 64 && r === 10 ? 3 : 1)),
  "mag-mixed-short": slower("mag", () => 0.1),
  "all-slow-with-r": slower("hg", ({ r }) => r ** -0.4),
  "mag-ten-times": slower("sog", () => 0.5),
  "mag-usually-wins": slower("mag", ({ m }) => (m === 16 ? 3 : 1)),
  "mag-loses-on-dna": slower("mag", () => 0.5),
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

describe.each(paperSpecs)("$id", (spec) => {
  const published = readPublished(spec);
  const world = WORLDS[spec.id] ?? printed(published);
  const verdictOn = (id, upset = () => ({})) => {
    const model = (point, engine) => ({
      ...world(point, engine),
      ...upset(point, engine, world(point, engine)),
    });
    return judgeRun(imaginedRun(spec, model, { published })).experiments[0].verdicts.find(
      (each) => each.id === id,
    ).verdict;
  };

  // Table II and the paper's text disagree about KMP, so no one world bears out both.
  test.each(spec.claims.filter(({ id }) => id !== "kmp-worst"))("$id can hold and can fail", ({ id }) => {
    expect(verdictOn(id)).toBe("reproduced");
    expect(verdictOn(id, UPSETS[id])).toBe("not reproduced");
  });

  if (spec.id === "singh-table2") {
    test("kmp-worst can hold and can fail", () => {
      expect(verdictOn("kmp-worst", UPSETS["kmp-worst-text"])).toBe("reproduced");
      expect(verdictOn("kmp-worst")).toBe("not reproduced");
    });
  }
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
