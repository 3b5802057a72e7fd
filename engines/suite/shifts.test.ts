import fc from "fast-check";
import { expect, test } from "vitest";
import { weakSuffixShifts } from "../bits/bbm.js";
import { blockShifts } from "../bits/block-shifts.js";
import { CountingView } from "../core/counting-view.js";
import { viewOf } from "../core/view.js";
import { goodSuffixShifts } from "../single/bm.js";
import { gramHash } from "../single/hash8.js";
import { latin1 } from "./cases.js";
import { compiled, readsOf } from "./suite.fixture.js";

// A shift that is too short still finds every match, so tables and windows are held to their definitions.
const binary = fc.uint8Array({ minLength: 1, maxLength: 30, max: 1, size: "max" });
const fourLetters = fc.uint8Array({ minLength: 80, maxLength: 80, max: 3 });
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

/** Notes each byte that lies beyond all that were read before it. Those are the ends of an engine's windows. */
class Frontier extends CountingView {
  ends = [];

  note(at, width) {
    if (at + width > (this.ends.at(-1) ?? 0)) this.ends.push(at + width);
  }
}

// Each rule is the least shift under which some pattern agrees with a part of the window that ends at `end`.
const byLast = (q) => (text, end, patterns) =>
  leastShift(1, (u) => patterns.some((pattern) => agreesWith(pattern, u, text.subarray(end - q, end))));
const byWholeWindow = (text, end, patterns) => byLast(patterns[0].length)(text, end, patterns);
const byBlock = (text, end, patterns) => {
  const block = text.subarray(end - 2, end);
  const isZero = patterns.some((pattern) => agreesWith(pattern, 0, block));
  return isZero ? 1 : Math.min(byLast(2)(text, end, patterns), patterns[0].length - 1);
};

test.each([
  ["horspool", 1, byLast(1)],
  ["set-horspool", 3, byLast(1)],
  ["wu-manber:q=2:bits=16", 3, byBlock],
  ["bndm", 1, byWholeWindow],
  ["sbdm:q=1", 3, byWholeWindow],
  ["bg:q=1:bits=16", 1, byWholeWindow],
])("each window of %s follows from the last by its rule", (name, r, rule) => {
  holds(fourLetters, fc.integer({ min: 3, max: 12 }), (text, m) => {
    const patterns = [10, 30, 50].slice(0, r).map((start) => text.slice(start, start + m));
    const ends = [];
    for (let end = m; end <= text.length; end += rule(text, end, patterns)) ends.push(end);
    const view = new Frontier(text);
    compiled(name, patterns).scan(view, () => {});
    expect(view.ends).toEqual(ends);
  });
});

test("sunday shifts by the byte past the window, whether or not the window began well", () => {
  holds(fourLetters, fc.integer({ min: 1, max: 12 }), (text, m) => {
    const pattern = text.slice(10, 10 + m);
    let reads = 0;
    for (
      let end = m;
      end <= text.length;
      end += leastShift(1, (u) => agreesWith(pattern, u - 1, [text[end]]))
    ) {
      const differing = pattern.findIndex((byte, j) => byte !== text[end - m + j]);
      reads += (differing < 0 ? m : differing + 1) + (end < text.length ? 1 : 0);
    }
    expect(readsOf("sunday", text, [pattern]).bytesRead).toBe(reads);
  });
});
