/**
 * MultiBDM: read each window backward in the set's suffix automaton, down to the prefix that is already known, and
 * shift to the longest prefix seen. An Aho-Corasick automaton keeps that prefix, and reports the matches.
 *
 * At most 2n reads on any text, and about n·log(rℓ)/ℓ on average, for a shortest pattern of ℓ bytes. It reads a
 * little less than Multibsom, whose oracle lets impostors through, and has up to twice the states.
 *
 * Source: Crochemore and Rytter, "Text Algorithms"; a reconstruction.
 */
import type { Matcher, ParameterValues, SetEngine } from "../core/types.js";
import { BackAndForth } from "./back-and-forth.js";
import { BackwardReader } from "./backward-reader.js";
import { openingParameters } from "./opening.js";
import { buildSuffixAutomaton } from "./suffix-automaton.js";

export const multiBdm: SetEngine = {
  id: "multi-bdm",
  unit: "byte",
  takes: "set",
  source: 'Crochemore and Rytter, "Text Algorithms"',
  parameters: openingParameters,
  compile: (patterns: readonly Uint8Array[], given: ParameterValues): Matcher =>
    new BackAndForth(patterns, new BackwardReader(patterns, given, buildSuffixAutomaton)),
};
