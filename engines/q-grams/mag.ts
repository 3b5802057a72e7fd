/**
 * MAG, Multi AOSO on q-Grams: the patterns are cut into non-overlapping q-grams and superimposed into one
 * pattern of classes, which FAOSO seeks in every kth q-gram of the text. Each hit is verified.
 *
 * It reads q bytes in every kq, plus verification, and is O(nrm) at worst. Its samples lie at fixed places,
 * so their look-ups overlap in the processor. It wins with long patterns. With short ones in a large set,
 * q cannot exceed (m + 1)/2, the classes fill up, and nearly every sample is verified.
 *
 * Source: Susik, Grabowski and Fredriksson, "Multiple Pattern Matching Revisited". The published form
 * has their letter map, ranges and verifier. The free form may hash whole q-grams, codes its samples in batches,
 * and verifies by the hashed look-up that its rivals' free forms have too.
 */

import type { Matcher, ParameterValues, SetEngine } from "../core/types.js";
import { isPublished } from "../shared/forms.js";
import { Faoso } from "./faoso-scan.js";
import { magParameters, magSettings } from "./mag-settings.js";
import { PublishedMag } from "./published-mag.js";

export const mag: SetEngine = {
  id: "mag",
  unit: "byte",
  takes: "set",
  source: 'Susik, Grabowski and Fredriksson, "Multiple Pattern Matching Revisited"',
  parameters: magParameters,
  compile: (patterns: readonly Uint8Array[], given: ParameterValues): Matcher =>
    new (isPublished(given) ? PublishedMag : Faoso)(patterns, magSettings(patterns, given, false)),
};
