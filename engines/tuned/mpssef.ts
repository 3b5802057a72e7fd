/**
 * MPSSEF: fingerprint one block of 8 bytes in every ⌊ℓ/8⌋ − 1, for a shortest pattern of ℓ bytes, and try each
 * place where a pattern has a block with that fingerprint. Patterns of under 16 bytes get narrower blocks.
 *
 * 65,536 fingerprints and about rℓ entries, and O(nrm) at worst. It wins on long patterns. A multiplication stands
 * in for CRC32, which WebAssembly lacks. Candidates are verified a batch at a time.
 *
 * Source: Faro and Külekci, "Fast Multiple String Matching Using Streaming SIMD Extensions Technology"; a
 * reconstruction.
 */
import type { Hints, Matcher, ParameterValues, SetEngine } from "../core/types.js";
import { shortestOf } from "../shared/lengths.js";
import { blockLength, blockParameter, blocks } from "./filters/blocks.js";
import { FixedMatcher } from "./fixed-matcher.js";

const FINGERPRINT_BITS = 16;

export const mpssef: SetEngine = {
  id: "mpssef",
  unit: "byte",
  takes: "set",
  source: 'Faro and Külekci, "Fast Multiple String Matching Using Streaming SIMD Extensions Technology"',
  parameters: blockParameter,
  shortest: 2,
  readsDirectly: true,
  compile(patterns: readonly Uint8Array[], given: ParameterValues, hints: Hints): Matcher {
    const shortest = shortestOf(patterns);
    const q = blockLength(shortest, given);
    return new FixedMatcher(patterns, (count) => blocks(count, shortest, q, FINGERPRINT_BITS), hints);
  },
};
