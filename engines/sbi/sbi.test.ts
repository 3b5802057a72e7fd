import { describe, expect, test } from "vitest";
import { InputError } from "../core/errors.js";
import { latin1 } from "../suite/cases.js";
import {
  compiled,
  expectSuiteToPass,
  inspectionsPerByte,
  matchesOf,
  randomBytes,
  readsOf,
} from "../suite/suite.fixture.js";
import { chooseShape, indexAt } from "./sbi-index.js";

describe("the index", () => {
  test("the paper's example: n = 2^28, m = 32 and ρ = 1/128 give i = 16, I = 2, J = 31", () => {
    const matcher = compiled("sbi:rho=0.0078125", [randomBytes(32, 1)], { textLength: 2 ** 28 });
    expect([matcher.parameters, matcher.facts]).toEqual([{ i: 16 }, { I: 2, J: 31 }]);
  });

  test('the paper\'s example: "pattern" has J = 6', () => {
    expect(compiled("sbi", [latin1("pattern")]).facts).toEqual({ I: 2, J: 6 });
  });

  test.each([
    [1999, 16],
    [2000, 17],
    [5999, 17],
    [6000, 18],
    [9999, 18],
    [10_000, 19],
    [29_999, 19],
    [30_000, 20],
  ])("the ladder gives %i patterns with J = 10 an index of %i bits", (r, i) => {
    expect(chooseShape("byte", 11, r).i).toBe(i);
  });

  test("17 bits take three bytes, where section 3.1's (i + 1)/8 gives two", () => {
    expect(chooseShape("byte", 8, 1, { i: 17 })).toMatchObject({ i: 17, I: 3, J: 6 });
  });

  test("i is lowered until I ≤ m/2, or to one byte", () => {
    const lengths = [1, 2, 3, 4, 5, 6];
    expect(lengths.map((m) => chooseShape("byte", m, 1).i)).toEqual([8, 8, 8, 16, 16, 16]);
    expect(lengths.map((m) => chooseShape("byte", m, 1, { i: 20 }).i)).toEqual([8, 8, 8, 16, 16, 20]);
  });

  test("ρ never gives fewer entries than there are indices", () => {
    expect(chooseShape("byte", 32, 100, { rho: 0.001 }, { textLength: 1000 }).i).toBe(12);
  });

  test("the bit variant jumps m − I, and takes 8J indices", () => {
    expect(chooseShape("bit", 12, 1)).toEqual({ i: 16, I: 2, J: 10, offsets: 80 });
  });

  test("an index keeps the low bits of its last byte", () => {
    expect(indexAt({ i: 12, I: 2 }, Uint8Array.of(0x12, 0x34), 0)).toBe(0x412);
  });

  test("ρ is refused beside i, and without the text's length", () => {
    expect(() => compiled("sbi:i=8:rho=0.5", [latin1("abcd")], { textLength: 9 })).toThrow(InputError);
    expect(() => compiled("sbi:rho=0.5", [latin1("abcd")])).toThrow(/Give i instead/);
  });
});

test.each([
  "sbi:i=3",
  "sbi:i=13",
  "sbi:i=17",
  "sbi:rho=0.5",
  "sbi-packed:i=3",
  "sbi-packed:i=24",
  "sbi-bit:i=7",
  "sbi-bit:i=17",
])("%s passes the shared suite", (name) => expectSuiteToPass(name, { randomCount: 20 }));

describe.each(["sbi", "sbi-packed"])("%s", (id) => {
  test("takes each sample once, however many hit", () => {
    const text = randomBytes(10_000, 2, "ab");
    for (const m of [4, 8, 13, 40]) {
      expect(readsOf(id, text, [text.slice(0, m)]).pairReads).toBe(Math.ceil((text.length - 1) / (m - 1)));
    }
  });

  test("compares the whole of a longer pattern, unlike SM2", () => {
    expect(matchesOf(id, latin1("a long patter."), ["long", "long pattern"].map(latin1))).toEqual([
      { start: 2, pattern: 0 },
    ]);
  });

  test("verifies few samples for a thousand patterns", () => {
    const patterns = Array.from({ length: 1000 }, (_, k) => randomBytes(16, k));
    // A sample of 2 bytes every 15, and a word for each of 15,000 nodes among 65,536 lists.
    expect(inspectionsPerByte(id, randomBytes(100_000, "text"), patterns)).toBeCloseTo(
      (2 + (4 * 15_000) / 65_536) / 15,
      2,
    );
  });

  test("reads nm bytes for a^m in a^n", () => {
    expect(readsOf(id, new Uint8Array(1000), [new Uint8Array(40)]).bytesRead).toBeGreaterThan(40 * 961);
  });
});

test("the packed V has no term in 2^i", () => {
  const patterns = [randomBytes(32, 3)];
  expect(compiled("sbi:i=20", patterns).tableBytes).toBeGreaterThan(4 * 2 ** 20);
  expect(compiled("sbi-packed:i=20", patterns).tableBytes).toBe(8 * 30 + 4);
});

test("the packed variant counts the probes of its last scan", () => {
  // Seven indices and the one that closes them take three probes, at each of 100 samples.
  const matcher = compiled("sbi-packed", [randomBytes(8, 3)]);
  for (const length of [7000, 700]) matcher.scan(new DataView(new ArrayBuffer(length)), () => {});
  expect(matcher.facts.probesPerByte).toBe(300 / 700);
});
