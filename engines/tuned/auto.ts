/**
 * Our own engine. It splits the set into groups by length, and gives each the filter that a cost model
 * expects to be fastest on a sample of the text: rare bytes for one pattern, nibble tables for a few
 * short ones, or one hashed q-gram in every m − q + 1 bytes. docs/auto.md has the details.
 *
 * Verification has a budget, and a stretch of text that exhausts it is read by an Aho-Corasick automaton,
 * so the time is O(n + matches) on any input.
 */
import type { Hints, Matcher, ParameterValues, SetEngine } from "../core/types.js";
import { nibbles } from "./filters/nibbles.js";
import { rareBytes } from "./filters/rare-bytes.js";
import { sampling } from "./filters/sampling.js";
import { TunedMatcher } from "./matcher.js";

export const auto: SetEngine = {
  id: "auto",
  unit: "byte",
  takes: "set",
  source: "matchbench's own, from SBI's sampling, MAG's q-grams and SIMD filters",
  readsDirectly: true,
  compile: (patterns: readonly Uint8Array[], _parameters: ParameterValues, hints: Hints): Matcher =>
    new TunedMatcher(patterns, [sampling, rareBytes, nibbles], hints),
};
