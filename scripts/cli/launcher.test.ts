import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { cleanEnv, matchbench } from "./cli.fixture.js";
import { launcherWords } from "./launcher.js";
import { folderWith } from "./runs.fixture.js";

test("the launcher is npm in a clone, npx where npx ran it, and the bare name only if that is on the PATH", () => {
  expect(launcherWords({ npm_command: "run-script", npm_package_name: "matchbench" })).toEqual([
    "npm",
    "run",
  ]);
  expect(launcherWords({ npm_command: "exec" })).toEqual(["npx", "matchbench"]);
  expect(launcherWords(cleanEnv())).toEqual(["matchbench"]);
});

test("the command that a run prints works when pasted, also for a file named like a flag", () => {
  const cwd = folderWith({ "--x": "some text to search" });
  const env = { PATH: process.env.PATH };
  const { stdout } = matchbench(
    ["compare", "--scale", "smoke", "--full", "--engines", "bm", "--lengths", "4", "--", "--x"],
    { cwd, env },
  );
  const [, line] = /To repeat it: (.*)/.exec(stdout);
  expect(spawnSync(line, { cwd, shell: true, env: cleanEnv(env) }).status).toBe(0);
});
