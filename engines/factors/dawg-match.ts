/**
 * DAWG-MATCH: read each window backward in the set's suffix automaton while it is a factor. An Aho-Corasick
 * automaton then reads that factor forward, and goes on past the window until it allows a shift of half the
 * shortest pattern.
 *
 * At most 2n reads on any text, and about n·log(rℓ)/ℓ on average, for a shortest pattern of ℓ bytes. It reads each
 * window's tail twice, so it trails MultiBDM.
 *
 * Source: Crochemore, Czumaj, Gąsieniec, Lecroq, Plandowski and Rytter, "Fast Practical Multi-Pattern Matching"; a
 * reconstruction.
 */
import type { Matcher, ParameterValues, SetEngine } from "../core/types.js";
import { BackAndForth } from "./back-and-forth.js";
import { BackwardReader } from "./backward-reader.js";
import { openingParameters } from "./opening.js";
import { buildSuffixAutomaton } from "./suffix-automaton.js";

export const dawgMatch: SetEngine = {
  id: "dawg-match",
  unit: "byte",
  takes: "set",
  source:
    'Crochemore, Czumaj, Gąsieniec, Lecroq, Plandowski and Rytter, "Fast Practical Multi-Pattern Matching"',
  parameters: openingParameters,
  compile(patterns: readonly Uint8Array[], given: ParameterValues): Matcher {
    const reader = new BackwardReader(patterns, given, (words) => ({
      edges: buildSuffixAutomaton(words).edges,
    }));
    return new BackAndForth(patterns, reader, (reader.length >> 1) + 1);
  },
};
