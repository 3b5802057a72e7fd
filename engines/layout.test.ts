/** Holds the direction of imports within engines/. */
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL(".", import.meta.url));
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

const partOf = (file) => file.split(sep)[0];
const isTest = (file) => /\.(test|fixture)\.ts$/.test(file);

const imports = readdirSync(root, { recursive: true })
  .filter((file) => file.endsWith(".ts") && file !== "layout.test.ts")
  .flatMap((file) =>
    [...readFileSync(join(root, file), "utf8").matchAll(/(?:from |import ?\(?)"([^"]+)"/g)].map(
      ([, name]) => ({
        file,
        name,
        target:
          name.startsWith(".") && relative(root, join(root, dirname(file), name)).replace(/\.js$/, ".ts"),
      }),
    ),
  );

function isAllowed({ file, name, target }) {
  const part = partOf(file);
  if (!target) return isTest(file) || (part === "suite" && name === "seedrandom");
  const forTests = isTest(file) ? ["suite", ...(TESTS_MAY_IMPORT[part] ?? [])] : [];
  return [part, ...MAY_IMPORT[part], ...forTests].includes(partOf(target));
}

test("a family imports only shared/ and core/, and nothing imports from outside engines/", () => {
  expect(imports.length).toBeGreaterThan(300);
  expect(imports.filter((each) => !isAllowed(each))).toEqual([]);
});

test.each([
  ["sbi/sbi.ts", "single/kmp.ts"],
  ["sbi/sbi.test.ts", "single/kmp.ts"],
  ["core/build.ts", "catalog.ts"],
  ["tuned/tuned.fixture.ts", "../corpora/random.ts"],
])("%s may not import %s", (file, target) => {
  expect(isAllowed({ file: join(file), target: join(target) })).toBe(false);
});

test("shared/ holds only what two families use", () => {
  const familiesUsing = (module) =>
    imports
      .filter(({ file, target }) => target === module && !isTest(file))
      .flatMap(({ file }) => (partOf(file) === "shared" ? familiesUsing(file) : [partOf(file)]));
  const modules = readdirSync(join(root, "shared")).filter((file) => !isTest(file));
  expect(modules.filter((file) => new Set(familiesUsing(join("shared", file))).size < 2)).toEqual([]);
});
