import { expect, test } from "vitest";
import { bitsOf, parseBits } from "../core/bit-string.js";
import { latin1, suiteCases } from "./cases.js";
import { disjointTallies, expectedTallies } from "./checker.js";
import { disjointAmong, naiveMatches } from "./naive.js";
import { tallyOf } from "./tally.js";

test.each(["byte", "bit"])("the checker agrees with the naive search on %ss", (unit) => {
  const pack = (symbols) => (unit === "bit" ? parseBits(symbols.join("")) : bitsOf(symbols));
  for (const { name, text, patterns } of suiteCases(unit, 2, 200)) {
    const sets = [patterns, patterns.slice(-1)];
    const matches = sets.map((set) => naiveMatches(text, set));
    const expected = matches.map((each) => tallyOf(each, unit));
    expect(
      expectedTallies(
        pack(text),
        sets.map((set) => set.map(pack)),
        unit,
      ),
      name,
    ).toEqual(expected);
    const [{ count }] = disjointTallies(pack(text), [patterns.map(pack)], unit);
    expect(count, name).toBe(disjointAmong(matches[0], patterns).length);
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

test("an engine that skips overlaps takes the leftmost match, and the first pattern at a tie", () => {
  const countOf = (...patterns) =>
    disjointTallies(bitsOf(latin1("ababababa")), [patterns.map(latin1).map(bitsOf)], "byte")[0].count;
  expect([countOf("aba", "ab", "bb"), countOf("ab", "aba")]).toEqual([2, 4]);
});

const numbered = (count, spell) => Array.from({ length: count }, (_, i) => spell(String(i).padStart(4, "0")));
const [PREFIX, SUFFIX] = ["p".repeat(70), "s".repeat(70)];

test.each([
  ["share a prefix", numbered(300, (i) => PREFIX + i)],
  ["share a suffix", numbered(300, (i) => i + SUFFIX)],
  ["share both", numbered(300, (i) => PREFIX + i + SUFFIX)],
  ["are runs of one letter", ["p".repeat(69), `${"p".repeat(900)}q`]],
])("the checker reads each byte a few times when the patterns %s", (_, words) => {
  const patterns = words.map(latin1);
  const letters = `${numbered(400, (i) => PREFIX + i + SUFFIX).join("")}${"p".repeat(20_000)}`;
  const text = latin1(letters);
  let reads = 0;
  const watched = new Proxy(text, {
    get(target, key) {
      if (key !== "length") reads++;
      return target[key];
    },
  });
  const [tally] = expectedTallies(
    { bytes: watched, bitLength: 8 * text.length },
    [patterns.map(bitsOf)],
    "byte",
  );
  // The naive search takes seconds on these.
  const matches = words.flatMap((word, pattern) =>
    [...letters.matchAll(new RegExp(`(?=${word})`, "g"))].map(({ index }) => ({ start: index, pattern })),
  );
  expect(tally).toEqual(tallyOf(matches, "byte"));
  expect(reads / text.length).toBeLessThan(16);
});
