/**
 * An engine that shifts too little still finds every match, and only reads more. So every engine's reads are held
 * to read-counts.txt, on texts full of candidates and matches. After a change that is meant to alter them,
 * `npx vitest run read-counts -u` rewrites that file, and its diff shows the change.
 */
import { expect, test } from "vitest";
import { engines } from "../catalog.js";
import { latin1 } from "./cases.js";
import { randomBytes, readsOf } from "./suite.fixture.js";

const N = 3000;

/** Pieces of one word, in which long parts of a pattern cut from it recur. */
function pieces(word) {
  const cuts = randomBytes(N, "cuts");
  const parts = Array.from({ length: N / 10 }, (_, i) => [
    ...word.subarray(cuts[2 * i] % 30, 30 + (cuts[2 * i + 1] % 40)),
  ]);
  return Uint8Array.from(parts.flat().slice(0, N));
}

const TEXTS = {
  binary: randomBytes(N, "binary", "ab"),
  dna: randomBytes(N, "dna", "ACGT"),
  pieces: pieces(randomBytes(70, "word", "abcdefghijklmnop")),
  periodic: latin1("abaababaabaab".repeat(N / 13)),
};

const CASES = Object.entries(TEXTS).flatMap(([name, text]) =>
  [9, 36].map((m) => ({
    label: `${name}:${m}`,
    text,
    patterns: [10, 1001, 2002].map((start, k) => text.slice(start, start + m + k)),
  })),
);

const names = engines
  .filter(({ readsDirectly }) => !readsDirectly)
  .flatMap(({ id, parameters }) => (parameters?.form ? [id, `${id}:form=published`] : [id]))
  .sort();

const row = (head, cells) => head.padEnd(28) + cells.map((cell) => String(cell).padStart(12)).join("");

test("every engine reads just as many bytes as it did", async () => {
  const lines = names.map((name) =>
    row(
      name,
      CASES.map(({ text, patterns }) => readsOf(name, text, patterns).bytesRead),
    ),
  );
  const labels = CASES.map(({ label }) => label);
  await expect(`${[row("text:m", labels), ...lines].join("\n")}\n`).toMatchFileSnapshot("read-counts.txt");
});
