/** Matchers for which an ASCII letter matches in either case. */
import { buildMatcher, type ConfiguredEngine } from "../core/build.js";
import { type FoldingEngine, upperCased } from "../core/folding.js";
import type { BitString, Engine, Hints, Matcher, OnMatch, ParameterValues } from "../core/types.js";
import { bytesOf, viewOf } from "../core/view.js";

/** An engine that cannot fold gets the text in upper-case copies of about this size. */
const PIECE_BYTES = 2 ** 20;

const canFold = (engine: Engine): engine is FoldingEngine => "compileFolding" in engine;

/** The patterns are put in upper case where they lie. */
export function buildIgnoringCase(
  configured: ConfiguredEngine,
  patterns: readonly BitString[],
  hints: Hints = {},
): Matcher {
  const { engine, parameters } = configured;
  for (const { bytes } of patterns) upperCased(bytes, bytes);
  if (canFold(engine)) {
    const compile: FoldingEngine["compile"] = (set, _, given) => engine.compileFolding(set, given);
    return buildMatcher({ engine: { ...engine, compile }, parameters }, patterns, hints);
  }
  const sample = hints.sample && upperCased(hints.sample.subarray(0, PIECE_BYTES));
  const longest = patterns.reduce((most, { bytes }) => Math.max(most, bytes.length), 1);
  return onCopies(buildMatcher(configured, patterns, { ...hints, sample }), longest);
}

function onCopies(matcher: Matcher, longest: number): Matcher {
  const span = Math.max(PIECE_BYTES, longest);
  return {
    get parameters(): ParameterValues | undefined {
      return matcher.parameters;
    },
    scan(text: DataView, onMatch: OnMatch): void {
      const bytes = bytesOf(text);
      for (let from = 0; from < bytes.length; from += span) {
        matcher.scan(
          viewOf(upperCased(bytes.subarray(from, from + span + longest - 1))),
          (start, pattern) => {
            if (start < span) onMatch(from + start, pattern);
          },
        );
      }
    },
  };
}
