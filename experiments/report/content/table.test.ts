import { expect, test } from "vitest";
import { experimentOf, failed, paperExperiment, runOf, timed } from "../run.fixture.js";
import { everyTableOf, openingOf, sectionOf } from "./section.js";

function sectionFor(experiment, extra = {}) {
  const section = sectionOf(experiment, runOf(experiment, extra));
  return { ...section, opening: openingOf(section), tables: everyTableOf(section) };
}
/** The first table after the paper's own. */
function tableFor(experiment) {
  const { tables, plainTables } = sectionFor(experiment);
  return tables[plainTables.length];
}
const headings = (table) => table.columns.map((column) => column.headings.join(" "));
const column = (table, name) => table.rows.map((row) => row[headings(table).indexOf(name)]);
const texts = (table, name) => column(table, name).map(({ text }) => text);

test("the paper's own table comes first, with its names and our times for a text of its length", () => {
  const experiment = paperExperiment();
  experiment.spec.names = { kmp: "KMP", bm: "BM", sbi: "SBI" };
  const [table] = sectionFor(experiment).tables;
  expect(headings(table)).toEqual(["length m", "KMP", "BM", "SBI"]);
  expect(table.rows[0].map(({ text, spread }) => spread ?? text)).toEqual(["4", "400", "200", "133"]);
});

test("a user's engine goes by its file's name, unless two have the same", () => {
  const engines = ["./algos/qf43.c", "../x/mine.ts:q=3", "./a/same.c", "./b/same.c"];
  expect(headings(tableFor(experimentOf({ engines }))).slice(1)).toEqual([
    "qf43.c",
    "mine.ts:q=3",
    ...engines.slice(2),
  ]);
});

test("compare shows speed, matches and bytes read, and warns where nothing matched", () => {
  const cell = ({ m }, _, at) => timed(1 + at, { matches: m === 8 ? 0 : 7, inspections: 5e5 });
  const { opening, tables } = sectionFor(experimentOf({ cell }), { kind: "compare" });
  expect(opening[0].text).toBe(
    "Use kmp: it is 2.00 times as fast as bm overall, and the fastest in 3 of 3 cases.",
  );
  expect(opening[1].text).toContain("no pattern matched in 1 case (m = 8, r = 1)");
  expect(tables.map(({ id }) => id)).toEqual(["speed", "matches", "inspections", "build"]);
  expect(texts(tables[1], "matches")).toEqual(["7", "0", "7"]);
});

test("the paper's times stand as printed, and ours are scaled to its text", () => {
  const table = tableFor(paperExperiment());
  expect(texts(table, "kmp ours")).toEqual(["400", "200", "100"]);
  expect(texts(table, "kmp paper")).toEqual(["800", "800", "800"]);
  // 40 ms for 1 MB against 800 ms for 10 MB.
  expect(texts(table, "kmp ratio")).toEqual(["0.500", "0.250", "0.125"]);
  expect(table.notes.join(" ")).toMatch(/own text \(10 MB\)/);
  expect(table.caption).toMatch(
    /^Scan time \(ms\)\. On packets \(synthetic, 1 MB\).* scaled to the paper's 10 MB\.$/,
  );
  expect(column(table, "kmp ours")[0].spread).toBe("±3%");
});

test("a ratio pair has a column for us and one for the paper", () => {
  const table = tableFor(paperExperiment());
  expect(texts(table, "bm ÷ sbi ours")).toEqual(["1.50", "1.50", "1.50"]);
  expect(texts(table, "bm ÷ sbi paper")).toEqual(["0.750", "0.750", ""]);
  expect(texts(table, "bm paper")).toEqual(["300", "150", "*"]);
});

test("our best and the paper's are bold apart", () => {
  const table = tableFor(paperExperiment());
  expect(headings(table).filter((_, at) => table.rows[0][at].bold)).toEqual(["bm paper", "sbi ours"]);
});

test("the best speed is the highest, also with engines down the side", () => {
  const table = sectionFor(experimentOf({ engines: [..."abcdefg"], m: [4, 8] }), { kind: "compare" })
    .tables[0];
  expect(headings(table)).toEqual(["engine", "m = 4", "m = 8"]);
  expect(table.rows.filter((row) => row[1].bold && row[2].bold).map(([name]) => name.text)).toEqual(["g"]);
});

