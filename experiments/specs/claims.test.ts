import { describe, expect, test } from "vitest";
import { judgeRun } from "../claims/judge.js";
import { variantsOf } from "../harness/entrants/engine-names.js";
import { imaginedRun } from "../record/record.fixture.js";
import { paperSpecs } from "./index.js";
import { readPublished } from "./published.js";
import { UPSETS, worldOf } from "./worlds.fixture.js";

/** The spec with a label for each value of a swept parameter, as a run has. */
const unswept = (spec) => ({
  ...spec,
  engines: spec.engines.flatMap((name) =>
    variantsOf(name).map(({ settings }) => [name.split(":")[0], ...settings].join(":")),
  ),
});
const specs = paperSpecs.map(unswept);

describe.each(specs.filter(({ claims }) => claims.length > 0))("$id", (spec) => {
  const published = readPublished(spec);
  const world = worldOf(spec, published);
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
  for (const spec of specs) {
    const { verdicts } = judgeRun(imaginedRun(spec, () => ({}), { scale: "paper" })).experiments[0];
    for (const { id, quote, section } of claimsOf(spec)) {
      expect([quote, section], id).toEqual([expect.any(String), expect.any(String)]);
      expect(verdicts.find((each) => each.id === id).differs, id).toMatch(
        /^Text: .* Repetitions: .* Forms: as published\.$/,
      );
    }
  }
});

test("no sentence of a paper is scored twice", () => {
  const quotes = specs.flatMap(claimsOf).map(({ quote }) => quote);
  expect(quotes.filter((quote, i) => quotes.indexOf(quote) < i)).toEqual([]);
});

test("no check of growth has a threshold that a flat figure would sit on", () => {
  const checks = specs.flatMap(({ claims }) => claims).flatMap(({ checks }) => checks);
  const growths = checks.filter(({ reduce }) => reduce?.by === "growth");
  expect(growths.length).toBeGreaterThan(30);
  expect(growths.filter(({ atLeast, atMost }) => atLeast === 0 || atMost === 0)).toEqual([]);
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
