import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { engines } from "../engines/catalog.js";
import { familyOf } from "../experiments/harness/entrants/engine-files.js";
import { PACKAGE_ROOT } from "../experiments/package-root.js";
import { cleanEnv, matchbench } from "./cli/cli.fixture.js";

test.each(["experiment", "compare", "search", "report", "list", "corpus", "verify", "diff", "merge"])(
  "%s --help has examples",
  (name) => {
    expect(matchbench([name, "--help"])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(new RegExp(`Usage: matchbench ${name}[^]*Example[^]*matchbench ${name}`)),
    });
  },
);

test("list --json names every engine, experiment and corpus", () => {
  const listing = JSON.parse(matchbench(["list", "--json"]).stdout);
  expect(listing.engines).toHaveLength(engines.length);
  expect(listing.engines).toContainEqual(expect.objectContaining({ id: "bsks", unit: "bit" }));
  expect(listing.experiments).toContainEqual(expect.objectContaining({ id: "table1" }));
  expect(listing.corpora).toContainEqual(expect.objectContaining({ id: "packets" }));
});

test("each engine lies in a file of its own name", () => {
  expect(engines.map(({ id }) => id).filter((id) => familyOf(id) === undefined)).toEqual([]);
});

test.skipIf(process.platform === "win32").each([
  ["experiment table1 --scale smoke", "npm run experiment -- table1 --scale smoke"],
  [
    "experiment table1 --out o --seed 3 --engines bm,sbi --resume",
    "npm run experiment -- table1 --engines bm,sbi --seed 3 --out o --resume",
  ],
  ["compare a b --lengths=8,16 --format raw", "npm run compare -- a b --lengths 8,16 --format raw"],
  ["compare a --lengths 8 --counts 100", "npm run compare -- a --lengths LENGTHS --counts COUNTS"],
  ["corpus cat dna --size 10", "npm run corpus -- cat dna --size 10"],
  ["list --json", "npm run list -- --json"],
])("npm run %s gets the right line", (line, right) => {
  const { status, stderr } = spawnSync("npm", ["run", ...line.split(" ")], {
    cwd: PACKAGE_ROOT,
    env: cleanEnv(),
    encoding: "utf8",
  });
  expect(stderr).toContain(right);
  expect(status).toBe(2);
});
