import fc from "fast-check";
import { expect, test } from "vitest";
import { weakSuffixShifts } from "../bits/bbm.js";
import { blockShifts } from "../bits/block-shifts.js";
import { viewOf } from "../core/view.js";
import { goodSuffixShifts } from "../single/bm.js";
import { gramHash } from "../single/hash8.js";
import { latin1 } from "./cases.js";
import { readsOf } from "./suite.fixture.js";

// A shift that is too short still finds every match, so each table is held to its definition.
const binary = fc.uint8Array({ minLength: 1, maxLength: 30, max: 1, size: "max" });
const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 200 });

function leastShift(from, allows) {
  let u = from;
  while (!allows(u)) u++;
  return u;
}

/** Whether the pattern, shifted right by u, agrees with symbols that end where it ended. */
const agreesWith = (pattern, u, symbols) =>
  symbols.every((symbol, j) => (pattern[pattern.length - symbols.length + j - u] ?? symbol) === symbol);

test("good-suffix shifts are the least that their rules allow", () => {
  holds(binary, (pattern) => {
    const m = pattern.length;
    const counts = Array.from({ length: m + 1 }, (_, matched) => matched);
    const weak = (matched, u) => agreesWith(pattern, u, pattern.subarray(m - matched));
    const differs = (at, u) => at - u < 0 || pattern[at - u] !== pattern[at];
    expect([...weakSuffixShifts(pattern)]).toEqual(
      counts.map((matched) => leastShift(1, (u) => weak(matched, u))),
    );
    expect([...goodSuffixShifts(pattern)]).toEqual(
      counts.map((matched) => leastShift(1, (u) => weak(matched, u) && differs(m - 1 - matched, u))),
    );
  });
});

test("block shifts are the least that agree with the block", () => {
  holds(binary, fc.integer({ min: 1, max: 8 }), fc.nat(1), (pattern, b, least) => {
    const expected = Array.from({ length: 2 ** b }, (_, value) => {
      const block = [...value.toString(2).padStart(b, "0")].map(Number);
      return leastShift(least, (u) => agreesWith(pattern, u, block));
    });
    expect([...blockShifts(pattern, b, least)]).toEqual(expected);
  });
});

test("bm takes the good-suffix shift where it is the longer", () => {
  const pattern = latin1(`b${"a".repeat(9)}`);
  expect(readsOf("bm", latin1("a".repeat(1000)), [pattern]).bytesRead).toBe(1000);
});

test("bm takes the bad-character shift where it is the longer", () => {
  // After "a" matches and "x" does not, the good suffix allows 2 and the bad character 6.
  expect(readsOf("bm", latin1("xa".repeat(30).slice(1)), [latin1("defgaca")]).bytesRead).toBe(2 * 9);
});

test("hash8 hashes eight bytes as Σ c[j]·2^(7 − j) mod 256", () => {
  holds(fc.uint8Array({ minLength: 8, maxLength: 8 }), (gram) => {
    expect(gramHash(viewOf(gram), 0)).toBe(gram.reduce((sum, c) => 2 * sum + c) % 256);
  });
});
