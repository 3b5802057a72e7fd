/** What the filters on overlapping q-grams share: SOG, BG, HG and Wu-Manber. */

import type { Matcher, Parameter, ParameterValues, SetEngine } from "../core/types.js";
import { viewOf } from "../core/view.js";
import { cheapest, givenOr, range } from "../shared/costs.js";
import { formParameter, isPublished } from "../shared/forms.js";
import { bitsFor, hashGram, LONGEST_GRAM } from "../shared/gram-hash.js";
import { gramOdds, hashedOdds, type Odds, sampleOf } from "../shared/gram-odds.js";
import { joinPrefixes, shortestOf } from "../shared/lengths.js";
import { type PublishedFilter, publishedMatcher } from "./published-grams.js";
import { verified, type WindowFilter } from "./windows.js";

export const SALMELA = 'Salmela, Tarhio and Kytöjoki, "Multipattern String Matching with q-Grams"';

export const bitsParameter: Parameter = { about: "the hash table has 2^bits slots", min: 5, max: 24 };

export interface GramChoice {
  readonly q: number;
  readonly bits: number;
  /** How many q-grams of each pattern the filter holds, so its window has G + q − 1 bytes. */
  readonly G: number;
}

export interface GramFilter {
  readonly id: string;
  readonly source: string;
  readonly longestGram?: number;
  /** The most q-grams of a pattern that its tables can hold. */
  readonly mostGrams: number;
  /** For each byte of text. `odds(j)` is the chance that a q-gram is in any of j classes. */
  cost(plan: GramChoice, odds: Odds): number;
  build(patterns: readonly Uint8Array[], plan: GramChoice): WindowFilter;
  readonly published?: PublishedFilter;
}

export function gramEngine(filter: GramFilter): SetEngine {
  return {
    id: filter.id,
    unit: "byte",
    takes: "set",
    source: filter.source,
    parameters: {
      q: { about: "bytes in a q-gram", min: 1, max: filter.longestGram ?? LONGEST_GRAM },
      bits: bitsParameter,
      ...(filter.published && formParameter),
    },
    compile(patterns: readonly Uint8Array[], given: ParameterValues): Matcher {
      if (filter.published && isPublished(given)) return publishedMatcher(filter.published, patterns, given);
      const plan = chooseGrams(filter, patterns, given);
      return {
        ...verified(patterns, filter.build(patterns, plan)),
        parameters: { q: plan.q, bits: plan.bits },
      };
    },
  };
}

/** Prices every q and table size that the user has left open, as MAG's parameters are priced. */
function chooseGrams(
  filter: GramFilter,
  patterns: readonly Uint8Array[],
  given: ParameterValues,
): GramChoice {
  const r = patterns.length;
  const shortest = shortestOf(patterns);
  const sample = sampleOf(patterns);
  function* options(): Generator<GramChoice & { cost: number }> {
    for (const q of givenOr(given.q, range(1, filter.longestGram ?? LONGEST_GRAM))) {
      if (q > shortest) return;
      const G = Math.min(shortest - q + 1, filter.mostGrams);
      const exact = gramOdds(sample, q);
      for (const bits of givenOr(given.bits, range(10, Math.min(bitsFor(r * G) + 10, 24)))) {
        const odds = hashedOdds(exact, 2 ** bits);
        yield { q, bits, G, cost: filter.cost({ q, bits, G }, (classes) => odds(classes * r)) };
      }
    }
  }
  return cheapest(
    options(),
    `${filter.id} needs patterns of at least q = ${given.q} bytes, and one has ${shortest}`,
  );
}

/** Visits the hash of the q-gram at each offset below G of each pattern. */
export function eachGram(
  patterns: readonly Uint8Array[],
  { q, G }: GramChoice,
  visit: (hash: number, offset: number) => void,
): void {
  const width = G + q - 1;
  const prefixes = viewOf(joinPrefixes(patterns, width));
  for (let k = 0; k < patterns.length; k++)
    for (let offset = 0; offset < G; offset++) visit(hashGram(prefixes, k * width + offset, q), offset);
}
