import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect, test } from "vitest";
import { engines } from "../../engines/catalog.js";
import { readsOf } from "../../engines/suite/suite.fixture.js";
import { ideaOf } from "../../experiments/report/explain/explanation.js";
import { onPath } from "../../experiments/report/tools.fixture.js";
import { matchbench } from "../cli/cli.fixture.js";
import { engineSource, folderWith } from "../cli/runs.fixture.js";

const TEXT = "HERE IS A SIMPLE EXAMPLE";
const example = ["--pattern", "EXAMPLE", "--text", TEXT];
const bytes = (text) => new TextEncoder().encode(text);
const totalsOf = ({ stdout }) =>
  [...stdout.matchAll(/: (\d+) bytes? read, (\d+) match/g)].map(([, reads, matches]) => [+reads, +matches]);

test("Horspool's windows are rows under the text", () => {
  expect(matchbench(["explain", "horspool", "--pattern", "abc", "--text", "xx abcx"]).stdout).toContain(
    [
      "reads  xx␣abcx",
      "    1  ··␣····",
      "    2  ·····c·",
      "    4  ···ab··  →",
      "       ···^^^·  match at 3",
    ].join("\n"),
  );
});

test("the reads of a trace add up to the inspections", () => {
  const ids = ["bm", "kmp", "karp-rabin", "sbi", "mag", "qf", "multi-bdm", "bhm"];
  expect(totalsOf(matchbench(["explain", ...ids, ...example]))).toEqual(
    ids.map((id) => [readsOf(id, bytes(TEXT), [bytes("EXAMPLE")]).bytesRead, 1]),
  );
});

test.skipIf(!onPath("cc"))("a C twin reads as its engine does (needs cc)", () => {
  const [bm, twin, sbi, fuller] = totalsOf(matchbench(["explain", "bm", "bm-c", "sbi", "sbi-c", ...example]));
  expect([twin, fuller]).toEqual([bm, sbi]);
  expect(bm[0]).toBeGreaterThan(7);
});

test("a user's engine on a stretch of a file, with bytes beyond ASCII in hex", () => {
  const cwd = folderWith({ "mine.ts": engineSource(), "t.txt": "0123né!" });
  const { stdout } = matchbench(
    ["explain", "./mine.ts", "--pattern", "é", "--file", "t.txt", "--from", "4"],
    { cwd },
  );
  expect(stdout).toContain("reads  n  c3 a9 !\n    3  n  c3 a9 ·    →\n       ·  ^  ^  ·    match at 1");
});

test("every engine has an idea", () => {
  expect(engines.filter(({ id }) => ideaOf(id) === ideaOf("./mine.ts")).map(({ id }) => id)).toEqual([]);
});

test.each([
  [["bm", "--pattern", "a", "--text", "a".repeat(257)], "at most 256 bytes"],
  [["auto", ...example], "cannot be shown"],
  [["hash8", ...example], "at least 8 bytes"],
  [["bm", ...example, "--out", "notes.txt"], "not overwritten"],
])("%j is refused", (args, cause) => {
  const cwd = folderWith({ "notes.txt": "mine" });
  expect(matchbench(["explain", ...args], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(readFileSync(join(cwd, "notes.txt"), "utf8")).toBe("mine");
});

const executablePath = onPath("chromium", "chromium-browser", "google-chrome");

test.skipIf(!executablePath)("the page steps and plays by keyboard, and keeps text as text", async () => {
  const cwd = folderWith({});
  const hostile = "</span><img src=x>";
  const run = matchbench(
    ["explain", "bm", "kmp", "--pattern", "<img", "--text", hostile, "--out", "x.html"],
    { cwd },
  );
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage({ offline: true });
    const trouble = [];
    page
      .on("console", (message) => trouble.push(message.text()))
      .on("pageerror", (error) => trouble.push(error));
    await page.goto(pathToFileURL(join(cwd, "x.html")).href);
    const statuses = () => page.locator(".status").allTextContents();
    expect(await page.locator(".bytes").first().textContent()).toBe(hostile.replace(" ", "␣"));
    await page.keyboard.press("ArrowRight");
    expect(await statuses()).toEqual(Array(2).fill("Bytes read: 1. Matches: 0."));
    expect(await page.locator(".bytes .now").allTextContents()).toEqual(["p", "<"]);
    await page.keyboard.press("End");
    expect(await statuses()).toEqual(
      totalsOf(run).map(([reads]) => `Bytes read: ${reads}. Matches: 1. Done.`),
    );
    await page.keyboard.press("Space");
    await page.locator("#place", { hasText: "step 1 of" }).waitFor();
    expect(trouble).toEqual([]);
  } finally {
    await browser.close();
  }
});
