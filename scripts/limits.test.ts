/** The commands on machines that limit them. */
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cleanEnv, MAIN, matchbench } from "./cli/cli.fixture.js";
import { csvOf, engineSource, folderWith, recordOf } from "./cli/runs.fixture.js";

const FILES = { "t.txt": "one two three", "own.js": engineSource() };
const COMPARE = "compare t.txt --lengths 3 --scale smoke --out o --engines";
const LIBRARY = `const { count, allocateText } = await import(${JSON.stringify(join(MAIN, "../../engines/index.js"))});
const text = allocateText(3).fill(97);
console.log(count("bm", text, ["aa"]));
try { count("auto", text, ["aa"]); } catch (error) { console.log(error.name); }`;

function inShell(line, flags = "") {
  const cwd = folderWith({ ...FILES, "library.mjs": LIBRARY });
  const script = `matchbench() { "${process.execPath}" ${flags} "${MAIN}" "$@"; }; ${line}`;
  return { cwd, ...spawnSync("bash", ["-c", script], { cwd, env: cleanEnv(), encoding: "utf8" }) };
}

describe.skipIf(process.platform !== "linux")("limits (need Linux)", () => {
  test("commands work under a limit on address space", () => {
    const { cwd, status, stdout } = inShell(
      `ulimit -v 8000000; matchbench search <(cat t.txt) --pattern t && matchbench ${COMPARE} auto,bm,./own.js >/dev/null`,
    );
    expect([status, stdout]).toEqual([0, "4\t0\n8\t0\n"]);
    expect(csvOf(cwd, "o").map((row) => row.status)).toEqual(["ok", "ok", "ok"]);
    expect(recordOf(cwd, "o").machines[0].wasmBoundsChecks).toBe(true);
    expect(inShell("ulimit -v 8000000; matchbench search nothing --pattern t").status).toBe(2);
  });

  test("plain engines run without WebAssembly", () => {
    const { cwd, status, stdout } = inShell(
      `matchbench search t.txt --pattern tw --engine bm && matchbench ${COMPARE} auto,bm >/dev/null`,
      "--jitless",
    );
    expect([status, stdout]).toEqual([0, "4\t0\n"]);
    expect(csvOf(cwd, "o").map((row) => row.status)).toEqual(["unsupported", "ok"]);
  });

  test.each([`"${process.execPath}" --jitless`, `ulimit -v 8000000; "${process.execPath}"`])(
    "the library says what it cannot do under %s",
    (node) => {
      expect(inShell(`${node} library.mjs`).stdout).toBe("2\nUnsupportedError\n");
    },
  );

  test.each([
    "--help",
    "search t.txt --pattern t",
    "corpus cat dna --size 9",
    "verify kmp --cases 0",
    `${COMPARE} bm`,
  ])("%s exits 2 when its output cannot be written", (line) => {
    const { status, stderr } = inShell(`matchbench ${line} >/dev/full`);
    expect([status, stderr.match(/Cannot write the output/g)]).toEqual([2, ["Cannot write the output"]]);
  });
});

test("patterns that would overflow the heap are refused at once", () => {
  const args = "compare random --lengths 16 --counts 2000000 --engines auto".split(" ");
  expect(matchbench(args, { env: { NODE_OPTIONS: "--max-old-space-size=300" } })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("do not fit in Node's heap"),
  });
});

test("an own engine's files know where they lie, and its heap limit survives NODE_OPTIONS", () => {
  const cwd = folderWith({ "t.txt": FILES["t.txt"] });
  mkdirSync(join(cwd, "lib"));
  writeFileSync(
    join(cwd, "lib", "a.ts"),
    "export const a: string[] = [import.meta.url, import.meta.dirname];",
  );
  writeFileSync(join(cwd, "lib", "b.cjs"), "exports.b = [__dirname, __filename];");
  const imports =
    'import { a } from "./lib/a.ts"; import { b } from "./lib/b.cjs"; import v8 from "node:v8";';
  const facts = "[...a, ...b, import.meta.filename, v8.getHeapStatistics().heap_size_limit < 1.2e9]";
  writeFileSync(
    join(cwd, "own.js"),
    imports + engineSource({ before: `throw new Error(${facts}.join(" ").replaceAll(process.cwd(), ""))` }),
  );
  matchbench([...COMPARE.split(" "), "./own.js"], {
    cwd,
    env: { NODE_OPTIONS: "--max-old-space-size=8000" },
  });
  expect(csvOf(cwd, "o")[0].reason).toBe("file:///lib/a.ts /lib /lib /lib/b.cjs /own.js true");
});

test.each(["HTTP_PROXY", "MATCHBENCH_MIRROR"])("a stray %% in the password of %s gets a message", (name) => {
  const env = {
    MATCHBENCH_MIRROR: "http://127.0.0.1:9/",
    http_proxy: "",
    [name]: "http://me:100%sure@127.0.0.1:9/",
  };
  const { status, stderr } = matchbench(["corpus", "fetch", "dna:50MB"], { env });
  expect([status, stderr]).toEqual([2, expect.stringContaining(`${name} has a % that starts no escape`)]);
  expect(stderr).not.toContain("100%sure");
});
