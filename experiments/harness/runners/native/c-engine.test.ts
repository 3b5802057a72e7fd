import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { folderWith, scratchFolder } from "../../../../corpora/scratch.fixture.js";
import { compileEngine } from "./c-engine.js";
import { macroValues } from "./macros.js";
import { runTool } from "./toolchain.js";

const has = async (tool) => (await runTool([tool, "--version"])).ok;
const cache = scratchFolder();
beforeEach(() => vi.stubEnv("MATCHBENCH_CACHE", cache));

const returning = (value, top) =>
  `${top}\nint search(unsigned char *x, int m, unsigned char *y, int n) { return ${value}; }\n`;

async function countOf(folder, libraries = []) {
  const { command } = await compileEngine(join(folder, "mine.c"), {}, libraries);
  const { stdout } = await runTool(command, "text 1\nabuild 0 61\nscan 1 0\n");
  return JSON.parse(stdout.trim().split("\n").at(-1)).count;
}

describe.skipIf(!(await has("cc")))("no stale code runs (needs cc)", () => {
  test("when CPATH moves, to another version or to nowhere", async () => {
    const folder = folderWith({ "mine.c": returning("VERSION", "#include <library.h>") });
    for (const version of [1, 2]) {
      vi.stubEnv("CPATH", folderWith({ "library.h": `#define VERSION ${version}\n` }));
      expect(await countOf(folder)).toBe(version);
    }
    vi.stubEnv("CPATH", "");
    await expect(countOf(folder)).rejects.toThrow("library.h");
  });

  test("when a header appears beside the file, and the cache cannot be written to", async () => {
    const folder = folderWith({ "mine.c": returning("WORD", '#include "include/define.h"') });
    vi.stubEnv("MATCHBENCH_CACHE", join(folder, "mine.c", "cache"));
    expect(await countOf(folder)).toBe(32);
    mkdirSync(join(folder, "include"));
    writeFileSync(join(folder, "include", "define.h"), "#define WORD 64\n");
    expect(await countOf(folder)).toBe(64);
  });

  test("when a library changes, even one whose function the file does not declare", async () => {
    const folder = folderWith({ "mine.c": returning("version()", "") });
    const library = join(folder, "library.o");
    for (const version of [1, 2]) {
      execFileSync("cc", ["-x", "c", "-c", "-", "-o", library], {
        input: `int version() { return ${version}; }`,
      });
      expect(await countOf(folder, [library])).toBe(version);
    }
  });
});

const valuesIn = (code, ...settings) =>
  macroValues("x.c", join(folderWith({ "x.c": code }), "x.c"), settings);

test.each([
  "#ifndef Q\n#define Q 4\n#endif",
  "\ufeff#ifndef Q\r\n#define Q 4\r\n#endif\r\n",
  "#ifndef\tQ // bytes\n#  define\tQ\t4/* of 2 to 8 */\n#endif",
])("%j has the parameter Q", (code) => {
  expect([valuesIn(code), valuesIn(code, "Q=5")]).toEqual([{ Q: 4 }, { Q: 5 }]);
});

test("a plain #define is refused as a parameter, with the remedy", () => {
  const code = "/*\n#ifndef Q\n#define Q 3\n*/\n#define\tQ\t4\n";
  expect(valuesIn(code)).toEqual({});
  expect(() => valuesIn(code, "Q=5")).toThrow('put "#ifndef Q" before');
});
