import { expect, test } from "vitest";
import { bitsOf } from "../../../engines/core/bit-string.js";
import { randomBytes } from "../../../engines/suite/suite.fixture.js";
import { patternSets } from "./workload.js";

test("with fixedRest, only a set's first pattern changes with m", () => {
  const spec = { unit: "byte", patterns: { source: "text", maxLength: 16, fixedRest: true } };
  const plan = { experiment: { spec, points: [] }, inputs: new Map() };
  const text = bitsOf(randomBytes(1000, 1));
  const [short, long] = [4, 16].map((m) => patternSets(plan, { corpus: "t", n: 1000, m, r: 3 }, text, 1, 2));
  expect(short[1].map(({ bytes }) => bytes.length)).toEqual([4, 16, 16]);
  expect(short[1].slice(1)).toEqual(long[1].slice(1));
  expect(short[1].slice(1)).not.toEqual(short[0].slice(1));
  expect(new Set(long[1].map(({ bytes }) => bytes.join())).size).toBe(3);
});
