import { expect, test } from "vitest";
import { matchbench } from "../cli/cli.fixture.js";
import { engineSource, folderWith } from "../cli/runs.fixture.js";

const verify = (fault, ...flags) =>
  matchbench(["verify", "./mine.js", ...flags], { cwd: folderWith({ "mine.js": engineSource(fault) }) });

test.each([
  ["the last position missed", { last: "text.byteLength - pattern.length - 1" }, 1],
  ["overlaps skipped", { found: "onMatch(s); s += pattern.length - 1" }, 3],
  ["a match reported twice", { found: "onMatch(s); onMatch(s)" }, 1],
  ["bytes above 127 mishandled", { read: "getInt8" }, 1],
  ["patterns over 32 bytes cut short", { width: "Math.min(32, pattern.length)" }, 33],
])("verify catches %s, on the shortest text that shows it", (_, fault, length) => {
  const { status, stdout } = verify(fault);
  expect(status).toBe(1);
  expect(Number(/text: +".*" \((\d+) byte/.exec(stdout)[1])).toBe(length);
  expect(stdout).toMatch(/expected: .*\n +found: /);
  expect(stdout).not.toContain("pattern 1");
});

test("verify shrinks a crash too", () => {
  const { status, stdout } = verify({ before: "if (text.byteLength > 6) process.exit(9)" });
  expect(status).toBe(1);
  expect(stdout).toMatch(/\(7 bytes\)[\s\S]*exited with code 9/);
});

test("verify passes a right engine, and says what a built-in one refuses", () => {
  expect(verify({}, "--cases", "20")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/passes \d+ cases\.\n/),
  });
  expect(matchbench(["verify", "bsks", "--cases", "20"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("at least 16 bits"),
  });
});
