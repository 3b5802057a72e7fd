import { inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { engines as builtIn } from "../../../engines/catalog.js";
import { exact } from "../../record/statistics.js";
import { paperSpecs } from "../../specs/index.js";
import { chartSpecsOf } from "../content/defaults.js";
import { experimentOf, failed, paperExperiment, timed } from "../run.fixture.js";
import { chartsOf } from "./draw.js";
import { textWidth } from "./font.js";
import { looksFor, looksOf } from "./looks.js";
import { encodePng } from "./png.js";
import { sweepScale, valueScale } from "./scales.js";
import { sketchOf } from "./sketch.js";

const planFor = (experiment) =>
  sketchOf(experiment, chartSpecsOf(experiment).at(-1), "measured", looksFor(experiment));
const lineOf = (plot, label) => plot.marks.filter(({ series }) => series.label === label);

test("a divided engine is drawn at its fraction, and its tooltip has the true time", () => {
  const [first] = lineOf(planFor(paperExperiment()).plots[0], "kmp ÷ 4");
  expect(first.value).toBeCloseTo(100);
  expect(first.high).toBeCloseTo(102.48, 1);
  expect(first.tip).toContain("Scan time (ms): 400");
});

test("a line breaks at a point without a time, and the caption says why", () => {
  const sketch = planFor(
    experimentOf({ engines: ["a"], cell: ({ m }) => (m === 8 ? failed("timeout") : timed(1)) }),
  );
  expect(sketch.plots[0].marks.map(({ x, stretch }) => [x, stretch])).toEqual([
    [4, 0],
    [16, 1],
  ]);
  expect(sketch.captions).toContain("Not drawn: 1 point of a (ran out of time).");
});

test("a swept parameter gives a line for each family, and a flat one for other engines", () => {
  const swept = [2, 3, 4].map((value) => ({
    label: `mag:q=${value}`,
    family: "mag",
    swept: { name: "q", value },
  }));
  const { sweep, plots } = planFor(experimentOf({ engines: [...swept, "bm"], m: [16] }));
  expect(sweep.title).toBe("Parameter q");
  const places = (label) => lineOf(plots[0], label).map(({ x, value }) => `${x} ${Math.round(value)}`);
  expect(places("mag")).toEqual(["2 100", "3 200", "4 300"]);
  expect(places("bm")).toEqual(["2 400", "4 400"]);
});

test("one point, or many engines, give dots in place of lines", () => {
  expect(planFor(experimentOf({ m: [8] }))).toMatchObject({
    sweep: undefined,
    plots: [{ marks: { length: 3 } }],
  });
  const many = planFor(experimentOf({ engines: [..."abcdefghijklm"] }));
  expect(many.sweep).toBeUndefined();
  expect(many.plots.map(({ title }) => title)).toEqual(["m = 4", "m = 8", "m = 16"]);
});

test("axes are logarithmic only where the data needs it", () => {
  expect(valueScale([3, 41].map(exact))).toMatchObject({ type: "linear", domain: [0, 50] });
  expect(valueScale([3, 410].map(exact))).toMatchObject({
    type: "log",
    ticks: [5, 10, 20, 50, 100, 200, 500],
  });
  expect(valueScale([0, 410].map(exact)).type).toBe("linear");
  expect(sweepScale([4, 8, 12, 16, 20, 24, 28, 32]).type).toBe("linear");
  expect(sweepScale([1, 10, 20, 40, 1000]).type).toBe("log");
});

test("a crowded log axis labels its powers of ten first", () => {
  expect(sweepScale([1, 10, 20, 40, 80, 160, 320, 640, 1000, 2000]).ticks).toEqual([
    1, 10, 20, 40, 80, 160, 320, 1000,
  ]);
});

test("the paper's algorithm stands out, or else the user's", () => {
  const roles = (engines) =>
    planFor(experimentOf({ engines, spec: { featured: ["sbi"] } })).series.map(({ role }) => role);
  expect(roles(["bm", "sbi"])).toEqual(["background", "featured"]);
  expect(roles(["./mine.c", "sbi"])).toEqual(["featured", "background"]);
  expect(roles(["bm", "kmp"])).toEqual(["equal", "equal"]);
});

test("a map names the winner of each case, and its lead", async () => {
  const charts = [[], ["b"]].map((without, i) => ({
    id: `map${i}`,
    title: "Map",
    x: "m",
    winners: { without },
  }));
  const cell = ({ m }, engine) => timed({ a: 2, b: m === 4 ? 1 : 3, c: 8 }[engine]);
  const experiment = experimentOf({ engines: [..."abc"], m: [4, 8], cell, spec: { charts } });
  const { measured } = await chartsOf(experiment, "measured");
  expect(
    measured.map(({ vegaLite }) => vegaLite.vconcat[0].data.values.slice(-2).map(({ text }) => text)),
  ).toEqual([
    ["b\n2.00×", "a\n1.50×"],
    ["a\n4.00×", "a\n4.00×"],
  ]);
});

test("charts side by side have the same kind of axis", async () => {
  const experiment = paperExperiment({ cell: ({ m }) => timed(m ** 4) });
  const { published } = await chartsOf(experiment, "measured");
  expect(published[0].svg).toContain("Scan time (ms), log scale");
});

test.each(paperSpecs)("the engines of $id differ in both colour and shape", ({ engines }) => {
  const looks = engines.map(looksOf(engines));
  const most = Math.min(engines.length, 8);
  expect(new Set(looks.map(({ colour }) => colour)).size).toBe(most);
  expect(new Set(looks.map(({ shape }) => shape)).size).toBe(most);
});

test("a built-in engine keeps its look among users' engines, and forty others all differ", () => {
  const own = Array.from({ length: 40 }, (_, at) => `mag:q=${at}`);
  const looks = looksOf([...own, "mag"]);
  expect(looks("mag")).toEqual(looksOf(["mag"])("mag"));
  expect(new Set([...own, "mag"].map((name) => JSON.stringify(looks(name)))).size).toBe(41);
});

test("text widths are the font's", () => {
  // DejaVu Sans has 2048 units to the em: i is 569 wide and W is 2025.
  expect(textWidth("iW", 2048)).toBe(569 + 2025);
  expect(textWidth("i", 10, true)).toBeGreaterThan(textWidth("i", 10));
});

test("no two of up to eight engines share a colour", () => {
  const ids = builtIn.map(({ id }) => id);
  const fields = [
    ["bbm", "sbi-bit", "auto"],
    ...ids.map((_, at) => [...ids, ...ids].slice(at, at + 7).concat("./mine.c")),
  ];
  for (const field of fields)
    expect(new Set(field.map(looksOf(field)).map(({ colour }) => colour)).size).toBe(field.length);
});

test("a chart that divides an engine comes after one that does not", () => {
  const experiment = paperExperiment();
  const firstValues = chartSpecsOf(experiment).map((chart) => [
    chart.id,
    sketchOf(experiment, chart, "measured", looksFor(experiment)).plots[0].marks[0].value,
  ]);
  expect(firstValues).toEqual([
    ["figure-true", expect.closeTo(400)],
    ["figure", expect.closeTo(100)],
  ]);
});

test("lines that hide each other are named", () => {
  const captionFor = (ms) => {
    const experiment = experimentOf({
      engines: ["a", "b", "c"],
      cell: (_, label) => timed({ a: 10, b: ms, c: 5 }[label]),
    });
    const chart = { ...chartSpecsOf(experiment)[0], metrics: ["time"] };
    return sketchOf(experiment, chart, "measured", looksFor(experiment)).captions.filter((each) =>
      each.includes("coincide"),
    );
  };
  expect([captionFor(10.05), captionFor(10.2)]).toEqual([["Lines that coincide: a and b."], []]);
});

test("a PNG of few colours holds exactly its pixels", () => {
  const pixels = Array.from({ length: 12 }, (_, at) => [at % 5, 200, (at >> 1) * 40]);
  const png = encodePng(Uint8Array.from(pixels.flatMap((rgb) => [...rgb, 255])), 4, 3);
  const chunk = (type) =>
    png.subarray(png.indexOf(type) + 4).subarray(0, png.readUInt32BE(png.indexOf(type) - 4));
  const indexes = [...inflateSync(chunk("IDAT"))].filter((_, at) => at % 5 !== 0);
  expect(indexes.map((index) => [...chunk("PLTE").subarray(3 * index, 3 * index + 3)])).toEqual(pixels);
});

test("no two built-in engines look alike", () => {
  const ids = builtIn.map(({ id }) => id);
  expect(new Set(ids.map(looksOf(ids)).map((look) => JSON.stringify(look))).size).toBe(ids.length);
});
