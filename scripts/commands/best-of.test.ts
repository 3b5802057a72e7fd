import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { matchbench } from "../cli/cli.fixture.js";
import { folderWith, recordOf } from "../cli/runs.fixture.js";

/** A right engine, but for what `first` does before the search. */
const engine = (first) => `export default function (text, pattern, onMatch) {
  ${first};
  for (let at = 0; at + pattern.length <= text.byteLength; at++)
    if (pattern[0] === text.getUint8(at) && pattern.every((byte, j) => byte === text.getUint8(at + j))) onMatch(at);
}`;
const spec = {
  id: "x",
  bestOf: true,
  engines: ["qf:q=3..5"],
  sweep: { corpus: ["dna"], n: [5000], m: [2, 4] },
};
const cwd = folderWith({
  "my.json": JSON.stringify(spec),
  "long.json": JSON.stringify({ ...spec, sweep: { corpus: ["dna"], n: [300_000], m: [8] } }),
  "a1.js": engine("onMatch(0); onMatch(0)"),
  // This one passes the pilot, which scans only the start of the text.
  "a2.js": engine("if (text.byteLength === 300000) return"),
  // This one is right, and slow in the pilot.
  "a3.js": engine(
    "if (text.byteLength === 2 ** 18) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300)",
  ),
});
const run = (words) => matchbench(words.split(" "), { cwd });
const cellsIn = (folder) => recordOf(cwd, folder).experiments[0].cells.toSorted((a, b) => a.point - b.point);

beforeAll(() => {
  for (const shard of [1, 2])
    expect(run(`experiment my.json --scale smoke --shard ${shard}/2 --out ${shard}`).status).toBe(0);
  expect(run("merge 1 2 --out merged").status).toBe(0);
});

test("a family has one cell at each point, from the variant that won its pilot", () => {
  const [short, long] = cellsIn("merged");
  expect(short).toMatchObject({ engine: "qf:q=3..5", status: "unsupported" });
  expect(long.pilot[2].status).toBe("unsupported");
  expect(long.pilot[long.variant]).toBe(Math.min(long.pilot[0], long.pilot[1]));
  expect(long.parameters.q).toBe(3 + long.variant);
  expect(long.inspections).toBeUndefined();
});

test("a best-of run resumes, and is compared family by family", () => {
  const record = recordOf(cwd, "2");
  record.experiments[0].cells = [];
  writeFileSync(join(cwd, "2", "run.json"), JSON.stringify(record));
  expect(run("experiment 2 --resume").status).toBe(0);
  expect(cellsIn("2")).toMatchObject([{ matches: cellsIn("merged")[1].matches }]);
  expect(run("diff merged 2")).toMatchObject({ status: 0, stdout: expect.stringContaining("0 of 1 cell") });
});

test("a variant that is wrong, in the pilot or after it, gives way to a slower one", () => {
  expect(run("experiment long.json --scale smoke --engines ./a*.js --out faults").status).toBe(1);
  expect(cellsIn("faults")).toMatchObject([
    {
      engine: "./a*.js",
      status: "ok",
      variant: 2,
      pilot: [{ status: "wrong" }, { status: "wrong" }, expect.any(Number)],
    },
  ]);
  expect(readFileSync(join(cwd, "faults", "x.md"), "utf8")).toMatch(/a2\.js, wrong matches/);
});
