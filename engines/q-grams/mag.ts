/**
 * MAG, Multi AOSO on q-Grams: the patterns are cut into non-overlapping q-grams and superimposed into one
 * pattern of classes, which FAOSO seeks in every kth q-gram of the text. Each hit is verified.
 *
 * It reads q bytes in every kq, plus verification, and is O(nrm) at worst. Its samples lie at fixed places,
 * so their look-ups overlap in the processor. It wins with long patterns. With short ones in a large set,
 * q cannot exceed (m + 1)/2, the classes fill up, and nearly every sample is verified.
 *
 * Source: Susik, Grabowski and Fredriksson, "Multiple Pattern Matching Revisited". The authors verify by
 * binary search in a bucket for each q-gram; this uses the hashed look-up that its rivals have too.
 */

import type { Matcher, ParameterValues, SetEngine } from "../core/types.js";
import { Faoso } from "./faoso-scan.js";
import { magParameters, magSettings } from "./mag-settings.js";

export const mag: SetEngine = {
  id: "mag",
  unit: "byte",
  takes: "set",
  source: 'Susik, Grabowski and Fredriksson, "Multiple Pattern Matching Revisited"',
  parameters: magParameters,
  compile: (patterns: readonly Uint8Array[], given: ParameterValues): Matcher =>
    new Faoso(patterns, magSettings(patterns, given, false)),
};
