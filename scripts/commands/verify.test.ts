import { expect, test } from "vitest";
import { folderWith } from "../../corpora/scratch.fixture.js";
import { onPath } from "../../experiments/report/tools.fixture.js";
import { matchbench } from "../cli/cli.fixture.js";
import { engineSource, smartSource } from "../cli/runs.fixture.js";

const verify = (name, files = {}) => matchbench(["verify", name, "--cases", "0"], { cwd: folderWith(files) });

test("verify says first how ordinary workloads fare, and drops the name of a case that it shrank", () => {
  const { status, stdout } = verify("./mine.js", { "mine.js": engineSource({ read: "getInt8" }) });
  expect(status).toBe(1);
  expect(stdout).toMatch(/^\.\/mine\.js fails on ordinary workloads: random bytes, m = 2 to 4096\.\n/);
  expect(stdout).toMatch(
    /For bytes over 127:\n +text: +"\\x.." \(1 byte\)\n.*\n +expected: +\[0, 0\]\n +found: +no match/,
  );
});

test("verify passes a right engine, and says what it refuses", () => {
  expect(verify("bsks")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /^bsks passes ordinary workloads\.\nIt passes \d+ cases\.\n.*at least 16 bits/,
    ),
  });
});

test.skipIf(!onPath("gcc"))("a folder gets one table, in which the sanitizer names lines (needs gcc)", () => {
  const { status, stdout } = verify("./", {
    "crashes.c": smartSource({ before: "if (m == 1) *(volatile int *)8 = 1" }),
    "overflows.c": smartSource({ before: "char *copy = malloc(24); if (m == 25) copy[m] = 1; free(copy)" }),
    "peeks.c": smartSource({ before: "count = y[n]" }),
    "strays.c": smartSource({ before: "if (m > 1 && !memcmp(x, y + n - m + 1, m)) count++" }),
    "typo.c": smartSource({ before: "count = nothing" }),
  });
  expect(status).toBe(1);
  const rows = stdout.split("\n\n")[1].split("\n");
  expect(rows.map((row) => row.replace(/ +/g, " "))).toEqual(
    [
      /^Engine Ordinary workloads m=1 Outside Memory Note$/,
      /^typo.c \. \. \. does not compile/,
      /^crashes.c pass 3\+ \. \. a fault .* at crashes.c:7$/,
      /^overflows.c pass \. \. 1\+ a bad write \(heap-buffer-overflow\) at overflows.c:7$/,
      /^strays.c pass \. \d+\+? \. a read outside the text at strays.c:7$/,
      /^peeks.c pass \. \. \. harmless here: a read outside the text at peeks.c:7$/,
    ].map((words) => expect.stringMatching(words)),
  );
});
