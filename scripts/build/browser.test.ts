import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { chromiumPath, launchChromium } from "../../experiments/report/browser.fixture.js";

const built = new URL("../../dist/engines/", import.meta.url);

const PAGE = `<script type="module">
  import { allocateText, count, createMatcher, findAll } from "./index.js";
  const text = "ab".repeat(200000) + "needle";
  const inPlace = allocateText(text.length);
  inPlace.set(new TextEncoder().encode(text));
  let refusal;
  try { count("index-of", text, ["a"]); } catch (error) { refusal = error.name; }
  window.result = {
    isolated: crossOriginIsolated,
    simd: findAll("simd", text, ["needle"]),
    auto: [text, inPlace].map((each) => createMatcher(["abab", "needle", "b"]).count(each)),
    sbi: count("sbi", text, ["bneed"]),
    refusal,
  };
</script>`;

test.skipIf(!chromiumPath)("the main export runs in a browser without cross-origin isolation", async () => {
  const server = createServer(async ({ url }, response) => {
    if (url === "/") return response.setHeader("content-type", "text/html").end(PAGE);
    const source = await readFile(new URL(`.${url}`, built)).catch(() => "");
    return response.setHeader("content-type", "text/javascript").end(source);
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  expect(errors).toEqual([]);
  expect(await page.evaluate("window.result")).toEqual({
    isolated: false,
    simd: [{ start: 400000, pattern: 0 }],
    auto: [400000, 400000],
    sbi: 1,
    refusal: "UnsupportedError",
  });
});
