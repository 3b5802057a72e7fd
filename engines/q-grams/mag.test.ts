import { expect, test } from "vitest";
import { UnsupportedError } from "../core/errors.js";
import { compiled, expectSuiteToPass, inspectionsPerByte, randomBytes } from "../suite/suite.fixture.js";
import { randomWords } from "../suite/words.fixture.js";

const MAPS = ["rank", "pack", "hash", "low-bits", "dna"];
const dna = randomBytes(100_000, "text", "ACGT");
const primers = randomWords(200, 40, "primers", "ACGT");

test.each(MAPS)("map=%s passes the shared suite", (map) =>
  expectSuiteToPass(`mag:map=${map}`, { randomCount: 20 }),
);

test.each([
  "mag:q=2:k=2:U=4:sigma=5:map=rank",
  "mag:q=3:k=4:U=7:sigma=3:map=hash",
  "mag:q=16:k=1:U=32",
  "mag:q=7:U=1:sigma=4:map=low-bits",
  "mag:q=6:k=3:map=dna",
  "smag:q=4:k=3:U=5:sigma=6",
  "faoso:k=1:U=1",
  "faoso:k=3:U=6",
  "faoso:k=31",
])("%s passes the shared suite", (name) => expectSuiteToPass(name, { randomCount: 20, mayRefuse: true }));

test.each(MAPS.with(3, "low-bits:sigma=8"))(
  "with map=%s it reads one q-gram in k, and little else",
  (map) => {
    const reads = inspectionsPerByte(`mag:q=8:k=2:map=${map}`, dna, primers);
    expect(reads).toBeGreaterThan(0.499);
    expect(reads).toBeLessThan(0.52);
  },
);

test("smag reads the whole text whatever k is", () => {
  expect(inspectionsPerByte("smag:q=8:k=2", dna, primers)).toBeCloseTo(1, 1);
});

test.each([1, 2, 4, 8])("faoso reads one byte in k = %i", (k) => {
  const reads = inspectionsPerByte(`faoso:k=${k}:U=2`, randomBytes(50_000, "bytes"), [
    randomBytes(32, "one"),
  ]);
  expect(reads).toBeCloseTo(1 / k, 2);
});

test("faoso chooses a shorter stride on a smaller alphabet", () => {
  const strideOn = (letters) => compiled("faoso", [randomBytes(32, "one", letters)]).parameters.k;
  expect(strideOn("01")).toBeLessThan(strideOn("ACGT"));
  expect(strideOn("ACGT")).toBeLessThan(strideOn(undefined));
});

test.each(MAPS)("the parameters that map=%s records build the same matcher again", (map) => {
  const chosen = compiled(`mag:map=${map}`, primers);
  expect(Object.keys(chosen.parameters)).toEqual(["q", "k", "U", "sigma", "map"]);
  const name = ["mag", ...Object.entries(chosen.parameters).map((pair) => pair.join("="))].join(":");
  const again = compiled(name, primers);
  expect([again.parameters, again.tableBytes]).toEqual([chosen.parameters, chosen.tableBytes]);
});

test("the choice is made from the patterns, never from the text", () => {
  const hinted = compiled("mag", primers, { textLength: 1e9, sample: new Uint8Array(1000) });
  expect(hinted.parameters).toEqual(compiled("mag", primers).parameters);
});

test.each([
  ["mag:q=8:k=5", /at least kq \+ q − 1 bytes; the shortest has 40/],
  ["mag:k=5:U=7", /k·U ≤ 32/],
  ["mag:map=dna:sigma=5", /sigma = 4/],
  ["mag:map=low-bits:sigma=6", /power of 2/],
  ["mag:map=rank:q=8:sigma=20", /at most 2\^26 masks/],
  ["faoso:k=20:U=2", /k·U ≤ 32/],
])("%s is refused with the reason", (name, reason) => {
  expect(() => compiled(name, primers)).toThrow(UnsupportedError);
  expect(() => compiled(name, primers)).toThrow(reason);
});
