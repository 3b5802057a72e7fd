import { expect, test } from "vitest";
import { randomBytes } from "../suite/suite.fixture.js";
import { randomWords } from "../suite/words.fixture.js";
import { gramOdds, sampleOf } from "./gram-odds.js";

test.each([300, 4000, 100_000])("on random DNA, the odds among %i q-grams are those of chance", (count) => {
  const odds = gramOdds(sampleOf(randomWords(1000, 32, "odds", "ACGT")), 7);
  const chance = 1 - (1 - 4 ** -7) ** count;
  expect(odds(count) / chance).toBeGreaterThan(0.9);
  expect(odds(count) / chance).toBeLessThan(1.25);
});

test("a phrase that patterns share raises the odds, though their letters are uniform", () => {
  const phrase = randomBytes(16, "phrase");
  const patterns = randomWords(1000, 16, "mixed").map((word, i) => (i % 3 === 0 ? phrase : word));
  expect(gramOdds(sampleOf(patterns), 8)(5000)).toBeCloseTo(1 / 3, 1);
});
