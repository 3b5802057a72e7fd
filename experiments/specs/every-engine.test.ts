/** Names whatever an engine still lacks to be a built-in one. CONTRIBUTING.md has the recipe. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { engines } from "../../engines/catalog.js";
import { FAMILIES } from "../harness/entrants/engine-files.js";
import { PACKAGE_ROOT } from "../package-root.js";
import { looksOf } from "../report/charts/looks.js";
import { ideaOf } from "../report/explain/ideas.js";

const read = (file) => readFileSync(join(PACKAGE_ROOT, file), "utf8");
const filesIn = (folder) => readdirSync(join(PACKAGE_ROOT, folder)).map((name) => `${folder}/${name}`);
const familyFiles = FAMILIES.flatMap((family) => filesIn(`engines/${family}`));

const tests = [...familyFiles, ...filesIn("engines/suite")]
  .filter((file) => file.endsWith(".test.ts"))
  .map(read);

const measured = filesIn("results")
  .filter((folder) => existsSync(join(PACKAGE_ROOT, folder, "run.json")))
  .map((folder) => JSON.parse(read(`${folder}/run.json`)))
  .filter(({ scale }) => scale !== "smoke")
  .flatMap(({ experiments }) => experiments.flatMap(({ cells }) => cells))
  .flatMap(({ status, engine }) => (status === "ok" ? engine.split(":")[0] : []));

const WITHOUT_A_PAPER = ["auto", "index-of"];

const NEEDS = {
  "a file that is named for its id": ({ id, file }) => file.endsWith(`/${id}.ts`),
  "a line in engines/registry.ts": ({ id }) => engines.some((engine) => engine.id === id),
  'a header with its idea, its costs and a line that starts "Source:"': ({ id, code }) =>
    WITHOUT_A_PAPER.includes(id) || /^\/\*\*\n( \*( .*)?\n)+ \* Source: /.test(code),
  "a row in docs/engines.md": ({ id }) => ideaOf(id) !== ideaOf("./mine.ts"),
  "a test of how it works, such as a row in engines/suite/inspections.test.ts": ({ id }) =>
    tests.some((code) => [`"${id}"`, `"${id}:`, `/${id}.js"`].some((name) => code.includes(name))),
  "a row in engines/suite/read-counts.txt, from `npx vitest run read-counts -u`": ({ id, readsDirectly }) =>
    readsDirectly || read("engines/suite/read-counts.txt").includes(`\n${id} `),
  "a colour and a marker in experiments/report/charts/looks.ts": ({ id }) => {
    const { fill, colour } = looksOf([id])(id);
    return fill === colour;
  },
  "a time in a committed run, such as results/classics or results/set-engines": ({ id }) =>
    measured.includes(id),
};

const lackedBy = (engine) => Object.keys(NEEDS).filter((need) => !NEEDS[need](engine));

/** Every engine that a family's file exports, whether or not it is registered. */
const written = [];
for (const file of familyFiles.filter((name) => /(?<!\.test|\.fixture)\.ts$/.test(name))) {
  const compiled = await import(join(PACKAGE_ROOT, "dist", file.replace(/ts$/, "js")));
  for (const value of Object.values(compiled))
    if (value?.id && value.compile) written.push({ ...value, file, code: read(file) });
}

test("every engine has all that a built-in one needs", () => {
  const toAdd = written.flatMap((engine) => lackedBy(engine).map((need) => `${engine.file} needs ${need}`));
  expect(toAdd).toEqual([]);
  expect(written.map(({ id }) => id).sort()).toEqual(engines.map(({ id }) => id).sort());
});

test("an engine that is only a file lacks everything", () => {
  const engine = { id: "made-up", file: "engines/single/draft.ts", code: "/**\n * An idea.\n */\n" };
  expect(lackedBy(engine)).toEqual(Object.keys(NEEDS));
});
