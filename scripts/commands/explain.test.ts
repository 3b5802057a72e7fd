import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { readsOf } from "../../engines/suite/suite.fixture.js";
import { chromiumPath, launchChromium } from "../../experiments/report/browser.fixture.js";
import { onPath } from "../../experiments/report/tools.fixture.js";
import { matchbench } from "../cli/cli.fixture.js";
import { engineSource, folderWith } from "../cli/runs.fixture.js";

const TEXT = "HERE IS A SIMPLE EXAMPLE";
const example = ["--pattern", "EXAMPLE", "--text", TEXT];
const bytes = (text) => new TextEncoder().encode(text);
const totalsOf = ({ stdout }) =>
  [...stdout.matchAll(/: (\d+) bytes? read, (\d+) match/g)].map(([, reads, matches]) => [+reads, +matches]);

test("the reads of a trace add up to the inspections", () => {
  const ids = ["bm", "kmp", "karp-rabin", "sbi", "mag", "qf", "multi-bdm", "bhm"];
  expect(totalsOf(matchbench(["explain", ...ids, ...example]))).toEqual(
    ids.map((id) => [readsOf(id, bytes(TEXT), [bytes("EXAMPLE")]).bytesRead, 1]),
  );
});

test.skipIf(!onPath("cc"))("a C twin reads as its engine does (needs cc)", () => {
  const run = matchbench(["explain", "bm", "bm-c", "sbi", "sbi-c", ...example]);
  expect(run.stdout.match(/rule out every other start/g)).toHaveLength(4);
  const [bm, twin, sbi, fuller] = totalsOf(run);
  expect([twin, fuller]).toEqual([bm, sbi]);
  expect(bm[0]).toBeGreaterThan(7);
});

test("a user's engine on a stretch of a file, with bytes beyond ASCII in hex", () => {
  const cwd = folderWith({ "mine.ts": engineSource(), "t.txt": "0123né!" });
  const { stdout } = matchbench(
    ["explain", "./mine.ts", "--pattern", "é", "--file", "t.txt", "--from", "4"],
    { cwd },
  );
  expect(stdout).toContain("reads  n  c3 a9 !\n    1  c3 a9 ○       n is not in the pattern");
  expect(stdout).toContain("It reports a match at 1.");
});

test.each([
  [["bm", "--pattern", "a", "--text", "a".repeat(257)], "at most 256 bytes"],
  [["auto", ...example], "cannot be shown"],
  [["hash8", ...example], "at least 8 bytes"],
  [[...example, "--out", "x.html"], "Name an engine"],
  [["bm", ...example, "--out", "notes.txt"], "not overwritten"],
])("%j is refused", (args, cause) => {
  const cwd = folderWith({ "notes.txt": "mine" });
  expect(matchbench(["explain", ...args], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(readFileSync(join(cwd, "notes.txt"), "utf8")).toBe("mine");
});

describe.skipIf(!chromiumPath)("the page (needs Chromium)", () => {
  let browser = null;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  /** Writes a page, and opens it offline. It may log nothing. */
  async function opened(args) {
    const cwd = folderWith({ "mine.ts": engineSource() });
    const run = matchbench(["explain", ...args, "--out", "x.html"], { cwd });
    const page = await browser.newPage({ offline: true });
    const trouble = [];
    page
      .on("console", (message) => trouble.push(message.text()))
      .on("pageerror", (error) => trouble.push(error));
    onTestFinished(() => expect(trouble).toEqual([]));
    await page.goto(pathToFileURL(join(cwd, "x.html")).href);
    return { run, page, texts: (selector) => page.locator(selector).allTextContents() };
  }

  test("the playground runs a typed text, steps by keyboard, and comes back from its address", async () => {
    const { page, texts } = await opened([]);
    await page.fill("#patterns", "nan");
    await page.fill("#text", "");
    expect(await texts("#problem")).toEqual([expect.stringContaining("text is empty")]);
    await page.keyboard.type("a banana");
    for (const key of ["Escape", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft"])
      await page.keyboard.press(key);
    expect(await texts(".row .now")).toEqual(["a", "␣"]);
    expect(await texts(".pattern [data-sign]")).toEqual([..."nannan"]);
    const before = await page.innerHTML("main");
    await page.reload();
    expect(await page.innerHTML("main")).toBe(before);
    expect(await page.inputValue("#text")).toBe("a banana");

    await page.keyboard.press("Space");
    expect(Number(await page.inputValue("#step"))).toBeGreaterThan(2);
    await page.selectOption("#preset", "Kanuga and Chauhan: ConPair");
    await page.click("summary");
    await page.check("[value=hash8]");
    await page.keyboard.press("End");
    expect(await texts(".words")).toEqual(Array(2).fill(expect.stringContaining("prove 4 matches")));
    expect((await texts(".walk .notice"))[2]).toContain("at least 8 bytes");

    const looks = await page.locator(".key samp").evaluateAll((signs) =>
      signs.map((sign) => {
        const { fontWeight, borderBottomStyle, borderBottomWidth } = getComputedStyle(sign);
        return [sign.textContent, fontWeight, borderBottomStyle, borderBottomWidth].join();
      }),
    );
    expect(new Set(looks).size, "states that differ by more than colour").toBe(10);
  });

  test("a user's engine keeps its trace when the text changes, and all text stays text", async () => {
    const hostile = "</script><img/src=x>";
    const { run, page, texts } = await opened(["./mine.ts", "bm", "--pattern", "<img", "--text", hostile]);
    await page.keyboard.press("End");
    expect(await texts(".status")).toEqual(
      [...run.stdout.matchAll(/^ {2}- \S+ (.*)$/gm)].map(([, tally]) => tally),
    );
    expect(await texts(".row.text, .walk .notice")).toEqual(["", `text${hostile}`, "", `text${hostile}`]);

    const other = '"><img/src=y>';
    await page.goto(
      `${page.url().split("#")[0]}#${new URLSearchParams({ text: other, engines: `./mine.ts,bm,${other}` })}`,
    );
    await page.locator("h2", { hasText: other }).waitFor();
    expect(await texts(".row.text")).toEqual([`text${hostile}`, `text${other}`]);
    expect(await texts(".walk .notice")).toEqual([
      expect.stringContaining("recorded"),
      "",
      expect.stringContaining(`Unknown engine "${other}"`),
    ]);
    expect(await page.locator("img").count()).toBe(0);
  });
});
