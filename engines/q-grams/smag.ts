/**
 * SMAG, Simple MAG: the whole text is encoded as non-overlapping q-grams first, and FAOSO then runs over the
 * codes. The encoding is part of every scan.
 *
 * It reads all n bytes and holds 4n/q bytes of codes, in the free form at most 256 MB at a time. It is about
 * level with MAG at k = 1, and behind it wherever MAG can skip.
 *
 * Source: Susik, Grabowski and Fredriksson, "Multiple Pattern Matching Revisited", section 3.2.1.
 */

import type { Matcher, ParameterValues, SetEngine } from "../core/types.js";
import { isPublished } from "../shared/forms.js";
import { Faoso } from "./faoso-scan.js";
import { mag } from "./mag.js";
import { magSettings } from "./mag-settings.js";
import { PublishedMag } from "./published-mag.js";

export const smag: SetEngine = {
  ...mag,
  id: "smag",
  compile: (patterns: readonly Uint8Array[], given: ParameterValues): Matcher =>
    new (isPublished(given) ? PublishedMag : Faoso)(patterns, magSettings(patterns, given, true)),
};
