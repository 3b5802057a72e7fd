/**
 * Multibsom: Multibom with the suffix oracle. States in which a pattern's prefix may have been read are
 * marked, and the automaton resumes from the leftmost mark rather than from where the oracle rejected.
 *
 * At most 2n reads on any text. It reads less than Multibom, and pays one more look-up for each byte read.
 *
 * Source: Allauzen and Raffinot, "Factor Oracle of a Set of Words"; a reconstruction.
 */
import type { Matcher, ParameterValues, SetEngine } from "../core/types.js";
import { BackAndForth } from "./back-and-forth.js";
import { BackwardReader, type Factors } from "./backward-reader.js";
import { ALLAUZEN, buildOracle, suffixStates } from "./factor-oracle.js";
import { openingParameters } from "./opening.js";

export const multibsom: SetEngine = {
  id: "multibsom",
  unit: "byte",
  takes: "set",
  source: ALLAUZEN,
  parameters: openingParameters,
  compile: (patterns: readonly Uint8Array[], given: ParameterValues): Matcher =>
    new BackAndForth(patterns, new BackwardReader(patterns, given, buildSuffixOracle)),
};

function buildSuffixOracle(words: readonly Uint8Array[]): Factors {
  const oracle = buildOracle(words);
  return { edges: oracle.edges, marked: suffixStates(oracle) };
}
