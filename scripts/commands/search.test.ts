import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { cleanEnv, MAIN, matchbench, scratchFolder } from "../cli/cli.fixture.js";

function fileOf(content) {
  const path = join(scratchFolder(), "file");
  writeFileSync(path, content);
  return path;
}

const search = (args, input = undefined) => matchbench(["search", ...args], { input });

test("prints starts and indexes in order, or their number", () => {
  const args = [fileOf("banana"), "--pattern", "ana", "--pattern", "an"];
  expect(search(args)).toMatchObject({ status: 0, stdout: "1\t0\n1\t1\n3\t0\n3\t1\n" });
  expect(search([...args, "--count", "--engine", "kmp"]).stdout).toBe("4\n");
});

test("exits 0 when nothing matches", () => {
  expect(search(["-", "--pattern", "longer than the text"], "text")).toMatchObject({ status: 0, stdout: "" });
});

test("reads FASTA in gzip with upper-cased patterns, on one thread", () => {
  const { stdout, stderr } = search([
    fileOf(gzipSync(">one\nACGT\nacgt\n")),
    "--patterns",
    fileOf("gtac\n"),
    "--threads",
    "2",
  ]);
  expect(stdout).toBe("2\t0\n");
  expect(stderr).toContain("Using one thread");
});

test("takes hex, and bits of any length", () => {
  const file = fileOf(Uint8Array.of(0x0f, 0xf0, 0x0f, 0xf0));
  expect(search([file, "--hex", "--pattern", "F0 0f"]).stdout).toBe("1\t0\n");
  expect(search([file, "--bits", "--pattern", "011"]).stdout).toBe("3\t0\n19\t0\n");
  expect(search([file, "--bits", "--pattern", "11110000000011111"]).stdout).toBe("8\t0\n");
  expect(search(["-", "--format", "bits", "--pattern", "10"], "10101").stdout).toBe("0\t0\n2\t0\n");
});

describe("a file of many windows", () => {
  const text = Buffer.alloc(9 * 2 ** 20 + 5, "filler ");
  const starts = Array.from({ length: 36 }, (_, i) => (i + 1) * 2 ** 18 - (i % 8));
  starts[35] = text.length - 6;
  for (const start of starts) text.write("NEEDLE", start);
  const file = fileOf(text);
  const expected = starts.map((start) => `${start}\t0\n${start + 1}\t1\n`).join("");
  const patterns = ["--pattern", "NEEDLE", "--pattern", "EE"];

  test.each([
    ["one thread", [file]],
    ["two threads", [file, "--threads", "2"]],
    ["another engine", [file, "--threads", "3", "--engine", "sbi"]],
    ["a pipe", ["-"], text],
  ])("gives the matches at the borders once with %s", (_name, args, input) => {
    expect(search([...args, ...patterns], input).stdout).toBe(expected);
    expect(search([...args, ...patterns, "--count"], input).stdout).toBe("72\n");
  });

  test("gives bit offsets across the borders", () => {
    const bits = [...Buffer.from("NEEDLE")].map((byte) => byte.toString(2).padStart(8, "0")).join("");
    expect(search([file, "--bits", "--pattern", bits.slice(7), "--threads", "2"]).stdout).toBe(
      starts.map((start) => `${8 * start + 7}\t0\n`).join(""),
    );
  });

  test("passes on a worker's refusal", () => {
    const { status, stderr } = search([file, "--pattern", "E", "--engine", "bsks", "--threads", "2"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("bsks needs patterns of at least")]);
  });

  test.each(["1", "2"])("ends quietly when the reader leaves, with %s threads", async (threads) => {
    const child = spawn(process.execPath, [MAIN, "search", file, "--pattern", "l", "--threads", threads], {
      env: cleanEnv(),
    });
    let stderr = "";
    child.stderr.on("data", (data) => {
      stderr += data;
    });
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await once(child, "close")).toEqual([0, null]);
    expect(stderr).toMatch(/^Reading [^\n]*\n$/);
  });
});

test("stays sorted when a window has more matches than can be held", () => {
  const n = 300_000;
  const { stdout } = search([fileOf("a".repeat(n)), "--patterns", fileOf("aa\na\naa\n")]);
  const lines = Array.from({ length: n - 1 }, (_, start) => `${start}\t0\n${start}\t1\n${start}\t2\n`);
  expect(stdout === `${lines.join("")}${n - 1}\t1\n`).toBe(true);
});

test.each([
  [["-"], "Give --pattern"],
  [["-", "--pattern", ""], "The pattern is empty"],
  [["-", "--patterns", "-"], "cannot be both"],
  [["-", "--pattern", "a", "--patterns", "b"], "cannot be used with"],
  [["-", "--pattern", "01", "--bits", "--engine", "auto"], "auto matches whole bytes"],
  [["-", "--pattern", "a", "--engine", "atuo"], 'Did you mean "auto"'],
  [["-", "--pattern", "a", "--threads", "0"], "from 1 to 256"],
  [["missing", "--pattern", "a"], "no such file"],
])("refuses %j", (args, message) => {
  expect(search(args, "text")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
