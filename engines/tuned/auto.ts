/**
 * Our own engine. It splits the set into groups by length, and gives each the filter that is cheapest on a sample
 * of the text. README.md beside this file says how the parts fit.
 *
 * Verification has a budget, and a stretch of text that exhausts it is read by an Aho-Corasick automaton,
 * so the time is O(n + matches) on any input.
 */
import type { FoldingEngine } from "../core/folding.js";
import type { Hints, Matcher, ParameterValues } from "../core/types.js";
import type { Proposer } from "./filters/filter.js";
import { bothNibbles, nibbles } from "./filters/nibbles.js";
import { rareBytes } from "./filters/rare-bytes.js";
import { sampling, samplingRareRows } from "./filters/sampling.js";
import { shiftOr } from "./filters/shift-or.js";
import { shortTable } from "./filters/short.js";
import { matcherForAnyLength } from "./short-texts.js";

/** A filter that might be cheap comes early, since its cost spares the others their trials. */
export const PROPOSERS: readonly Proposer[] = [
  shortTable,
  rareBytes,
  nibbles,
  sampling,
  samplingRareRows,
  bothNibbles,
  shiftOr,
];

export const auto: FoldingEngine = {
  id: "auto",
  unit: "byte",
  takes: "set",
  source: "matchbench's own, from SBI's sampling, MAG's q-grams and SIMD filters",
  readsDirectly: true,
  compile: (patterns: readonly Uint8Array[], _parameters: ParameterValues, hints: Hints): Matcher =>
    matcherForAnyLength(patterns, { proposers: PROPOSERS }, hints),
  compileFolding: (patterns: readonly Uint8Array[], hints: Hints): Matcher =>
    matcherForAnyLength(patterns, { proposers: PROPOSERS, ignoresCase: true }, hints),
};
