import { expect, test } from "vitest";
import { bitsOf } from "./bit-string.js";
import { buildMatcher } from "./build.js";
import { sortedMatches } from "./collect.js";
import { UnsupportedError } from "./errors.js";

/** An engine for patterns of one byte, which says that each has tables of 16 MiB with its overhead. */
function build(count, whenFull) {
  const compiled = [];
  const compile = ([byte]) => {
    compiled.push(byte);
    return {
      tableBytes: 2 ** 24 - 2 ** 10,
      scan: (text, onMatch) => text.getUint8(0) === byte && onMatch(0, 0),
    };
  };
  const patterns = Array.from({ length: count }, (_, byte) => bitsOf(Uint8Array.of(byte)));
  const engine = { id: "large", unit: "byte", takes: "one", compile };
  const matcher = buildMatcher({ engine, parameters: {} }, patterns, {}, whenFull);
  compiled.length = 0;
  return { patterns, compiled, find: (byte) => sortedMatches(matcher, bitsOf(Uint8Array.of(byte))) };
}

test("tables past 64 MiB are built in each scan, from patterns of its own", () => {
  const { patterns, compiled, find } = build(6);
  patterns[5].bytes.fill(9);
  expect([find(3), find(5)]).toEqual([[{ start: 0, pattern: 3 }], [{ start: 0, pattern: 5 }]]);
  expect(compiled).toEqual([4, 5, 4, 5]);
});

test("a timed scan builds nothing, and tables past 1 GiB are refused by the engine's name", () => {
  const { compiled, find } = build(64, "refuse");
  expect([find(63), compiled]).toEqual([[{ start: 0, pattern: 63 }], []]);
  expect(() => build(65, "refuse")).toThrow(UnsupportedError);
  expect(() => build(65, "refuse")).toThrow(/^large .* first 64 of 65/);
});
