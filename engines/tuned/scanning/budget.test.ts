import { expect, test } from "vitest";
import { viewOf } from "../../core/view.js";
import { BLOCK_BYTES } from "../layout.js";
import { PatternSet } from "../pattern-set.js";
import { longText } from "../tuned.fixture.js";
import { Budget } from "./budget.js";
import { Fallback } from "./fallback.js";

/** What the second block may spend for each byte, after a first that left `unspent`. */
function rateAfter(unspent, period, patternBytes = 4000) {
  const text = Buffer.alloc(3 * BLOCK_BYTES, longText(period, "period"));
  const fallback = new Fallback(new PatternSet([longText(patternBytes, "pattern")]));
  fallback.reserve = 0;
  const budget = new Budget(BLOCK_BYTES, fallback, viewOf(text), () => {});
  budget.settle(unspent(budget.available), 0, BLOCK_BYTES);
  return budget.available / BLOCK_BYTES;
}

test("a block that spent much earns less if the text ahead is repetitive, where the automaton is quick", () => {
  const all = () => 0;
  expect([2, 500, 5000, 3 * BLOCK_BYTES].map((period) => rateAfter(all, period))).toEqual([0.75, 0.75, 4, 4]);
});

test("a block that spent little keeps the high rate, which a small set never has", () => {
  const none = (available) => available;
  expect(rateAfter(none, 2)).toBeGreaterThan(4);
  expect(rateAfter(none, 3 * BLOCK_BYTES, 100)).toBeLessThan(1);
});
