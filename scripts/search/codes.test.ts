import fc from "fast-check";
import { expect, test } from "vitest";
import { BASES } from "../../corpora/patterns/dna.js";
import { resolveEngine } from "../../engines/catalog.js";
import { bitsOf } from "../../engines/core/bit-string.js";
import { buildMatcher } from "../../engines/core/build.js";
import { sortedMatches } from "../../engines/core/collect.js";
import { matcherOfCodes, stretchOf } from "./codes.js";

const encoded = (letters) => bitsOf(new TextEncoder().encode(letters));

test.each([
  ["NNNNNNNNNNNNGATTACAGATNNAC", 1, "GATTACAGAT"],
  ["CCANNNNNNNNNTGG", 1, "CCA"],
  ["CCANNNNNNNNNTGG", 8, "CCANNNNN"],
  ["GTGYCAGN", 1, "GTGYCAG"],
  ["NNNN", 1, "N"],
  ["ACGT".repeat(20), 1, "ACGT".repeat(20)],
])("of %s, an engine that needs %d bases finds %s", (codes, least, stretch) => {
  const { from, to } = stretchOf(encoded(codes).bytes, least);
  expect(codes.slice(from, to)).toBe(stretch);
});

test.each([
  ["aho-corasick", 1, 1],
  ["bnaive", 2, 8],
])("with %s, the sites are those at which every code fits a base", (engine, least, perByte) => {
  const strings = (letters, minLength, maxLength) =>
    fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength, size: "max" });
  const sets = fc.array(strings("AACCGTRYSWKMBDHVNNNN", 1, 6), { minLength: 1, maxLength: 3 });
  const property = fc.property(sets, strings("AAACCCGTNR\n", 0, 60), (patterns, text) => {
    const expressions = patterns.map(
      (codes) => new RegExp(`^${codes.replace(/./g, (code) => `[${BASES[code.charCodeAt(0)]}]`)}`),
    );
    const expected = [...text].flatMap((_, at) =>
      expressions.flatMap((each, pattern) =>
        each.test(text.slice(at)) ? { start: at * perByte, pattern } : [],
      ),
    );
    const matcher = matcherOfCodes(patterns.map(encoded), least, perByte, (exact) =>
      buildMatcher(resolveEngine(engine), exact),
    );
    expect(sortedMatches(matcher, encoded(text))).toEqual(expected);
  });
  fc.assert(property, { seed: 7, numRuns: 150 });
});
