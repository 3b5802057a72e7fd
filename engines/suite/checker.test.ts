import { expect, test } from "vitest";
import { bitsOf, parseBits } from "../core/bit-string.js";
import { suiteCases } from "./cases.js";
import { expectedTallies } from "./checker.js";
import { naiveMatches } from "./naive.js";
import { emptyTally, tallyInto } from "./tally.js";

function tallyOf(matches, unit) {
  const tally = emptyTally();
  for (const { start, pattern } of matches) tallyInto(tally, unit)(start, pattern);
  return tally;
}

test.each(["byte", "bit"])("the harness's oracle agrees with the naive one on %ss", (unit) => {
  const pack = (symbols) => (unit === "bit" ? parseBits(symbols.join("")) : bitsOf(symbols));
  for (const { name, text, patterns } of suiteCases(unit, 2, 200)) {
    const sets = [patterns, patterns.slice(-1)];
    const expected = sets.map((set) => tallyOf(naiveMatches(text, set), unit));
    expect(
      expectedTallies(
        pack(text),
        sets.map((set) => set.map(pack)),
        unit,
      ),
      name,
    ).toEqual(expected);
  }
});

test("the checksum ignores order, and sees what a sum of starts would miss", () => {
  const sum = (unit, ...pairs) =>
    tallyOf(
      pairs.map(([start, pattern]) => ({ start, pattern })),
      unit,
    ).checksum;
  expect(sum("byte", [1, 0], [9, 1])).toBe(sum("byte", [9, 1], [1, 0]));
  expect(sum("byte", [1, 0], [9, 0])).not.toBe(sum("byte", [2, 0], [8, 0]));
  expect(sum("byte", [1, 0], [9, 1])).not.toBe(sum("byte", [1, 1], [9, 0]));
  expect(sum("bit", [2 ** 31 + 5, 0])).not.toBe(sum("bit", [(2 ** 31 + 5) | 0, 0]));
  expect(sum("bit", [2 ** 32 + 5, 0])).not.toBe(sum("bit", [5, 0]));
});
