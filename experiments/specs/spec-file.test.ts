import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../corpora/scratch.fixture.js";
import { PACKAGE_ROOT } from "../package-root.js";
import { otherSpecs, paperSpecs } from "./index.js";
import { parseSpec, readJsonFile, specJsonSchema } from "./spec-file.js";

const spec = { id: "x", engines: ["bm"], sweep: { corpus: ["dna"], m: [8] } };

test.each([...paperSpecs, ...otherSpecs])("$id is a valid spec file", (paper) => {
  expect(parseSpec(JSON.parse(JSON.stringify(paper)), "my.json")).toEqual(paper);
});

test.each([
  [{ sweep: { corpus: ["dna"], m: [8, "16"] } }, "sweep.m[1]: "],
  [{ sweep: { corpus: ["dna"], m: [8], gama: [50] } }, 'sweep.gama: unknown key. Did you mean "gamma"?'],
  [{ sweep: { corpus: ["dna"] } }, "sweep.m: this is required"],
  [{ sweep: { m: [8] } }, "sweep: give corpus"],
  [{ sweep: { corpus: ["dna"], m: [8, 8] } }, "sweep.m: list each value once"],
  [{ engines: undefined }, "engines: this is required"],
  [{ engines: ["bm", "sbii"] }, 'engines[1]: Unknown engine "sbii"'],
  [{ engines: ["sbi:i=20..99"] }, "engines[0]: sbi:i must be"],
  [{ charts: [{ id: "c", title: "", x: "length" }] }, "charts[0].x: "],
  [{ patterns: { source: "file" } }, "patterns.file: this is required"],
  [{ scales: { quick: { isolate: 2 } } }, 'scales.quick.isolate: unknown key. Did you mean "isolates"?'],
])("%j is named by its path", (change, words) => {
  expect(() => parseSpec({ ...spec, ...change }, "my.json")).toThrow(words);
});

test("a spec may have a byte-order mark or be UTF-16, and bad JSON is named by line", () => {
  const marked = `\uFEFF${JSON.stringify(spec)}`;
  const folder = folderWith({
    a: marked,
    b: Buffer.from(marked, "utf16le"),
    c: Buffer.from(marked, "utf16le").swap16(),
    bad: '{\n"id": "x",\n}',
  });
  for (const name of "abc") expect(readJsonFile(join(folder, name))).toEqual(spec);
  expect(() => readJsonFile(join(folder, "bad"))).toThrow("line 3");
});

test("spec.schema.json is current (`npx vitest run spec-file -u` rewrites it)", async () => {
  await expect(`${JSON.stringify(specJsonSchema(), null, 1)}\n`).toMatchFileSnapshot(
    join(PACKAGE_ROOT, "spec.schema.json"),
  );
});
