import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { byteSizes, figure } from "../record/numbers.js";
import { plain, shellCommand, wrap } from "./plain.js";
import { HOSTILE_NAMES } from "./run.fixture.js";
import { onPath } from "./tools.fixture.js";

test("unprintable characters are spelled out, and letters are kept", () => {
  expect(plain("a\nb\u001b[2J\u009b\u202e\ud800 é名😀")).toBe("a\\nb\\u001b[2J\\u009b\\u202e\\ud800 é名😀");
});

test("a command quotes only what needs it", () => {
  expect(shellCommand(["compare", "a b.txt", "--engines", "mag:q=2..6,./x.ts"])).toBe(
    "matchbench compare 'a b.txt' --engines mag:q=2..6,./x.ts",
  );
});

test("a command suits how matchbench was started, and where", () => {
  const args = ["compare", 'C:\\my "x"\\', "--lengths", "8,16"];
  expect(shellCommand(args.toSpliced(1, 1, "a"), ["npm", "run"], "linux")).toBe(
    "npm run compare -- a --lengths 8,16",
  );
  expect(shellCommand(args, ["npm", "run"], "win32 x64")).toBe(
    'npm run compare "--" "C:\\my ""x""\\\\" --lengths "8,16"',
  );
});

test.skipIf(!onPath("bash"))("a shell reads a command back as the same arguments", () => {
  const args = [...HOSTILE_NAMES.map((name) => name.replace("\0", "")), "", "~", "*", "#", "!x", "it's\t\\1"];
  const command = shellCommand(args);
  expect(plain(command)).toBe(command);
  const echoed = execFileSync("bash", ["-c", `matchbench() { printf '%s\\0' "$@"; }; ${command}`]);
  expect(echoed.toString().split("\0").slice(0, -1)).toEqual(args);
});

test("wrapping breaks a word only when it must", () => {
  expect(wrap("aa bb cc ddddddd e", 5, (text) => text.length)).toEqual(["aa bb", "cc", "ddddd", "dd e"]);
  expect(wrap("aaaa m = 8 3 MB", 7, (text) => text.length)).toEqual(["aaaa", "m = 8", "3 MB"]);
});

test("numbers keep three digits, and sizes are decimal", () => {
  expect([0, 0.0012345, 2, 99.97, 12345.6].map(figure)).toEqual(["0", "0.00123", "2.00", "100", "12,346"]);
  expect(byteSizes([6e8, 2e8])).toBe("200 MB and 600 MB");
  expect(byteSizes([999, 2e4, 3e4, 2e9])).toBe("999 B to 2 GB");
});
