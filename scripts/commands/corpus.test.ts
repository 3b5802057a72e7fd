import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { cleanEnv, MAIN, matchbench, scratchFolder } from "../cli/cli.fixture.js";

const corpus = (args, options) =>
  matchbench(["corpus", ...args], { env: { MATCHBENCH_MIRROR: "none" }, ...options });

test("cat prints the text on stdout and its format on stderr", () => {
  const { status, stdout, stderr } = corpus(["cat", "-"], { input: gzipSync(">a\r\nacgt\r\nAC\r\n") });
  expect([status, stdout]).toEqual([0, "ACGTAC\n"]);
  expect(stderr).toContain("Reading standard input as FASTA in gzip");
});

test("info gives size, alphabet, entropy and checksum", () => {
  const { stdout } = corpus(["info", "-"], { input: "aabc" });
  expect(stdout).toMatch(/size +4 bytes\nalphabet +3 letters\ncommonest +"a" 50.0%.*\nentropy +1.500 bits/);
  expect(stdout).toContain("223189358b15aac5609ec6d35ccfa7df93b8f2507344c03445351586b0459228");
  expect(corpus(["info", "-", "--format", "bits"], { input: "0001" }).stdout).toMatch(
    /\(4 bits\).*zero bits +75.0%/s,
  );
});

test("a bare name is the built-in, and ./name the file", () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "dna"), "mine");
  const builtIn = corpus(["cat", "dna", "--size", "1KiB"], { cwd });
  expect(builtIn.stdout).toMatch(/^[ACGT]{1024}$/);
  expect(builtIn.stderr).toMatch(/write \.\/dna.*synthetic/s);
  expect(corpus(["cat", "./dna"], { cwd }).stdout).toBe("mine");
});

test.skipIf(process.platform === "win32").each([
  ["run cat <(echo piped)", "piped\n"],
  ["yes | run cat - --size 4", "y\ny\n"],
  ["yes | gzip -1 | run cat - --size 4", "y\ny\n"],
  ["set -o pipefail; run cat random:1 | head -c 3", "aaa"],
])("in a shell: %s", (line, stdout) => {
  const script = `run() { "$NODE" "$MAIN" corpus "$@"; }; ${line}`;
  const env = cleanEnv({ NODE: process.execPath, MAIN });
  expect(spawnSync("bash", ["-c", script], { env, encoding: "utf8", timeout: 30_000 })).toMatchObject({
    status: 0,
    stdout,
  });
});

test.each([
  [["fetch", "packets"], "is generated"],
  [["fetch", "sotu2"], "Did you mean sotu?"],
  [["cat", "dna", "--size", "3GB"], "Give a size"],
  [["cat", "-"], "standard input is empty"],
])("%j exits 2", (args, message) => {
  expect(corpus(args, { input: "" })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
