/** Holds the direction of imports between the top folders, and within engines/ and experiments/harness/. */
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const root = new URL("..", import.meta.url);
const TOP_FOLDERS = ["scripts", "experiments", "corpora", "engines"];
const HARNESS = "experiments/harness";
const LAYERS = ["timing", "workload", "entrants", "runners", "machine"];
const FAMILIES = ["single", "bits", "sbi", "conpair", "q-grams", "factors", "tries", "tuned"];
const MAY_IMPORT = {
  core: [],
  shared: ["core"],
  ...Object.fromEntries(FAMILIES.map((family) => [family, ["core", "shared"]])),
  "registry.ts": FAMILIES,
  "catalog.ts": ["core", "registry.ts"],
  library: ["core", "catalog.ts"],
  suite: ["core"],
  "index.ts": ["core", "library", "catalog.ts", "sbi", "conpair"],
};
/** Any test may use the suite. The suite's own tests span the families, and the library's use its exports. */
const TESTS_MAY_IMPORT = { suite: [...FAMILIES, "shared", "catalog.ts"], library: ["index.ts"] };

/** The folder or file directly within `folder` that holds `file`. */
const partOf = (file, folder = "engines") => posix.relative(folder, file).split("/")[0];
const isTest = (file) => /\.(test|fixture)\.ts$/.test(file);

const filesIn = (folder) =>
  readdirSync(new URL(folder, root), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => `${folder}/${file.replaceAll("\\", "/")}`);

const importsIn = (folder) =>
  filesIn(folder).flatMap((file) =>
    [...readFileSync(new URL(file, root), "utf8").matchAll(/(?:from |import ?\(?)"([^"]+)"/g)].map(
      ([, name]) => ({
        file,
        name,
        target: name.startsWith(".") && posix.join(posix.dirname(file), name).replace(/\.js$/, ".ts"),
      }),
    ),
  );

/** Whether the target lies in the file's own part of `folder`, or in one that `order` names later. */
const followsOrder = ({ file, target }, order, folder) =>
  order.slice(order.indexOf(partOf(file, folder))).includes(partOf(target, folder));

const topMayImport = (each) => !each.target || followsOrder(each, TOP_FOLDERS, ".");

function engineMayImport({ file, name, target }) {
  const part = partOf(file);
  if (!target) return isTest(file) || (part === "suite" && name === "seedrandom");
  const forTests = isTest(file) ? ["suite", ...(TESTS_MAY_IMPORT[part] ?? [])] : [];
  return [part, ...MAY_IMPORT[part], ...forTests].includes(partOf(target));
}

function harnessMayImport({ file, target }) {
  if (!target) return true;
  if (!target.startsWith(HARNESS))
    return /^(engines|corpora|experiments\/(record|peers|package-root))/.test(target);
  return followsOrder({ file, target }, LAYERS, HARNESS);
}

test.each(TOP_FOLDERS)("%s/, with its tests and fixtures, imports no top folder before it", (folder) => {
  expect(importsIn(folder).filter((each) => !topMayImport(each))).toEqual([]);
});

test.each([
  ["corpora/load.test.ts", "scripts/cli/cli.fixture.ts"],
  ["corpora/load.ts", "experiments/package-root.ts"],
  ["experiments/report/run.fixture.ts", "scripts/cli/notice.ts"],
  ["engines/index.ts", "corpora/load.ts"],
])("%s may not import %s", (file, target) => {
  expect(topMayImport({ file, target })).toBe(false);
});

const imports = importsIn("engines");

test("a family imports only shared/ and core/, and nothing imports from outside engines/", () => {
  expect(imports.length).toBeGreaterThan(300);
  expect(imports.filter((each) => !engineMayImport(each))).toEqual([]);
});

test.each([
  ["sbi/sbi.ts", "single/kmp.ts"],
  ["sbi/sbi.test.ts", "single/kmp.ts"],
  ["core/build.ts", "catalog.ts"],
  ["tuned/tuned.fixture.ts", "../corpora/random.ts"],
])("%s may not import %s", (file, target) => {
  expect(engineMayImport({ file: `engines/${file}`, target: `engines/${target}` })).toBe(false);
});

test("shared/ holds only what two families use", () => {
  const familiesUsing = (module) =>
    imports
      .filter(({ file, target }) => target === module && !isTest(file))
      .flatMap(({ file }) => (partOf(file) === "shared" ? familiesUsing(file) : [partOf(file)]));
  const modules = filesIn("engines/shared").filter((file) => !isTest(file));
  expect(modules.filter((file) => new Set(familiesUsing(file)).size < 2)).toEqual([]);
});

test("the harness has five folders, and each imports only those after it", () => {
  expect(new Set(filesIn(HARNESS).map((file) => partOf(file, HARNESS)))).toEqual(new Set(LAYERS));
  expect(importsIn(HARNESS).filter((each) => !harnessMayImport(each))).toEqual([]);
});

test.each([
  ["runners/jobs.ts", "timing/sweep.ts"],
  ["machine/machine.test.ts", "runners/jobs.ts"],
  ["timing/sweep.ts", "../report/terminal.ts"],
  ["runners/jobs.test.ts", "../../scripts/cli/cli.fixture.ts"],
])("the harness's %s may not import %s", (file, target) => {
  expect(harnessMayImport({ file: `${HARNESS}/${file}`, target: posix.join(HARNESS, target) })).toBe(false);
});
