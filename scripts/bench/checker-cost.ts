/**
 * How the checker's time grows with ten times the text or the patterns, where the patterns share a prefix, a
 * suffix or both, and on a run of one letter. The data is synthetic.
 *
 *   node dist/scripts/bench/checker-cost.js
 */
import { bitsOf } from "../../engines/core/bit-string.js";
import { expectedTallies } from "../../engines/suite/checker.js";

const SHARED = "https://www.example.org/a/long/path/that/all/of/them/have/in/common/and/then/some/more/";
const SHAPES: Readonly<Record<string, (i: number) => string>> = {
  prefix: (i) => `${SHARED}${i}.`,
  suffix: (i) => `.${i}${SHARED}`,
  both: (i) => `${SHARED}${i}${SHARED}`,
  "one letter": (i) => `${"a".repeat(50 + (i % 50))}b${i}`,
};

function milliseconds(shape: (i: number) => string, bytes: number, count: number): number {
  const lines = Array.from({ length: 1000 }, (_, i) => shape(i * 7919)).join("\n");
  const text = bitsOf(Buffer.alloc(bytes, lines));
  const patterns = [shape(0).slice(0, 20), ...Array.from({ length: count }, (_, i) => shape(i))];
  const set = patterns.map((pattern) => bitsOf(Buffer.from(pattern)));
  const begun = performance.now();
  expectedTallies(text, [set], "byte");
  return performance.now() - begun;
}

for (const [name, shape] of Object.entries(SHAPES)) {
  milliseconds(shape, 1e6, 2000);
  const base = milliseconds(shape, 2e6, 2000);
  const [text, patterns] = [milliseconds(shape, 2e7, 2000), milliseconds(shape, 2e6, 20_000)];
  console.log(
    `${name}: ${base.toFixed(0)} ms; ${(text / base).toFixed(1)} times that with ten times the text, ${(patterns / base).toFixed(1)} with ten times the patterns`,
  );
}
