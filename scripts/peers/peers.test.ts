import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { longText } from "../../engines/tuned/tuned.fixture.js";
import { cleanEnv, MAIN } from "../cli/cli.fixture.js";
import { csvOf, folderWith } from "../cli/runs.fixture.js";

function benchPeers(flags, env) {
  const cwd = folderWith({ text: longText(20_000, "peers", 3, 97) });
  const args = [
    join(MAIN, "../peers/main.js"),
    "text",
    "--scale",
    "smoke",
    "--out",
    "o",
    ...flags.split(" "),
  ];
  return { cwd, ...spawnSync(process.execPath, args, { cwd, encoding: "utf8", env: cleanEnv(env) }) };
}

test("the flags choose cells of the peer specs, and a peer that is not installed is left out", () => {
  const { cwd, status, stdout, stderr } = benchPeers(
    "--parts single,short --lengths 4 --counts 1 --against npm,hyperscan",
    { CC: "none" },
  );
  expect([status, stderr]).toEqual([0, expect.stringContaining("Leaving out hyperscan")]);
  expect(csvOf(cwd, "o").map(({ experiment, m, engine, status }) => [experiment, m, engine, status])).toEqual(
    [
      ["peers-single", "4", "auto", "ok"],
      ["peers-single", "4", "streamsearch", "ok"],
    ],
  );
  expect(stdout).toContain("auto against each other engine");
});

test("flags that leave no cell are bad input", () => {
  expect(benchPeers("--lengths 5 --against ours")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("No cell"),
  });
});
