/**
 * EPSM, Exact Packed String Matching. A pattern of under 16 bytes is found by comparing its first four with 16
 * starts at once. For a longer one, one block of 8 bytes in every ⌊m/8⌋ − 1 is fingerprinted in 11 bits, and
 * looked up among the pattern's.
 *
 * O(nm) at worst. It wins on short patterns. WebAssembly lacks two of the paper's instructions: four byte
 * comparisons stand in for MPSADBW, and a multiplication for CRC32. Candidates are verified a batch at a time.
 *
 * Source: Faro and Külekci, "Fast Packed String Matching for Short Patterns"; a reconstruction.
 */
import type { Hints, Matcher, ParameterValues, SingleEngine } from "../core/types.js";
import { range } from "../shared/costs.js";
import { blockLength, blockParameter, blocks } from "./filters/blocks.js";
import { probing } from "./filters/rare-bytes.js";
import { FixedMatcher } from "./fixed-matcher.js";

const LONG = 16;
const FINGERPRINT_BITS = 11;

export const epsm: SingleEngine = {
  id: "epsm",
  unit: "byte",
  takes: "one",
  source: 'Faro and Külekci, "Fast Packed String Matching for Short Patterns"',
  parameters: blockParameter,
  readsDirectly: true,
  compile(pattern: Uint8Array, given: ParameterValues, hints: Hints): Matcher {
    const m = pattern.length;
    const filter =
      m < LONG
        ? probing(pattern.slice(), range(0, Math.min(m, 4) - 1))
        : blocks(1, m, blockLength(m, given), FINGERPRINT_BITS);
    return new FixedMatcher([pattern], () => filter, hints);
  },
};
