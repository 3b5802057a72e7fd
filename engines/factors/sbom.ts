/**
 * SBOM, Set Backward Oracle Matching. The oracle reads a window from right to left. Where it rejects, no
 * pattern can hold those bytes, and the window moves past them. A window that it accepts is verified.
 *
 * About n·log(rℓ)/ℓ reads on average, for a shortest pattern of ℓ bytes, and O(nm) at worst. It suits long
 * patterns on a small alphabet. The oracle has up to rℓ states, and a large one misses the cache at each byte.
 *
 * Source: Allauzen and Raffinot, "Factor Oracle of a Set of Words".
 */

import type { Matcher, OnMatch, ParameterValues, SetEngine } from "../core/types.js";
import { inSlices } from "../shared/slices.js";
import * as verifier from "../shared/verify.js";
import { BackwardReader } from "./backward-reader.js";
import { ALLAUZEN, buildOracle, type Oracle } from "./factor-oracle.js";
import { openingParameters } from "./opening.js";

const { matchesAt, packPatterns } = verifier;

export const sbom: SetEngine = {
  id: "sbom",
  unit: "byte",
  takes: "set",
  source: ALLAUZEN,
  parameters: openingParameters,
  compile(patterns: readonly Uint8Array[], given: ParameterValues): Matcher {
    const oracle = new BackwardReader(patterns, given, buildOracle);
    const packed = packPatterns(patterns);
    return {
      tableBytes: oracle.tableBytes + oracle.factors.endings.tableBytes,
      parameters: oracle.parameters,
      scan: (text: DataView, onMatch: OnMatch): void =>
        inSlices(text.byteLength - oracle.length + 1, (from, to) =>
          search(oracle, packed, text, from, to, onMatch),
        ),
    };
  },
};

function search(
  { length, edges, factors: { endings }, coder, opening }: BackwardReader<Oracle>,
  patterns: verifier.PackedPatterns,
  text: DataView,
  from: number,
  to: number,
  onMatch: OnMatch,
): number {
  const rest = length - coder.q;
  let start = from | 0;
  while (start < to) {
    let at = (start + rest) | 0;
    const entry = opening[coder.code(text, at)];
    let state = entry >>> 4;
    if (state === 0) {
      start = (start + length - entry) | 0;
      continue;
    }
    while (state !== 0 && at > start) state = edges.next(state, text.getUint8(--at));
    // The oracle of a set accepts impostors, so the comparison starts from the first byte.
    if (state !== 0)
      for (let k = endings.first[state]; k >= 0; k = endings.next[k])
        if (matchesAt(patterns, k, text, text.byteLength, start)) onMatch(start, k);
    start = at + 1;
  }
  return start;
}
