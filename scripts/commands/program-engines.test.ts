import { spawn } from "node:child_process";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { cleanEnv, MAIN, matchbench } from "../cli/cli.fixture.js";
import { csvOf, folderWith } from "../cli/runs.fixture.js";

const COMPARE = ["compare", "t.txt", "--lengths", "2", "--scale", "smoke", "--out", "o", "--engines"];

/** A program for the text below, whose every pattern occurs once. */
const script = (onScan, reports = "count") => `#!/bin/sh
while read -r request rest; do
  case $request in
    describe) echo '{"unit":"byte","takes":"one","reports":"${reports}","parameters":{"q":{"about":"","min":1,"max":2}}}';;
    text) read -r text; echo "loaded $1"; echo '{}';;
    build) echo '{"ns":5000000}';;
    scan) ${onScan};;
  esac
done`;
const SPINS = script("sleep 600 & echo $$ $! >pids; while :; do :; done");

function folderOf(scripts) {
  const cwd = folderWith({ ...scripts, "t.txt": "abcdefg\n" });
  for (const name of Object.keys(scripts)) chmodSync(join(cwd, name), 0o755);
  return cwd;
}

const pidsIn = (cwd) => readFileSync(join(cwd, "pids"), "utf8").match(/\d+/g);
const isAlive = (pid) =>
  existsSync(`/proc/${pid}`) && !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
const expectGone = (cwd) => vi.waitFor(() => expect(pidsIn(cwd).map(isAlive)).toEqual([false, false]), 5000);

describe.skipIf(process.platform !== "linux")("programs (need Linux)", () => {
  test("a program's own times are recorded, and its faults cost its own cells", async () => {
    const RIGHT = `echo '{"ns":2000000,"count":1}'`;
    const cwd = folderOf({
      right: script(RIGHT),
      spins: SPINS,
      garbles: script("echo '{ns:1}'"),
      forgets: script(`echo '{"ns":1}'`),
      boasts: script(RIGHT, "positions"),
      refuses: script(`echo '{"unsupported":"too short"}'`),
      lost: "#!/no/such/interpreter\n",
    });
    const engines = "./right:q=2,./spins,./garbles,./forgets,./boasts,./refuses,./lost";
    const { status, stderr } = matchbench([...COMPARE, engines, "--timeout", "1"], { cwd });
    expect([status, stderr]).toEqual([1, expect.stringContaining("loaded q=2")]);
    const [right, ...rest] = csvOf(cwd, "o");
    expect(right).toMatchObject({
      status: "ok",
      mean_ms: "2",
      build_ms: "5",
      parameters: "q=2",
      inspections_per_byte: "",
    });
    expect(rest.map(({ status, reason }) => `${status}: ${reason}`)).toEqual(
      [
        /^timeout/,
        /^error: .*not JSON/,
        /^error: .*count/,
        /^error: .*no checksum/,
        /^unsupported: too short/,
        /^error: .*#! line/,
      ].map((words) => expect.stringMatching(words)),
    );
    await expectGone(cwd);
  });

  test.each(["SIGINT", "SIGKILL"])("%s to matchbench leaves no process behind", async (signal) => {
    const cwd = folderOf({ spins: SPINS });
    const child = spawn(process.execPath, [MAIN, ...COMPARE, "./spins"], {
      cwd,
      env: cleanEnv(),
      stdio: "ignore",
    });
    const exited = new Promise((resolve) => child.once("exit", resolve));
    await vi.waitFor(() => expect(pidsIn(cwd).map(isAlive)).toEqual([true, true]), 20_000);
    child.kill(signal);
    await exited;
    await expectGone(cwd);
  });

  test("a script that is not executable is bad input", () => {
    const cwd = folderWith({ "mine.py": "", "t.txt": "abc" });
    expect(matchbench([...COMPARE, "./mine.py"], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("chmod +x"),
    });
  });
});
