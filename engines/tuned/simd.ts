/**
 * SIMD search for one pattern: compare 64 positions a step with the pattern's rarest bytes, and verify
 * where they all agree. A sample of the text says which bytes are rare and how many are needed: two for
 * most texts, up to six for DNA.
 *
 * It reads every byte, so long patterns gain nothing over short ones. Verification has a budget, and a
 * stretch of text that exhausts it is read by the pattern's automaton, so the time is O(n) on any input.
 *
 * Source: the filter generalises that of Muła, "SIMD-friendly algorithms for substring searching", which
 * compares the first and the last byte.
 */
import type { Hints, Matcher, ParameterValues, SingleEngine } from "../core/types.js";
import { rareBytes } from "./filters/rare-bytes.js";
import { TunedMatcher } from "./matcher.js";

export const simd: SingleEngine = {
  id: "simd",
  unit: "byte",
  takes: "one",
  source: 'After Muła, "SIMD-friendly algorithms for substring searching"',
  readsDirectly: true,
  compile: (pattern: Uint8Array, _parameters: ParameterValues, hints: Hints): Matcher =>
    new TunedMatcher([pattern], { proposers: [rareBytes] }, hints),
};
