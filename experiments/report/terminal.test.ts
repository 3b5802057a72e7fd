import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { plain } from "./plain.js";
import { experimentOf, HOSTILE_NAMES, hostileRun, paperExperiment, runOf } from "./run.fixture.js";
import { fullReport } from "./terminal.js";

const PIPE = { width: 120, styled: false };

test("a paper's experiment shows its table, notes and verdicts", () => {
  const text = fullReport(runOf(paperExperiment()), PIPE);
  expect(text).toMatch(/^ +4 +400 +±3% +800 +0\.500 +200 +±3% +\[300\] +0\.667 +\[133\] ±3% +400 /m);
  expect(text).toMatch(
    /not reproduced\n +SBI is twice as fast\.\n +Found: 1\.5 times\. Needs: at least 1\.8\./,
  );
  expect(text).toContain("A choice of ours.");
  expect(text).toMatch(/2 claims: 1 reproduced, 1 not reproduced, 0 inconclusive\.\n$/);
});

test("compare ends with the advice", () => {
  const text = fullReport(runOf(experimentOf(), { kind: "compare" }), PIPE);
  expect(text.indexOf("Which engine to use")).toBeGreaterThan(text.indexOf("To repeat it"));
  expect(text.replaceAll("\n", " ")).toMatch(
    /sbi ranks first; bm is next, and takes 1\.50 times as long[^:]*To use sbi: +createMatcher\(.*\) $/,
  );
});

test("a wide table is cut to the screen, and loses no column", () => {
  const engines = Array.from({ length: 40 }, (_, at) => `engine-${at}.`);
  const text = fullReport(runOf(paperExperiment({ engines })), { width: 80, styled: false });
  expect(text.split("\n").filter((line) => line.length > 80 && !line.includes("matchbench"))).toEqual([]);
  for (const engine of engines) expect(text).toContain(engine);
});

test("only a styled screen gets escape codes, and never a user's", () => {
  const text = fullReport(hostileRun(), PIPE);
  expect(text.replaceAll("\n", "")).toBe(plain(text.replaceAll("\n", "")));
  for (const name of HOSTILE_NAMES) expect(text).toContain(plain(name));
  const styled = fullReport(hostileRun(), { width: 120, styled: true });
  expect(styled).toContain("\u001b[1m");
  expect(styled).not.toContain("\u001b[31m");
});

test("the terminal report does not load vega", () => {
  const hook = `export function resolve(name, context, next) {
    if (/vega/.test(name)) throw new Error("loads vega");
    return next(name, context);
  }`;
  const load = (file) => {
    const script = `(await import("node:module")).register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)});
      await import(${JSON.stringify(new URL(`../../dist/experiments/report/${file}`, import.meta.url))});`;
    return () => execFileSync(process.execPath, ["--input-type=module", "-e", script], { stdio: "pipe" });
  };
  expect(load("terminal.js")).not.toThrow();
  expect(load("published.js")).toThrow("loads vega");
});
