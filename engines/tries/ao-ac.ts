/**
 * AO-AC, average-optimal Aho-Corasick: split each pattern into the q subpatterns of every q-th byte, and run one
 * automaton of them all on every q-th byte of the text. Each occurrence shows as one of its subpatterns, and is
 * then verified.
 *
 * n/q reads and the verifications, and O(nrm) at worst. Subpatterns must be long enough to be rare, so q grows
 * with the patterns' length and falls with their number. It wins over Aho-Corasick on long patterns.
 *
 * Source: Fredriksson and Grabowski, "Average-Optimal String Matching"; a reconstruction.
 */
import { UnsupportedError } from "../core/errors.js";
import type { Matcher, OnMatch, ParameterValues, SetEngine } from "../core/types.js";
import { Automaton } from "../shared/automaton.js";
import { letterCollision, sampleOf } from "../shared/gram-odds.js";
import { shortestOf } from "../shared/lengths.js";
import { inSlices, SLICE_BYTES } from "../shared/slices.js";
import { matchesAt, packPatterns } from "../shared/verify.js";

const LONGEST_STEP = 256;
/** The share of samples at which some subpattern may end by chance. */
const FALSE_ALARMS = 1 / 64;

export const aoAc: SetEngine = {
  id: "ao-ac",
  unit: "byte",
  takes: "set",
  source: 'Fredriksson and Grabowski, "Average-Optimal String Matching"',
  parameters: { q: { about: "one byte in q is read", min: 1, max: LONGEST_STEP } },
  compile(patterns: readonly Uint8Array[], given: ParameterValues): Matcher {
    const shortest = shortestOf(patterns);
    const q = Number(given.q ?? longestStep(patterns, shortest));
    if (q > shortest)
      throw new UnsupportedError(`q = ${q} needs patterns that long, and one has ${shortest} bytes`);
    const length = Math.floor(shortest / q);
    // Subpattern k·q + j starts at byte j of pattern k.
    const automaton = new Automaton(
      patterns.flatMap((pattern) =>
        Array.from({ length: q }, (_, j) => new Uint8Array(length).map((_, i) => pattern[j + i * q])),
      ),
    );
    const packed = packPatterns(patterns);
    return {
      tableBytes: automaton.tableBytes,
      parameters: { q },
      scan(text: DataView, onMatch: OnMatch): void {
        const n = text.byteLength;
        const count = Math.floor(n / q);
        const samples = new DataView(new ArrayBuffer(Math.min(count, SLICE_BYTES)));
        let first = 0;
        let state = 0;
        const verify: OnMatch = (sample, subpattern) => {
          const k = Math.floor(subpattern / q);
          const start = (first + sample + 1) * q - 1 - (subpattern % q);
          if (matchesAt(packed, k, text, n, start)) onMatch(start, k);
        };
        inSlices(count, (from, to) => {
          first = from;
          gather(text, (from + 1) * q - 1, q, samples, to - from);
          state = automaton.run(samples, 0, to - from, state, verify);
          return to;
        });
      },
    };
  },
};

function gather(text: DataView, from: number, q: number, samples: DataView, count: number): void {
  for (let i = 0, at = from | 0; i < count; i++, at = (at + q) | 0) samples.setUint8(i, text.getUint8(at));
}

function longestStep(patterns: readonly Uint8Array[], shortest: number): number {
  const collision = letterCollision(sampleOf(patterns).bytes);
  let q = Math.min(shortest, LONGEST_STEP);
  while (q > 1 && patterns.length * q * collision ** Math.floor(shortest / q) > FALSE_ALARMS) q--;
  return q;
}
