import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Resvg } from "@resvg/resvg-js";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { scratchFolder } from "../../../corpora/scratch.fixture.js";
import { chromiumPath, launchChromium } from "../browser.fixture.js";
import { plain } from "../plain.js";
import { experimentOf, HOSTILE_NAMES, hostileRun, paperExperiment, runOf } from "../run.fixture.js";
import { writeReport } from "../write.js";

describe.skipIf(!chromiumPath)("report.html in Chromium", () => {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  // One for all the tests, since each new one starts a process.
  let page: Awaited<ReturnType<typeof browser.newPage>>;
  beforeAll(async () => {
    browser = await launchChromium();
    page = await browser.newPage({ offline: true });
    // The page shows no PNG, and they take longer to draw than the rest.
    const render = vi.spyOn(Resvg.prototype, "render");
    render.mockReturnValue({ pixels: new Uint8Array(4), width: 1, height: 1 });
    return () => render.mockRestore();
  });
  afterAll(() => browser?.close());

  async function open(run, width = 1280) {
    const folder = scratchFolder();
    await writeReport(run, folder);
    await page.setViewportSize({ width, height: 900 });
    for (const event of ["request", "console", "pageerror"]) page.removeAllListeners(event);
    const url = pathToFileURL(join(folder, "report.html")).href;
    const trouble = [];
    page.on("request", (request) => request.url() !== url && trouble.push(request.url()));
    page.on("console", (message) => trouble.push(message.text()));
    page.on("pageerror", (error) => trouble.push(error.message));
    await page.goto(url);
    return { page, trouble };
  }

  test("opens with its charts, sets the charts side by side, and asks for nothing", async () => {
    const { page, trouble } = await open(runOf(paperExperiment()));
    expect(await page.locator("h2").allTextContents()).toEqual(["trial: One pattern"]);
    expect(await page.locator("figcaption").allTextContents()).toEqual([
      "Published",
      "Measured",
      "Published",
      "Measured",
    ]);
    const [left, right] = await Promise.all([0, 1].map((at) => page.locator("figure").nth(at).boundingBox()));
    expect(right.y).toBe(left.y);
    expect(left.y).toBeLessThan(300);
    expect(await page.locator("footer").textContent()).toMatch(
      /Test CPU.*matchbench experiment trial --seed 1/s,
    );
    expect(trouble).toEqual([]);
  });

  test("shows a tooltip, and hides an engine in all the charts", async () => {
    const { page } = await open(runOf(paperExperiment()));
    const markers = (engine) => page.locator(`.mark-symbol > [aria-label^="${engine}\\a "]:visible`);
    await markers("sbi").last().hover();
    expect(await page.locator("#tip").innerText()).toMatch(
      /^sbi\nm = 16\nScan time \(ms\): 33\.3\n95% interval/,
    );
    await page.getByRole("checkbox", { name: "sbi" }).uncheck();
    expect([await markers("sbi").count(), await markers("kmp").count()]).toEqual([0, 12]);
    expect(await page.locator(".mark-line > .hidden").count()).toBe(4);
    await page.getByRole("checkbox", { name: "sbi" }).check();
    expect(await markers("sbi").count()).toBe(12);
  });

  test("keeps hostile names as text, with the answer first, on a phone", async () => {
    const { page, trouble } = await open(hostileRun(), 360);
    expect(await page.locator("h2 + p").textContent()).toMatch(/^Use <script>/);
    expect(await page.locator("script").count()).toBe(1);
    expect(await page.locator("label").allTextContents()).toEqual(HOSTILE_NAMES.map(plain));
    const drawn = await page.locator("figure text").allTextContents();
    for (const name of HOSTILE_NAMES) expect(drawn.join("")).toContain(plain(name));
    for (const box of await page.getByRole("checkbox").all()) await box.uncheck();
    expect(await page.locator(".mark-symbol > :not(.hidden, .faded)").count()).toBe(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(trouble).toEqual([]);
  });

  test.each([1366, 390])(
    "nothing has to be scrolled to sideways at %i pixels, and a chart and the contents come first and unfold the rest",
    async (width) => {
      const wide = experimentOf({
        spec: { id: "wide" },
        engines: [..."abcdef"],
        corpus: ["x", "y", "z"],
        r: [1, 1000],
      });
      const { page } = await open(runOf([paperExperiment(), wide]), width);
      const chapters = page.locator(".chapter figure:visible");
      expect(await chapters.count()).toBe(0);
      for (const link of await page.locator("nav a").all()) await link.click();
      await expect.poll(() => chapters.count()).toBe(5);
      const overflowing = await page.evaluate(
        () =>
          [...document.querySelectorAll("html, .scroll, figure")].filter(
            (each) => each.scrollWidth > each.clientWidth + 1,
          ).length,
      );
      expect(overflowing).toBe(0);
      expect(await page.locator("main > :first-child").innerText()).toMatch(
        /Measured.*Author, "Title".*Not reproduced: SBI is twice/s,
      );
    },
  );

  test("clips and overlaps no label, with long names and many engines", async () => {
    const names = (count) =>
      Array.from({ length: count }, (_, at) => `./${"Wide/".repeat(at % 5 === 0 ? 20 : 1)}${at}.ts`);
    const corpus = ["a-long-name-".repeat(9), "b"];
    const experiments = [
      experimentOf({ spec: { id: "dots" }, engines: names(40), corpus, m: [8] }),
      experimentOf({
        spec: { id: "lines" },
        engines: names(12),
        corpus,
        r: [1, 2, 10, 640, 1000, 2000, 1e6],
      }),
      paperExperiment(),
    ];
    const { page } = await open(runOf(experiments));
    const { count, faults } = await page.evaluate(() => {
      for (const details of document.querySelectorAll("details")) details.open = true;
      const faults = [];
      const texts = [...document.querySelectorAll("figure text:not([opacity='0'])")];
      const boxes = texts.map((text) => text.getBoundingClientRect());
      boxes.forEach((a, at) => {
        const frame = texts[at].closest("svg").getBoundingClientRect();
        const inside =
          a.left >= frame.left && a.right <= frame.right && a.top >= frame.top && a.bottom <= frame.bottom;
        const meets = (b) =>
          a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
        if (!inside || boxes.slice(at + 1).some(meets)) faults.push(texts[at].textContent);
      });
      return { count: texts.length, faults };
    });
    expect(count).toBeGreaterThan(150);
    expect(faults).toEqual([]);
  });
});
