import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test, vi } from "vitest";
import { scratchFolder } from "../../corpora/scratch.fixture.js";
import { paperSpecs } from "../specs/index.js";
import { readPublished } from "../specs/published.js";
import { svgOf } from "./charts/draw.js";
import { writePublishedReport } from "./published.js";
import { experimentOf, failed, hostileRun, paperExperiment, runOf, timed } from "./run.fixture.js";
import { onPath } from "./tools.fixture.js";
import { writeReport } from "./write.js";

async function written(run) {
  const folder = scratchFolder();
  await writeReport(run, folder);
  return { folder, read: (name) => readFileSync(join(folder, name), "utf8") };
}

const paper = await written(runOf(paperExperiment()));
const hostile = await written(hostileRun());

test("a run folder gets each file", () => {
  expect(readdirSync(paper.folder).sort().join(" ")).toBe(
    "report.html results.csv trial-figure-true.png trial-figure-true.svg trial-figure-true.vl.json trial-figure.png trial-figure.svg trial-figure.vl.json trial-times.md trial-times.tex trial.md trial.tex",
  );
});

test("a chart's Vega-Lite file alone redraws its SVG", async () => {
  expect(`${await svgOf(JSON.parse(paper.read("trial-figure.vl.json")))}\n`).toBe(
    paper.read("trial-figure.svg"),
  );
});

test("a page shows its charts, and says each thing once", async () => {
  expect(paper.read("trial.md").match(/\]\(.*\)$/gm)).toEqual([
    "](trial-figure-true.svg)",
    "](trial-figure.svg)",
  ]);
  expect(paper.read("trial.md").match(/^## Table 1/gm)).toHaveLength(1);
  expect(paper.read("trial.tex").match(/\\label\{\D*?\}/g)).toEqual([
    "\\label{tab:trial-times}",
    "\\label{tab:trial-times-compared}",
  ]);
  const folder = scratchFolder();
  await writeReport(runOf(experimentOf({ engines: ["auto", "bm"] }), { kind: "compare" }), folder, false);
  expect(readFileSync(join(folder, "trial.md"), "utf8").match(/On packets|WebAssembly: auto|\.svg/g)).toEqual(
    ["On packets", "WebAssembly: auto"],
  );
});

test("the CSV has a row for each finished cell", async () => {
  const cells = [
    timed(4, { inspections: 25e4, tableBytes: 64, parameters: { q: 2, k: 1 } }),
    failed("timeout"),
  ];
  const { read } = await written(runOf(experimentOf({ m: [8], cell: (_point, _label, at) => cells[at] })));
  const rows = parse(read("results.csv"), { columns: true });
  expect(rows).toMatchObject([
    {
      ...{
        experiment: "trial",
        corpus: "packets",
        n: "1000000",
        m: "8",
        r: "1",
        engine: "kmp",
        status: "ok",
      },
      ...{ matches: "7", build_ms: "0.5", mean_ms: "4", median_ms: "4", mb_per_s: "250", table_bytes: "64" },
      ...{ inspections_per_byte: "0.25", parameters: "q=2:k=1", synthetic: "true", isolates: "3" },
    },
    { engine: "bm", status: "timeout", mean_ms: "", matches: "", reason: "a reason" },
  ]);
  expect(Number(rows[0].ci95_ms)).toBeCloseTo((4.303 * 0.04) / Math.sqrt(3), 5);
});

test("the docs name every column of the CSV", () => {
  const docs = readFileSync(new URL("../../docs/reports.md", import.meta.url), "utf8");
  for (const name of paper.read("results.csv").split("\n")[0].split(","))
    expect(docs).toContain(`\`${name}\``);
});

test("no field of the CSV is a formula", () => {
  const fields = parse(hostile.read("results.csv")).flat();
  expect(fields).toContain("'=1+1");
  expect(fields.filter((field) => /^[=+@-]/.test(field))).toEqual([]);
});

test("names stay text in Markdown", () => {
  const text = hostile.read("trial.md").replace(/^ {4}matchbench.*$/m, "");
  expect(text).not.toContain("<");
  expect(text).toContain("| a\\_b%c\\|d&amp;e#f\\$g^h\\~{i} |");
  expect(text).toContain("- \\=1+1");
  for (const table of text.match(/(^\|.*\n)+/gm)) {
    const widths = table
      .trim()
      .split("\n")
      .map((row) => row.replace(/\\./g, "").split("|").length);
    expect(new Set(widths).size).toBe(1);
  }
});

test("names stay text in LaTeX", () => {
  const text = hostile.read("trial.tex").replace(/^%.*$/gm, "");
  expect(text).toContain("a\\_b\\%c\\textbar{}d\\&e\\#f\\$g\\textasciicircum{}h\\textasciitilde{}\\{i\\}");
  expect(text).not.toContain("\\input");
});

test.skipIf(!onPath("pdflatex"))("pdflatex sets the tables", () => {
  const body = paper.read("trial.tex") + hostile.read("trial.tex");
  const folder = scratchFolder();
  const document = `\\documentclass{article}\\usepackage{booktabs}\\begin{document}\n${body}\\end{document}`;
  writeFileSync(join(folder, "paper.tex"), document);
  const { stdout } = spawnSync("pdflatex", ["-halt-on-error", "paper.tex"], {
    cwd: folder,
    encoding: "utf8",
  });
  expect(stdout).toContain("Output written on paper.pdf");
});

test.each([
  ["one cell", { engines: ["bm"], m: [8] }],
  ["no finished cell", { cell: () => undefined }],
  ["only failures", { cell: () => failed("error") }],
  ["times of zero", { cell: () => timed(0) }],
  ["a wide range", { r: [1, 10, 1000] }],
])("a run with %s has a table and a chart, and Vega has no complaint", async (_, options) => {
  const warn = vi.spyOn(console, "warn");
  const { read } = await written(runOf(experimentOf(options), { kind: "compare" }));
  expect(read("trial.tex")).toContain("\\toprule");
  expect(read("trial-speed.svg")).toContain("packets (synthetic, 1 MB)");
  for (const name of ["trial.md", "trial-speed.svg", "results.csv"])
    expect(read(name)).not.toMatch(/NaN|Infinity|undefined/);
  expect(warn).not.toHaveBeenCalled();
});

test("nothing is written when two charts would share a file", async () => {
  const charts = ["a", "A"].map((id) => ({ id, title: "T", x: "m" }));
  const folder = scratchFolder();
  await expect(writeReport(runOf(experimentOf({ spec: { charts } })), folder)).rejects.toThrow(
    "id of its own",
  );
  expect(readdirSync(folder)).toEqual([]);
});

test("the published report has the printed tables and figures, and nothing for papers without numbers", async () => {
  const folder = scratchFolder();
  const papers = paperSpecs.map((spec) => ({ spec, published: readPublished(spec) }));
  const text = await writePublishedReport(papers, folder);
  expect(
    readdirSync(folder)
      .filter((name) => name.endsWith(".png"))
      .sort()
      .join(" ")
      .replaceAll(".png", ""),
  ).toBe(
    "rand50-inspections rand50-times rand70-inspections rand70-times table1-fig10-true table1-fig10 table2-fig11 table3-fig12 table4-fig13",
  );
  expect(text).toMatch(/^ +4 +1,725 +1,073 +674$/m);
  expect(text).toMatch(/^ +320 +382 +246 +\* +\*$/m);
  expect(text).toMatch(/^ +20 +41\.53 +13\.53 /m);
  expect(text).toMatch(/Figure 1 comes from\s+`experiment\s+mag-fig1`/);
});
