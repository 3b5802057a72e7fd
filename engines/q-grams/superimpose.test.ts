import { expect, test } from "vitest";
import { viewOf } from "../core/view.js";
import { HashCoder, MappedCoder } from "../shared/coders.js";
import { range } from "../shared/costs.js";
import { latin1 } from "../suite/cases.js";
import { randomWords } from "../suite/words.fixture.js";
import { positionsOf, superimpose } from "./superimpose.js";

/** The classes of the superimposed pattern, over the letters a, b and c. */
function classes(patterns, q) {
  const coder = new MappedCoder(
    q,
    4,
    new Uint8Array(256).fill(3).fill(0, 97, 98).fill(1, 98, 99).fill(2, 99, 100),
  );
  const positions = positionsOf(patterns[0].length, q);
  const masks = superimpose(patterns.map(latin1), coder, positions);
  const grams = range(1, q).reduce((all) => all.flatMap((gram) => [..."abc"].map((c) => gram + c)), [""]);
  return range(0, positions - 1).map((p) =>
    grams.filter((gram) => ((masks[coder.code(viewOf(latin1(gram)), 0)] >> p) & 1) === 0).join(),
  );
}

test("the paper's example: abba and bbac give {a,b}{b}{a,b}{a,c}", () => {
  expect(classes(["abba", "bbac"], 1)).toEqual(["a,b", "b", "a,b", "a,c"]);
});

test("with 2-grams, a class holds both shifts, and only one position fits in 4 bytes", () => {
  expect(classes(["abba", "bbac"], 2)).toEqual(["ab,ba,bb"]);
  expect(classes(["abbac", "bbacc"], 2)).toEqual(["ab,ba,bb", "ac,ba,cc"]);
});

test("hashed q-grams that are packed into σ′ codes keep their classes, and absent ones stay in none", () => {
  const patterns = randomWords(3, 67, "bins");
  const coder = new HashCoder(4, 14);
  const own = superimpose(patterns, coder, 16);
  const packed = superimpose(patterns, coder, 16, 40);
  expect(new Set(own).size).toBeGreaterThan(16);
  expect(new Set(packed).size).toBeLessThanOrEqual(40);
  expect(packed).not.toEqual(own);
  expect(
    own.every((mask, code) => (mask === 0xffff ? packed[code] === mask : (packed[code] & ~mask) === 0)),
  ).toBe(true);
});
