import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../experiments/package-root.js";
import { onPath } from "../../experiments/report/tools.fixture.js";
import { matchbench } from "../cli/cli.fixture.js";
import { folderWith, recordOf } from "../cli/runs.fixture.js";

const usable = JSON.parse(matchbench(["list", "--json"]).stdout)
  .peers.filter((peer) => peer.usable)
  .map(({ id }) => id);

function cellsOf(spec) {
  const cwd = folderWith({ "s.json": { id: "s", ...spec } });
  expect(matchbench(["experiment", "s.json", "--scale", "smoke", "--out", "o"], { cwd }).status).toBe(0);
  return recordOf(cwd, "o").experiments[0].cells;
}

test("every peer that is installed finds what it says that it reports", () => {
  const engines = usable.filter((id) => !id.endsWith("-c") && !["decode", "auto-ignore-case"].includes(id));
  const cells = cellsOf({
    engines,
    sweep: { sigma: [2], n: [20_000], m: [3], r: [1, 5] },
    patterns: { maxLength: 6 },
  });
  expect(cells.map(({ status }) => status)).toEqual(Array(2 * engines.length).fill("ok"));
  const matches = (id) => cells.find(({ engine, point }) => engine === id && point === 1).matches;
  expect(matches("streamsearch")).toBeLessThan(matches("regexp"));
});

test.each(["regexp", "streamsearch"])("%s passes verify", (id) => {
  expect(matchbench(["verify", id, "--cases", "50"]).status).toBe(0);
});

describe.skipIf(!onPath("cc"))("the C twins (need cc)", () => {
  test.each(["kmp-c", "bm-c", "sbi-c", "bhm-c", "bsks-c"])("%s passes verify", (id) => {
    expect(matchbench(["verify", id, "--cases", "200"]).status).toBe(0);
  });

  test.each([
    [["kmp", "bm", "sbi"], { sweep: { corpus: ["english"], sigma: [4], n: [50_000], m: [3, 16, 100] } }],
    [["sbi"], { sweep: { corpus: ["english"], n: [20_000], m: [16], r: [2000] } }],
    [["bhm", "bsks"], { unit: "bit", sweep: { gamma: [70], n: [50_000], m: [20, 300] } }],
  ])("%j read the bytes and the lines that their twins do", (ids, spec) => {
    const cells = cellsOf({ ...spec, engines: ids.flatMap((id) => [id, `${id}-c`]) });
    const counts = (suffix) =>
      ids.flatMap((id) =>
        cells
          .filter(({ engine }) => engine === id + suffix)
          .flatMap(({ inspections, linesRead }) => [inspections, linesRead]),
      );
    expect(Math.min(...counts(""))).toBeGreaterThan(300);
    expect(counts("-c")).toEqual(counts(""));
  });
});

test.skipIf(!usable.includes("hyperscan"))(
  "hyperscan finds a set that its literal API fails on, and says how",
  () => {
    // The first pattern gives -13 before Hyperscan 5.4.1, and Vectorscan refuses the second.
    const patterns = [`xt>${"D".repeat(34)}`, "\0abc"];
    const cwd = folderWith({ "t.txt": patterns.join(" and "), "p.txt": `${patterns[0]}\n\\x00abc\n` });
    const flags = ["--patterns", "p.txt", "--escapes", "--scale", "smoke", "--out", "o"];
    const { stdout } = matchbench(["compare", "t.txt", "--engines", "hyperscan,streamsearch", ...flags], {
      cwd,
    });
    const { cells, entrants } = recordOf(cwd, "o").experiments[0];
    const cell = cells.find(({ engine }) => engine === "hyperscan");
    expect(cell).toMatchObject({ status: "ok", matches: 2 });
    if (entrants[0].version.startsWith("5.4.0")) expect(cell.parameters.fallback).toBe("its regex API");
    expect(stdout.includes("hyperscan fell back")).toBe("fallback" in cell.parameters);
    expect(readFileSync(join(cwd, "o", "compare.md"), "utf8")).toContain("just these, except streamsearch");
  },
);

test.skipIf(!usable.includes("ripgrep"))("ripgrep's wrapper loses nothing when writes are short", () => {
  const shortWrites = `const fs = require("fs"), { writeSync } = fs;
    fs.writeSync = (file, bytes, from = 0, _, at) => writeSync(file, bytes, from, Math.min(3, bytes.length - from), at);`;
  const preload = join(folderWith({ "short.cjs": shortWrites }), "short.cjs");
  const wrapper = join(PACKAGE_ROOT, "dist", "experiments", "peers", "ripgrep.js");
  const input = "text 10\nab-ab-ab-abuild 0 6162\nscan 1 0\n";
  const replies = execFileSync(process.execPath, ["-r", preload, wrapper], {
    input,
    encoding: "utf8",
    timeout: 20_000,
  });
  expect(JSON.parse(replies.trim().split("\n")[2]).count).toBe(3);
});
