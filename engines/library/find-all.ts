/** Searches in one call, for patterns that are used once. */

import { countMatches, sortedMatches } from "../core/collect.js";
import type { BitString, Match, Matcher } from "../core/types.js";
import { expectOptions, type Input, readBuilder, readEngine, readInput, readPatterns } from "./arguments.js";

export interface SearchOptions {
  /** ASCII letters match in either case. */
  readonly ignoreCase?: boolean;
}

/** Every occurrence of every pattern, by start and then by pattern. */
export function findAll(
  engine: string,
  text: Input,
  patterns: readonly Input[],
  options: SearchOptions = {},
): Match[] {
  return sortedMatches(...prepare(engine, text, patterns, options));
}

/** The number of occurrences that `findAll` would list. */
export function count(
  engine: string,
  text: Input,
  patterns: readonly Input[],
  options: SearchOptions = {},
): number {
  return countMatches(...prepare(engine, text, patterns, options));
}

function prepare(
  engine: string,
  input: Input,
  patterns: readonly Input[],
  options: SearchOptions,
): [Matcher, BitString] {
  expectOptions(options, ["ignoreCase"]);
  const configured = readEngine(engine);
  const { unit } = configured.engine;
  const text = readInput("The text", input, unit);
  const hints = { textLength: text.bytes.length, sample: text.bytes };
  return [readBuilder(configured, options.ignoreCase)(configured, readPatterns(patterns, unit), hints), text];
}
