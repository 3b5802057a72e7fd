/** Searches in one call, for patterns that are used once. */

import { buildMatcher } from "../core/build.js";
import { countMatches, sortedMatches } from "../core/collect.js";
import type { BitString, Match, Matcher } from "../core/types.js";
import { type Input, readEngine, readInput, readPatterns } from "./arguments.js";

/** Every occurrence of every pattern, by start and then by pattern. */
export function findAll(engine: string, text: Input, patterns: readonly Input[]): Match[] {
  return sortedMatches(...prepare(engine, text, patterns));
}

/** The number of occurrences that `findAll` would list. */
export function count(engine: string, text: Input, patterns: readonly Input[]): number {
  return countMatches(...prepare(engine, text, patterns));
}

function prepare(engine: string, input: Input, patterns: readonly Input[]): [Matcher, BitString] {
  const configured = readEngine(engine);
  const { unit } = configured.engine;
  const text = readInput("The text", input, unit);
  const hints = { textLength: text.bytes.length, sample: text.bytes };
  return [buildMatcher(configured, readPatterns(patterns, unit), hints), text];
}
