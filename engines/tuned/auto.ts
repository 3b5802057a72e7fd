/**
 * Our own engine. It splits the set into groups by length, and gives each the filter that is cheapest on a sample
 * of the text. README.md beside this file says how the parts fit.
 *
 * Verification has a budget, and a stretch of text that exhausts it is read by an Aho-Corasick automaton,
 * so the time is O(n + matches) on any input.
 */
import type { Hints, Matcher, ParameterValues, SetEngine } from "../core/types.js";
import { bothNibbles, nibbles } from "./filters/nibbles.js";
import { rareBytes } from "./filters/rare-bytes.js";
import { sampling } from "./filters/sampling.js";
import { shiftOr } from "./filters/shift-or.js";
import { shortTable } from "./filters/short.js";
import type { Filters } from "./planning/planner.js";
import { matcherForAnyLength } from "./short-texts.js";

export const AUTO_FILTERS: Filters = {
  modelled: [sampling, rareBytes, nibbles],
  tried: [shortTable, shiftOr, bothNibbles],
};

export const auto: SetEngine = {
  id: "auto",
  unit: "byte",
  takes: "set",
  source: "matchbench's own, from SBI's sampling, MAG's q-grams and SIMD filters",
  readsDirectly: true,
  compile: (patterns: readonly Uint8Array[], _parameters: ParameterValues, hints: Hints): Matcher =>
    matcherForAnyLength(patterns, AUTO_FILTERS, hints),
};
