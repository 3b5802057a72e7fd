import { expect, test } from "vitest";
import { example, walked } from "./explain.fixture.js";
import { walksText } from "./terminal.js";

const shown = (name, given, width = 120) =>
  walksText(given, "byte", [walked(name, given)], { width, styled: false });

test("each alignment is a row under the text", () => {
  expect(shown("horspool", example("xx abcx", ["abc"]))).toContain(
    [
      "reads  xx␣abcx",
      "    1  abc○○    ␣ is not in the pattern: 3 starts ruled out.",
      "         ≠",
      "    4  ×××abc   c, a and b agree: 1 other start ruled out. That proves a match at 3. It reports a match at 3.",
      "          ===",
      "  end  ×××●×",
    ].join("\n"),
  );
});

test("a set has a line for each pattern that is still possible", () => {
  expect(shown("aho-corasick", example("hex", ["he", "she"]))).toMatch(
    /2 {2}he .*\n {7}==.*\n {7}she.*\n {7}≠\n/,
  );
});

test.each(["bm", "ac-bm", "mag", "bhm"])(
  "a long text keeps within the screen, and each row in view, for %s",
  (name) => {
    const given = example(`${"the quick brown fox ".repeat(6)}jumps`, ["brown"]);
    const lines = shown(name, given, 80).split("\n");
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(80);
    const pattern = name === "bhm" ? "0110001001110010" : "brown";
    const rows = lines.filter((line) => /^ +\d+ {2}\S/.test(line) && !/^ +\d+ {2}[×●○]+( |$)/.test(line));
    expect(rows.length).toBeGreaterThan(10);
    expect(rows.filter((row) => !row.includes(pattern))).toEqual([]);
  },
);
