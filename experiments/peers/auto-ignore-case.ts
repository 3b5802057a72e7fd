/**
 * `auto` as the library builds it for `ignoreCase`, so that its folding of the text is timed. The harness's own
 * `--ignore-case` folds the text beforehand, and this engine is right only with it.
 */
import type { Hints, Matcher, ParameterValues, SetEngine } from "../../engines/core/types.js";
import { auto } from "../../engines/tuned/auto.js";

export const autoIgnoreCase: SetEngine = {
  ...auto,
  id: "auto-ignore-case",
  compile: (patterns: readonly Uint8Array[], _parameters: ParameterValues, hints: Hints): Matcher =>
    auto.compileFolding(patterns, hints),
};
