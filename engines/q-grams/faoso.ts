/**
 * FAOSO: Shift-Or on every kth byte of the text, for the k subpatterns that take every kth byte of the
 * pattern, with its loop unrolled U times. Each hit is verified.
 *
 * n/k reads plus verification, and O(nm) at worst. Its reads never depend on one another, so it does well
 * on small alphabets, where shifts are short. The subpatterns share one 32-bit word, so a longer pattern is
 * filtered on a prefix and gains nothing more from its length.
 *
 * Source: Fredriksson and Grabowski, "Average-Optimal String Matching".
 */

import type { Matcher, ParameterValues, SingleEngine } from "../core/types.js";
import { byteCoder } from "../shared/coders.js";
import { candidateCost, cheapest } from "../shared/costs.js";
import { gramOdds, sampleOf } from "../shared/gram-odds.js";
import { Faoso, sampleCost, strideParameters, stridesFor } from "./faoso-scan.js";

export const faoso: SingleEngine = {
  id: "faoso",
  unit: "byte",
  takes: "one",
  source: 'Fredriksson and Grabowski, "Average-Optimal String Matching"',
  parameters: { ...strideParameters, k: { ...strideParameters.k, about: "one byte in k is sampled" } },
  compile(pattern: Uint8Array, given: ParameterValues): Matcher {
    const p = gramOdds(sampleOf([pattern]), 1)(1);
    const options = Array.from(stridesFor(pattern.length, given), (stride) => ({
      stride,
      cost: (0.4 + sampleCost(stride, p, candidateCost(1))) / stride.k,
    }));
    const { stride } = cheapest(
      options,
      `faoso needs k·U ≤ 32 and a pattern of at least k bytes, and this one has ${pattern.length}`,
    );
    return new Faoso([pattern], { coder: byteCoder, stride, parameters: { k: stride.k, U: stride.U } });
  },
};
