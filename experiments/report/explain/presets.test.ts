import { expect, test } from "vitest";
import { randomBytes, readsOf } from "../../../engines/suite/suite.fixture.js";
import { exampleOf } from "./example.js";
import { walked } from "./explain.fixture.js";
import { PAPERS, PRESETS, WORST_CASES } from "./presets.js";

test("every preset runs on its engines, and each paper's holds a match", () => {
  for (const preset of PRESETS) {
    const [first, second] = preset.engines.map((name) => walked(name, exampleOf(preset)).matches);
    expect(first, preset.title).toBe(second);
    if (PAPERS.includes(preset)) expect(first, preset.title).toBeGreaterThan(0);
  }
});

test.each(WORST_CASES)("$title: random input of that size takes no more reads", (preset) => {
  const { text, set } = exampleOf(preset);
  const reads = (bytes, pattern) => readsOf(preset.engines[0], bytes, [pattern]).bytesRead;
  const others = Array.from({ length: 40 }, (_, seed) =>
    reads(randomBytes(text.bytes.length, seed, "aab"), randomBytes(set[0].bytes.length, -1 - seed, "aab")),
  );
  expect(reads(text.bytes, set[0].bytes)).toBeGreaterThanOrEqual(Math.max(...others));
});
