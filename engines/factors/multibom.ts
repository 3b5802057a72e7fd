/**
 * Multibom: SBOM joined to an Aho-Corasick automaton, which reads forward over whatever the oracle accepted
 * and takes the place of verification.
 *
 * At most 2n reads on any text. On ordinary text it reads each window's tail twice, in two large tables, so
 * it trails SBOM; on repetitive text it stays linear where SBOM does not.
 *
 * Source: Allauzen and Raffinot, "Factor Oracle of a Set of Words"; a reconstruction.
 */
import type { Matcher, ParameterValues, SetEngine } from "../core/types.js";
import { BackAndForth } from "./back-and-forth.js";
import { BackwardReader } from "./backward-reader.js";
import { ALLAUZEN, buildOracle } from "./factor-oracle.js";
import { openingParameters } from "./opening.js";

export const multibom: SetEngine = {
  id: "multibom",
  unit: "byte",
  takes: "set",
  source: ALLAUZEN,
  parameters: openingParameters,
  compile: (patterns: readonly Uint8Array[], given: ParameterValues): Matcher =>
    new BackAndForth(patterns, new BackwardReader(patterns, given, buildOracle)),
};
