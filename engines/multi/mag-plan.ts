/**
 * MAG's parameters. The paper gives q and k only to within a constant, for uniformly random text. Here every
 * combination that the user has left open is priced from the patterns, and the cheapest is taken.
 */
import { letterCounts } from "../shared/alphabet-maps.js";
import { lookupsPerCandidate } from "../shared/candidates.js";
import { cacheCost, candidateCost, cheapest, givenOr, range } from "../shared/costs.js";
import { type FaosoPlan, type Stride, sampleCost, strideParameters, stridesFor } from "../shared/faoso.js";
import { LONGEST_GRAM } from "../shared/gram-hash.js";
import { gramOdds, hashedOdds, type Sample, sampleOf } from "../shared/gram-odds.js";
import { shortestOf } from "../shared/lengths.js";
import { maskBytes, positionsOf } from "../shared/superimpose.js";
import type { Parameter, ParameterValues } from "../types.js";
import { type Letters, mappings } from "./mag-mappings.js";

const MOST_MASKS = 2 ** 26;

export const magParameters: Readonly<Record<string, Parameter>> = {
  q: { about: "bytes in a q-gram", min: 1, max: LONGEST_GRAM },
  ...strideParameters,
  sigma: {
    about: "size of the mapped alphabet: of letters, or for map=hash of q-grams",
    min: 2,
    max: MOST_MASKS,
  },
  map: { about: "how the alphabet is reduced", choices: Object.keys(mappings) },
};

interface Option {
  readonly q: number;
  readonly sigma: number;
  readonly stride: Stride;
  readonly cost: number;
}

export function planMag(
  patterns: readonly Uint8Array[],
  given: ParameterValues,
  encodesText: boolean,
): FaosoPlan {
  const r = patterns.length;
  const shortest = shortestOf(patterns);
  const sample = sampleOf(patterns);
  const letters: Letters = { counts: letterCounts(sample.bytes), total: r * shortest };
  // A small σ′ with no mapping named is an alphabet of letters, as in the authors' program.
  const map = String(given.map ?? (Number(given.sigma) <= 256 ? "pack" : "hash"));
  const mapping = mappings[map];

  function* options(): Generator<Option> {
    for (const q of givenOr(given.q, range(1, LONGEST_GRAM))) {
      const strides = [...stridesFor(positionsOf(shortest, q), given)];
      if (strides.length === 0) continue;
      const perCandidate = candidateCost(lookupsPerCandidate(shortest, q));
      const unmapped = mapping.letterMap ? undefined : gramOdds(sample, q);
      for (const sigma of givenOr(given.sigma, mapping.sigmas(q, letters))) {
        const size = mapping.size(q, sigma, letters);
        if (!mapping.admits(sigma) || size > MOST_MASKS) continue;
        const odds = unmapped
          ? hashedOdds(unmapped, size)
          : gramOdds(translated(sample, mapping.letterMap?.(sigma, letters)), q);
        const p = odds(q * r);
        for (const stride of strides) {
          const { k, f } = stride;
          const coding = mapping.cost(q) * (encodesText ? k : 1);
          // The samples' look-ups overlap, which hides half of each cache miss.
          const lookup = cacheCost(size * maskBytes(k * f)) / 2;
          const perSample = coding + lookup + sampleCost(stride, p, perCandidate);
          yield { q, sigma, stride, cost: perSample / (k * q) };
        }
      }
    }
  }

  const { q, sigma, stride } = cheapest(
    options(),
    `with map=${map}, MAG needs ${mapping.needs}, at most 2^26 masks, k·U ≤ 32, ` +
      `and patterns of at least kq + q − 1 bytes; the shortest has ${shortest}`,
  );
  return {
    coder: mapping.coder(q, sigma, letters),
    stride,
    sigma: mapping.letterMap === undefined ? sigma : undefined,
    encodesText,
    parameters: { q, k: stride.k, U: stride.U, sigma, map },
  };
}

function translated({ bytes, width }: Sample, codes: Uint8Array | undefined): Sample {
  return { bytes: codes ? bytes.map((byte) => codes[byte]) : bytes, width };
}
