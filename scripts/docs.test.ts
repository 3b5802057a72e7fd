import { execSync } from "node:child_process";
import { chmodSync, cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../experiments/package-root.js";
import { onPath } from "../experiments/report/tools.fixture.js";
import { matchbench, WITH_CHARTS } from "./cli/cli.fixture.js";
import { csvOf, folderWith } from "./cli/runs.fixture.js";

const read = (page) => readFileSync(join(PACKAGE_ROOT, page), "utf8");

/** Saves the start of a corpus, since `compare` takes all of one even at smoke scale. Returns the file's name. */
function saveStartOf(corpus, cwd) {
  const { status, stdout } = matchbench(["corpus", "cat", corpus, "--size", "100000"], { cwd });
  expect(status, corpus).toBe(0);
  writeFileSync(join(cwd, "start.txt"), stdout);
  return "start.txt";
}

/** Saves the files that a page says to save, and runs its commands at smoke scale. Only `drawn` gets charts. */
function follow(page, drawn = undefined) {
  const text = read(page);
  const files = [...text.matchAll(/Save this as\s`(.+?)`[\s\S]*?```\w+\n([\s\S]*?)```/g)].map(
    ([, name, code]) => [name, code],
  );
  const cwd = folderWith(Object.fromEntries(files));
  for (const [, name] of text.matchAll(/^chmod \+x (.*)$/gm)) chmodSync(join(cwd, name), 0o755);
  for (const [, line] of text.matchAll(/^npx matchbench (.*)$/gm)) {
    const words = line.split(" ");
    if (words[0] === "compare") words[1] = saveStartOf(words[1], cwd);
    const quicker = words[0] === "verify" ? ["--cases", "20"] : ["--scale", "smoke"];
    const env = words.includes(drawn) ? WITH_CHARTS : {};
    expect(matchbench([...words, ...quicker], { cwd, env }), line).toMatchObject({ status: 0 });
  }
  return cwd;
}

test("the walk-through for an own engine works", () => {
  const cwd = follow("docs/own-engine.md", "my-run");
  const mine = csvOf(cwd, "my-run").filter(({ engine }) => engine === "./mine.ts");
  expect(mine).toHaveLength(10);
  for (const row of mine) expect(row.inspections_per_byte * row.m).toBeCloseTo(1.1, 0);
  expect(readdirSync(join(cwd, "my-run"))).toEqual(
    expect.arrayContaining(["table1.tex", "table1-fig10.svg"]),
  );
  expect(csvOf(cwd, "my-sweep").map(({ parameters }) => parameters)).toEqual(
    expect.arrayContaining(["q=2", "q=3"]),
  );
});

test("the example of an own experiment works", () => {
  expect(csvOf(follow("docs/own-experiment.md"), "my-run").map(({ status }) => status)).toEqual(
    Array(12).fill("ok"),
  );
});

test.skipIf(!onPath("cc"))("the C examples work (needs cc)", () => {
  const cwd = follow("docs/native-engines.md");
  const rows = [...csvOf(cwd, "my-run"), ...csvOf(cwd, "my-sweep")];
  expect(rows.map(({ status }) => status)).toEqual(Array(6).fill("ok"));
  expect(rows.slice(3, 5).map(({ parameters }) => parameters)).toEqual(["Q=1", "Q=2"]);
});

test.skipIf(!onPath("python3"))("the Python example works (needs python3)", () => {
  const [mine, auto] = csvOf(follow("docs/program-engines.md"), "my-run");
  expect(mine).toMatchObject({ status: "ok", matches: auto.matches });
});

test("links and pictures lead somewhere, in the installed package too", () => {
  const pages = ["README.md", ...readdirSync(join(PACKAGE_ROOT, "docs")).map((name) => `docs/${name}`)];
  const links = pages.flatMap((page) =>
    Array.from(read(page).matchAll(/(?:\]\(|src=")(?!https?:)([^)#"]+)/g), ([, target]) => ({
      page,
      file: posix.join(dirname(page), target),
    })),
  );
  // Packing all of the package takes seconds, so npm gets only its rules and the files that are linked to.
  const { name, version, files } = JSON.parse(read("package.json"));
  const cwd = folderWith({ "package.json": { name, version, files }, ".gitignore": read(".gitignore") });
  for (const file of new Set(links.map(({ file }) => file)))
    cpSync(join(PACKAGE_ROOT, file), join(cwd, file), { recursive: true });
  const pack = execSync("npm pack --dry-run --json --ignore-scripts", { cwd, encoding: "utf8" });
  const shipped = JSON.parse(pack)[0].files.map(({ path }) => path);
  const isShipped = (file) => shipped.some((path) => path === file || path.startsWith(`${file}/`));
  expect(links.length).toBeGreaterThan(pages.length);
  expect(links.filter(({ file }) => !isShipped(file))).toEqual([]);
});
