import { expect, test } from "vitest";
import { latin1 } from "../suite/cases.js";
import { letterCounts, packBins, packMap, rankMap } from "./alphabet-maps.js";

const counts = letterCounts(latin1("eeeeeeetttttaaaaoon"));
const codes = (map) => Array.from(latin1("etaonz"), (byte) => map[byte]);

test("ranks follow frequency, and rare or unseen letters share the last code", () => {
  expect(codes(rankMap(counts, 3))).toEqual([0, 1, 2, 2, 2, 2]);
  expect(codes(rankMap(counts, 8))).toEqual([0, 1, 2, 3, 4, 7]);
});

test("packing evens the codes out, and unseen letters take the lightest", () => {
  const [e, t, a, o, n, z] = codes(packMap(counts, 3));
  expect(new Set([e, t, a]).size).toBe(3);
  expect([o, n]).toEqual([a, t]);
  expect(z).not.toBe(e);
});

test("no two bins differ by more than the heaviest item", () => {
  const weights = Int32Array.from({ length: 1000 }, (_, i) => 1 + ((i * 37) % 20));
  const loads = new Array(23).fill(0);
  for (const [item, bin] of packBins(weights, 23).entries()) loads[bin] += weights[item];
  expect(Math.max(...loads) - Math.min(...loads)).toBeLessThanOrEqual(20);
});
