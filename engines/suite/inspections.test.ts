import { expect, test } from "vitest";
import { resolveEngine } from "../catalog.js";
import { inspectionsPerByte, matchesOf, randomBytes } from "./suite.fixture.js";

const bytes = randomBytes(100_000, "bytes");
const dna = randomBytes(100_000, "dna", "ACGT");
const m = 32;

function meanInspections(id, text) {
  const starts = [1000, 2000, 3000, 4000];
  return (
    starts.reduce((sum, at) => sum + inspectionsPerByte(id, text, [text.slice(at, at + m)]), 0) /
    starts.length
  );
}

// The floor is what the algorithm reads when every window fails at once.
test.each([
  ["brute-force", 1, 1.01],
  ["kmp", 1, 1.01],
  ["karp-rabin", 2, 1.01],
  ["shift-or", 1, 1.001],
  ["bm", 1 / m, 1.1],
  ["horspool", 1 / m, 1.1],
  ["sunday", 2 / (m + 1), 1.1],
  ["bndm", 1 / m, 1.2],
  ["skip-search", 1 / m, 1.6],
  ["hash8", 8 / (m - 7), 1.1],
  ["ebom", 2 / (m - 1), 1.02],
  ["two-way", 0.95, 1.06],
  ["sbndm-q", 4 / (m - 3), 1.01],
  ["sbndm-q:q=6", 6 / (m - 5), 1.01],
  ["qf", 4 / (m - 3), 1.05],
  ["qf:q=3", 3 / (m - 2), 1.05],
  ["bsdm", 4 / (m - 3), 1.15],
  ["wfr", 4 / (m - 3), 1.05],
  ["hash-chain", 4 / (m - 3), 1.05],
  ["dawg-match:form=published", 1 / m, 1.4],
  ["multi-bdm:form=published", 1 / m, 1.2],
  ["ao-ac:q=8", 1 / 8, 1.01],
  ["bg-qus:q=4", 8 / (m - 4), 1.02],
  ["sbi", 2 / (m - 1), 1.02],
  ["sbi-packed", 2 / (m - 1), 1.02],
  ["conpair", 2 / (m - 1), 1.03],
  ["sbi-bit", 2 / (m - 2), 1.02],
])("%s reads little more than %f of random bytes", (id, floor, slack) => {
  const ratio = meanInspections(id, bytes) / floor;
  expect(ratio).toBeGreaterThan(0.998);
  expect(ratio).toBeLessThan(slack);
});

test.each(["two-way", "dawg-match", "multi-bdm"])("%s reads periodic text at most twice", (id) => {
  for (const word of ["a", "ab", "abaababaabaab"]) {
    const text = new Uint8Array(Buffer.alloc(20_000, word));
    for (const changed of [-1, 0, 100, 199]) {
      const pattern = text.slice(0, 200);
      pattern[changed] ^= 3;
      expect(inspectionsPerByte(id, text, [pattern])).toBeLessThanOrEqual(2);
    }
  }
});

test.each(["sbndm-q", "qf", "bsdm", "wfr", "hash-chain", "ao-ac", "bg-qus"])(
  "%s is right at every q",
  (id) => {
    const text = randomBytes(3000, "binary", "ab");
    for (let q = 1; q <= 8; q++) {
      for (const length of [q, q + 1, 2 * q + 1, 37]) {
        const patterns = [text.slice(0, length), text.slice(-length)];
        expect(matchesOf(`${id}:q=${q}`, text, patterns)).toEqual(matchesOf("brute-force", text, patterns));
      }
    }
  },
);

test.each(["bndm", "ebom", "multi-bdm:form=published"])("%s reads under a fifth of random DNA", (id) => {
  expect(meanInspections(id, dna)).toBeLessThan(0.2);
});

test.each([
  ["hash8", 8],
  ["ebom", 2],
  ["conpair", 2],
  ["bhm", 8],
  ["bsks", 16],
  ["sbi-bit", 16],
  ...["brute-force", "kmp", "karp-rabin", "bm", "horspool", "sunday", "shift-or", "bndm", "skip-search"].map(
    (id) => [id, 1],
  ),
  ...["sbi", "sbi-packed", "bnaive", "bbm"].map((id) => [id, 1]),
])("%s takes patterns from length %i", (id, shortest) => {
  expect(resolveEngine(id).engine.shortest ?? 1).toBe(shortest);
});
