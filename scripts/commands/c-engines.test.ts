import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { onPath } from "../../experiments/report/tools.fixture.js";
import { matchbench } from "../cli/cli.fixture.js";
import { folderWith, recordOf, smartSource as source } from "../cli/runs.fixture.js";

const TEXT = "she sells sea shells by the sea shore. ".repeat(300);

function compare(cwd, engines, { env, flags = [] } = {}) {
  const args = ["compare", "t.txt", "--lengths", "5", "--scale", "smoke", "--out", "o", "--engines", engines];
  writeFileSync(join(cwd, "t.txt"), TEXT);
  return matchbench([...args, ...flags], { cwd, env });
}

const cellsIn = (cwd) =>
  Object.fromEntries(recordOf(cwd, "o").experiments[0].cells.map((cell) => [cell.engine, cell]));

test("a missing compiler is named, and `list` says what to install", () => {
  const env = { CC: "no-such-compiler" };
  expect(compare(folderWith({ "mine.c": source() }), "./mine.c", { env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"no-such-compiler" does not run'),
  });
  const { stdout } = matchbench(["list"], { env });
  expect(stdout).toMatch(/^hyperscan .* needs .*libhyperscan-dev/m);
  expect(stdout).toMatch(/^regexp .* usable/m);
});

describe.skipIf(!onPath("cc"))("C engines (need cc)", () => {
  test("each file of a folder has its own fate", () => {
    const fates = {
      "crashes.c": [{ before: "*(volatile int *)8 = 1" }, "error", "SIGSEGV"],
      "exits.c": [{ before: 'puts("giving up"); exit(3)' }, "error", "code 3, after printing: giving up"],
      "hangs.c": [{ before: "for (volatile int i = 0;; i = 0)" }, "timeout", "within 1 s"],
      "miscounts.c": [{ result: "count + 1" }, "wrong", "where there are"],
      "refuses.c": [{ result: "-1" }, "unsupported", "negative count"],
      "tires.c": [
        { before: "static int calls", result: "calls++ ? 0 : count" },
        "wrong",
        "matches where there are",
      ],
      "typo.c": [{ before: "count = nothing" }, "error", "./typo.c:7:"],
      "writes-end.c": [{ before: "y[n - 1] = 0" }, "error", "wrote to the text"],
      "writes-start.c": [{ before: "y[0] = 0" }, "error", "wrote to the text"],
    };
    const cwd = folderWith({
      ...Object.fromEntries(Object.entries(fates).map(([name, [fault]]) => [name, source(fault)])),
      "sentinels.c": source({ before: "if (y[n] || x[m]) return 0; memset(y + n, 1, 2 * m); x[m] = 1" }),
      "hidden.c": source({ before: "if (!strchr((char *)y, x[0])) return 0" }),
    });
    const { status, stdout } = compare(cwd, "./,brute-force", { flags: ["--timeout", "1", "--full"] });
    expect(status).toBe(1);
    expect(stdout).toContain("Only counts were checked");
    const cells = cellsIn(cwd);
    for (const [name, [, status, reason]] of Object.entries(fates))
      expect(cells[`./${name}`], name).toMatchObject({ status, reason: expect.stringContaining(reason) });
    const { matches, inspections } = cells["brute-force"];
    expect(cells["./sentinels.c"]).toMatchObject({ status: "ok", matches, inspections });
    expect(cells["./hidden.c"]).toMatchObject({ status: "ok", matches });
    expect(cells["./hidden.c"].inspections).toBeUndefined();
  });

  test.each([
    [source({ before: "count = nothing" }), /does not compile: \.\/mine\.c:7:.*nothing/],
    ["int find(void) { return 0; }", /nothing defines "search"/],
  ])("a file that does not build is bad input", (code, words) => {
    const { status, stderr } = compare(folderWith({ "mine.c": code }), "./mine.c");
    expect([status, stderr]).toEqual([2, expect.stringMatching(words)]);
  });

  test("a tree's own main.h gives way, its other headers count, and builds are kept", () => {
    const cwd = folderWith({ "mine.c": source({ result: "count + EXTRA + MORE" }) });
    const env = { MATCHBENCH_CACHE: join(cwd, "cache"), CFLAGS: "-O1 -DMORE=0" };
    const verify = () => matchbench(["verify", "./mine.c", "--cases", "0"], { cwd, env });
    const define = (extra) =>
      writeFileSync(join(cwd, "include", "define.h"), `#define OUTPUT(s) count++\n#define EXTRA ${extra}\n`);
    mkdirSync(join(cwd, "include"));
    writeFileSync(join(cwd, "include", "main.h"), "#error this must not be read\n");
    define(0);
    expect(compare(cwd, "./mine.c", { env }).status).toBe(0);
    expect(recordOf(cwd, "o").experiments[0].entrants[0]).toMatchObject({
      reports: "count",
      compiler: expect.stringMatching(/, with -O1 -DMORE=0$/),
      sha256: expect.stringMatching(/^[\da-f]{64}$/),
    });
    const builds = () => readdirSync(join(cwd, "cache", "builds"));
    const kept = builds();
    const resume = (more) =>
      compare(cwd, "./mine.c", { env: { ...env, ...more }, flags: ["--resume"] }).stderr;
    resume();
    expect(builds()).toEqual(kept);
    expect(resume({ CFLAGS: "-O2 -DMORE=0" })).toContain("compiler, flags or version");
    define(1);
    expect(resume()).toContain("the code of the engine");
    expect(verify().stdout).toMatch(/\(1 byte\)[\s\S]*expected: +\[0, 0\]\n +found: +2 matches/);
  });

  test("the macros part building from scanning", () => {
    const before = "BEGIN_PREPROCESSING usleep(200000); END_PREPROCESSING BEGIN_SEARCHING";
    const cwd = folderWith({ "mine.c": source({ top: "#include <unistd.h>", before }) });
    compare(cwd, "./mine.c");
    const { buildMs, samples } = cellsIn(cwd)["./mine.c"];
    expect(buildMs).toBeGreaterThanOrEqual(200);
    expect(samples[0][0]).toBeLessThan(buildMs);
  });

  test("the fuller form is checked by position", () => {
    const right = readFileSync(new URL("../../experiments/peers/memmem.c", import.meta.url), "utf8");
    const cwd = folderWith({
      "mine.c": right.replace("report(at - text.bytes, 0)", "report(at - text.bytes + 1, 0)"),
    });
    compare(cwd, "./mine.c");
    expect(cellsIn(cwd)["./mine.c"].reason).toContain("not the right ones");
    expect(matchbench(["verify", "./mine.c", "--cases", "0"], { cwd }).stdout).toContain(
      "1 match, but with other starts",
    );
  });

  test("a file outside SMART's tree gets the automata that it expects", () => {
    const top = '#include "include/AUTOMATON.h"\n#include "include/log2.h"';
    // Each occurrence that the forward automaton finds must be accepted backwards by the suffix automaton.
    const before = `
      if (n > 400) return -1;
      int *ttransSMA = malloc((m + 1) * SIGMA * sizeof(int)), *ttrans = malloc(3 * m * SIGMA * sizeof(int));
      int tlength[3 * m], tsuffix[3 * m];
      unsigned char *tterminal = calloc(3 * m, 1), *reversed = (unsigned char *)reverse(x, m);
      memset(ttrans, -1, 3 * m * SIGMA * sizeof(int));
      buildSimpleSuffixAutomaton(reversed, m, ttrans, tlength, tsuffix, tterminal);
      preSMA(x, m, ttransSMA);
      for (int i = 0, prefix = 0; i < n; i++) {
        prefix = getSMA(prefix, y[i]);
        int longest = 0;
        for (int j = 0, state = 0; j <= i && (state = getTarget(state, y[i - j])) != UNDEFINED; j++)
          if (isTerminal(state)) longest = j + 1;
        if (longest != prefix || LOG2(37) != 5) abort();
      }
      free(ttransSMA), free(ttrans), free(tterminal), free(reversed)`;
    const cwd = folderWith({ "mine.c": source({ top, before }) });
    expect(matchbench(["verify", "./mine.c", "--cases", "50"], { cwd }).stdout).toMatch(/passes \d+ cases/);
  });
});
