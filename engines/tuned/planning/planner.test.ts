import { afterEach, expect, test, vi } from "vitest";
import { viewOf } from "../../core/view.js";
import { latin1 } from "../../suite/cases.js";
import { compiled } from "../../suite/suite.fixture.js";
import { TableBuilder } from "../scanning/table-builder.js";
import { cutFrom, expectRight, longText, watchFallback } from "../tuned.fixture.js";

afterEach(() => vi.restoreAllMocks());

const text = longText(100_000, "plan", 26, 97);

test("one short pattern does not ruin the stride of the rest", () => {
  const { parameters } = compiled("auto", [...cutFrom(text, 500, 40), latin1("qz")], { sample: text });
  expect(parameters.method).toMatch(/^m>=2 rare-bytes k=2 \+ m>=40 sampling q=\d stride=3\d/);
});

test.each([
  ["takes mixed lengths in one pass", cutFrom(text, 2000, 4, 15), /^shift-or q=\d stride=\d/],
  ["skips bytes for a few long patterns", cutFrom(text, 5, 11, 50), /^nibbles .* stride=[24]$/],
  [
    "tells another script by both nibbles",
    cutFrom(longText(9999, "other", 26, 193), 2000, 2, 15),
    /^nibbles k=1 both stride=2$/,
  ],
  [
    "looks for an ending that all share",
    cutFrom(text, 2000, 4, 15).map((name) => Uint8Array.of(...name, ...latin1(".org"))),
    /^rare-bytes/,
  ],
  [
    "looks for a start that all share",
    cutFrom(text, 2000, 6, 16).map((name) => Uint8Array.of(...latin1("X-"), ...name)),
    /^rare-bytes/,
  ],
])("the plan %s", (_, patterns, method) => {
  const matcher = compiled("auto", patterns, { sample: text });
  expect(matcher.parameters.method).toMatch(method);
  const planted = new Uint8Array(Buffer.concat([text, ...patterns.slice(0, 300)]));
  expectRight(matcher, planted, patterns);
});

test("a plan indexes the rare end of patterns that share a common beginning", () => {
  const lines = cutFrom(text, 6000, 24).map((tail) =>
    Uint8Array.of(...latin1("https://example.org/some/folder/"), ...tail),
  );
  const log = new Uint8Array(Buffer.concat(lines));
  const patterns = lines.filter((_, i) => i % 3 === 0);
  const fallback = watchFallback();
  expectRight(compiled("auto", patterns, { sample: log }), log, patterns);
  expect(fallback()).toBe(0);
});

test("long patterns get rows of wide grams where every narrow gram is common", () => {
  const words = cutFrom(text, 40, 6);
  const prose = new Uint8Array(Buffer.concat(Array.from(longText(30_000, "order", 40), (i) => words[i])));
  const rule = new Uint8Array(24).fill(45);
  for (let at = 0; at < prose.length - 24; at += 100) prose.set(rule, at);
  const { parameters } = compiled("auto", cutFrom(prose, 1000, 64), { sample: prose });
  expect(parameters.method).toMatch(/^sampling q=16 .* rows$/);
});

test("a plan picks the bytes that are rare in the sample", () => {
  const fallback = watchFallback();
  expect(compiled("simd", [latin1("aaaaaaabaaaaaaa")]).count(viewOf(new Uint8Array(2 ** 18).fill(97)))).toBe(
    0,
  );
  expect(fallback()).toBe(0);
});

const mixed = cutFrom(text, 40, 4, 40);

test("a longer text gets more trials", () => {
  const { mock } = vi.spyOn(TableBuilder.prototype, "draft");
  const [few, more, most] = [2e4, 1e6, 1e9].map((textLength) => {
    const before = mock.calls.length;
    compiled("auto", mixed, { sample: text, textLength });
    return mock.calls.length - before;
  });
  expect([few <= 1, more > few, most > more]).toEqual([true, true, true]);
});

test("without hints the plans get better as the scanned bytes grow, and then stay", () => {
  const { mock } = vi.spyOn(TableBuilder.prototype, "finish");
  const matcher = compiled("auto", mixed);
  expect(matcher.parameters).toEqual({});
  const planned = [];
  for (let scan = 1; scan <= 700; scan++) {
    matcher.count(viewOf(text));
    if (mock.calls.length > planned.length) planned.push(scan);
  }
  expect(planned.slice(0, 3)).toEqual([1, 9, 73]);
  expect(planned.length).toBeLessThanOrEqual(4);
  expect(matcher.parameters).toEqual(compiled("auto", mixed, { sample: text }).parameters);
});

test("with the text's length, all planning is done when building", () => {
  const matcher = compiled("auto", mixed, { sample: text, textLength: text.length });
  const finish = vi.spyOn(TableBuilder.prototype, "finish");
  for (let scan = 0; scan < 20; scan++) matcher.count(viewOf(text));
  expect(finish).not.toHaveBeenCalled();
});

test("a plan is made again when the first text was unlike the rest, unless the sample was given", () => {
  const patterns = cutFrom(text, 300, 12);
  const zeros = new Uint8Array(50_000);
  const matchers = [{}, { sample: zeros }].map((hints) =>
    compiled("auto", patterns, { textLength: 1e9, ...hints }),
  );
  for (const matcher of matchers)
    for (const each of [zeros, ...Array(20).fill(text)]) matcher.count(viewOf(each));
  const [free, told] = matchers.map(({ parameters }) => parameters);
  expect([free, told]).toEqual(
    [text, zeros].map((sample) => compiled("auto", patterns, { sample }).parameters),
  );
  expect(told).not.toEqual(free);
});
