/** The cells of the benchmark. Patterns depend on the seed and the text alone, and are never picked. */
import { generatePatterns } from "../../corpora/pattern-sets.js";
import { below, type Random, seededRandom, shuffled } from "../../corpora/random.js";
import { bitsOf } from "../../engines/core/bit-string.js";
import { allocateText } from "../../engines/core/text-memory.js";

export const PARTS = ["sets", "short", "single", "periodic"] as const;
export type Part = (typeof PARTS)[number];

export interface Text {
  readonly name: string;
  /** From `allocateText`. */
  readonly bytes: Uint8Array;
  /** Set when the text repeats every this many bytes. */
  readonly period?: number;
  /** Set for prose: its distinct words of 3 to 15 letters. */
  readonly vocabulary?: readonly string[];
}

export type PatternSets = readonly (readonly Uint8Array[])[];

export interface Cell {
  readonly part: Part;
  readonly text: Text;
  /** The patterns' length, or words that describe them. */
  readonly m: number | string;
  readonly r: number;
  /** Each is built and scanned on its own. Small sets are drawn several times, since one draw is luck. */
  readonly sets: PatternSets;
}

const PERIODIC_BYTES = 4_000_000;

export function cellsOf(part: Part, texts: readonly Text[], seed: number): Cell[] {
  const cut = (lengths: number[], counts: number[]): Cell[] =>
    texts.flatMap((text) =>
      counts.flatMap((r) =>
        lengths.map((m) =>
          drawn(part, text, m, r, seed, (random) =>
            generatePatterns(bitsOf(text.bytes), {
              source: "text",
              unit: "byte",
              length: m,
              count: r,
              random,
            }).map(({ bytes }) => bytes),
          ),
        ),
      ),
    );
  if (part === "sets") return cut([8, 16, 32, 64], [10, 1000, 10_000]);
  if (part === "single") return cut([4, 8, 16, 32, 64], [1]);
  if (part === "short") return [...cut([4], [10, 1000]), ...texts.flatMap((text) => wordCells(text, seed))];
  return periodicCells(seed);
}

function drawn(
  part: Part,
  text: Text,
  m: number | string,
  r: number,
  seed: number,
  draw: (random: Random) => Uint8Array[],
): Cell {
  const random = seededRandom("peers", seed, m, r);
  const draws = r === 1 ? 10 : r <= 10 ? 4 : 1;
  return { part, text, m, r, sets: Array.from({ length: draws }, () => draw(random)) };
}

export function textOf(name: string, bytes: Uint8Array): Text {
  const start = Buffer.from(bytes.subarray(0, 2 ** 24)).toString("latin1");
  const words = [...new Set(start.match(/(?<= )[a-z]{3,15}(?= )/g))];
  return { name, bytes, vocabulary: words.length >= 1000 ? words : undefined };
}

/** Distinct words, each as likely as any other. */
function wordCells(text: Text, seed: number): Cell[] {
  const { vocabulary } = text;
  if (vocabulary === undefined) return [];
  return [10, 1000].map((r) =>
    drawn("short", text, "words", r, seed, (random) =>
      shuffled(vocabulary, random)
        .slice(0, r)
        .map((word) => new TextEncoder().encode(word)),
    ),
  );
}

/** Synthetic texts on which a filter passes everywhere, with patterns that match or only nearly do. */
function periodicCells(seed: number): Cell[] {
  const random = seededRandom("peers", seed, "periodic");
  return ["a", "ab", "abaababaabaab"].flatMap((period) => {
    const bytes = allocateText(PERIODIC_BYTES);
    Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).fill(period);
    const text = { name: `(${period})*`, bytes, period: period.length };
    const piece = (m: number): Uint8Array => new Uint8Array(bytes.subarray(0, m));
    const nearMiss = (m: number): Uint8Array => {
      const pattern = piece(m);
      pattern[m / 2 + below(random, m / 2)] ^= "a".charCodeAt(0) ^ "b".charCodeAt(0);
      return pattern;
    };
    const cell = (m: string, patterns: Uint8Array[]): Cell => ({
      part: "periodic",
      text,
      m,
      r: patterns.length,
      sets: [patterns],
    });
    return [
      cell("8, matching", [piece(8)]),
      cell("4 to 32, matching", [4, 8, 16, 32].map(piece)),
      cell("1000, matching", [piece(1000)]),
      cell("1000, one byte off", [nearMiss(1000)]),
      cell(
        "16 to 214, one byte off",
        Array.from({ length: 100 }, (_, i) => nearMiss(16 + 2 * i)),
      ),
    ];
  });
}
