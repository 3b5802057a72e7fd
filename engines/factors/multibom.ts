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
import { ALLAUZEN } from "./backward-oracle.js";
import { openingParameters } from "./opening.js";
import { TwoWayScan } from "./two-way-scan.js";

export const multibom: SetEngine = {
  id: "multibom",
  unit: "byte",
  takes: "set",
  source: ALLAUZEN,
  parameters: openingParameters,
  compile: (patterns: readonly Uint8Array[], given: ParameterValues): Matcher =>
    new TwoWayScan(patterns, given, false),
};