test("centiseconds apply to ours and the paper's", () => {
  const spec = { tables: [{ id: "t", title: "T", rows: ["m"], timeUnit: "cs" }] };
  const table = tableFor(
    paperExperiment({ spec, published: [{ engine: "kmp", n: 1e7, m: 4, r: 1, ms: 415.3 }] }),
  );
  expect(table.rows[0].slice(0, 4).map(({ text }) => text)).toEqual(["4", "40.0", "41.53", "0.963"]);
});

test("engines that were dropped leave no empty column or table", () => {
  const experiment = paperExperiment({ engines: ["sbi", "sbi#2"] });
  experiment.spec.tables.push({ ...experiment.spec.tables[0], where: { engine: ["bm"] } });
  const { tables } = sectionFor(experiment);
  expect(tables.map(headings)).toEqual([
    ["length m", "sbi", "sbi#2"],
    ["length m", "sbi ours", "sbi paper", "sbi ratio", "sbi#2 ours"],
  ]);
});

test("axes that a table does not expect are added, so no cell hides another", () => {
  const spec = { tables: [{ id: "t", title: "T", rows: ["r"], columns: ["m"] }] };
  const table = tableFor(experimentOf({ spec, engines: ["a", "b"], corpus: ["x", "y"], m: [4, 8] }));
  expect(headings(table)).toEqual(["text", "patterns r", "a m = 4", "a m = 8", "b m = 4", "b m = 8"]);
  expect(texts(table, "text")).toEqual(["x", "y"]);
});

test("each kind of missing time has its mark, and its reason", () => {
  const cells = [
    failed("timeout"),
    failed("unsupported", "too short"),
    failed("wrong"),
    failed("error"),
    undefined,
  ];
  const experiment = experimentOf({ engines: ["a"], m: [1, 2, 3, 4, 5], cell: ({ m }) => cells[m - 1] });
  const section = sectionFor(experiment, { shard: { index: 2, count: 3 } });
  expect(texts(section.tables[0], "a")).toEqual(["*", "n/a", "WRONG", "ERROR", "?"]);
  expect(section.details[1].items).toContain("a, outside the engine's range (m = 2): too short");
  expect(section.opening[0].text).toBe("Not measured: 1 of 5 cells; this is shard 2 of 3.");
});

test("one round gives no interval, and the table says so", () => {
  const table = tableFor(experimentOf({ cell: () => timed(1, { samples: [[1, 2, 3]] }) }));
  expect(table.rows.flat().some(({ spread }) => spread)).toBe(false);
  expect(table.notes[0]).toContain("one round has no interval");
});

test("passes per pattern and one byte per bit are stated", () => {
  const engines = [{ label: "bhm", unit: "bit", takes: "one" }, "ebom"];
  const { notes } = tableFor(experimentOf({ engines, r: [1, 5], spec: { unit: "bit" } }));
  expect(notes.slice(-2)).toEqual([
    "One pass for each pattern of a set: bhm.",
    "Run on one byte per bit: ebom.",
  ]);
  expect(tableFor(experimentOf({ engines })).notes.join()).not.toMatch(/One pass|per bit/);
});

test("a table that the spec spells out comes first", () => {
  const fixedTables = [{ id: "f", title: "F", headings: ["j", "0"], rows: [["F[j]", "7"]] }];
  const table = tableFor(experimentOf({ spec: { fixedTables } }));
  expect(table.rows).toEqual([[{ text: "F[j]" }, { text: "7" }]]);
});

test("inspections carry their interval, and the paper's keep their decimals", () => {
  const spec = { tables: [{ id: "t", title: "T", rows: ["m"], metric: "inspections" }] };
  const published = [9, 0.5].map((inspectionsPerByte, at) => ({
    engine: ["kmp", "bm"][at],
    n: 1e7,
    m: 4,
    r: 1,
    inspectionsPerByte,
  }));
  const cell = () => timed(1, { inspections: 2e6, inspectionsCi95: 5e5 });
  const [row] = tableFor(paperExperiment({ spec, published, cell })).rows;
  expect(row.slice(1, 4)).toMatchObject([
    { text: "2.00", spread: "±25%" },
    { text: "9.00" },
    { text: "0.222" },
  ]);
});
