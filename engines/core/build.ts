import { InputError, UnsupportedError } from "./errors.js";
import type { BitString, Engine, Hints, Matcher, OnMatch, ParameterValues } from "./types.js";

/** An engine with its parameters settled. */
export interface ConfiguredEngine {
  readonly engine: Engine;
  readonly parameters: ParameterValues;
}

/** Compiles a set with any engine. One that takes a single pattern makes one pass for each. */
export function buildMatcher(
  { engine, parameters }: ConfiguredEngine,
  patterns: readonly BitString[],
  hints: Hints = {},
): Matcher {
  patterns.forEach(({ bitLength }, index) => {
    if (bitLength === 0)
      throw new InputError(`Pattern ${index} is empty. A pattern needs at least one ${engine.unit}.`);
    if (engine.unit === "byte" && bitLength % 8 !== 0) {
      throw new UnsupportedError(
        `${engine.id} matches whole bytes, and pattern ${index} has ${bitLength} bits`,
      );
    }
    const length = engine.unit === "bit" ? bitLength : bitLength / 8;
    if (length < (engine.shortest ?? 1)) {
      throw new UnsupportedError(
        `${engine.id} needs patterns of at least ${engine.shortest} ${engine.unit}s, and one has ${length}`,
      );
    }
  });
  if (patterns.length === 0) return onePassEach([]);
  if (engine.unit === "bit") {
    return engine.takes === "set"
      ? engine.compile(patterns, parameters, hints)
      : onePassEach(patterns.map((pattern) => engine.compile(pattern, parameters, hints)));
  }
  return engine.takes === "set"
    ? engine.compile(
        patterns.map(({ bytes }) => bytes),
        parameters,
        hints,
      )
    : onePassEach(patterns.map(({ bytes }) => engine.compile(bytes, parameters, hints)));
}

function onePassEach(matchers: readonly Matcher[]): Matcher {
  if (matchers.length === 1) return matchers[0];
  const sized = matchers.every((matcher) => matcher.tableBytes !== undefined);
  return {
    tableBytes: sized ? matchers.reduce((sum, matcher) => sum + (matcher.tableBytes ?? 0), 0) : undefined,
    parameters: matchers[0]?.parameters,
    scan(text: DataView, onMatch: OnMatch, bitLength?: number): void {
      let index = 0;
      const report = (start: number): void => onMatch(start, index);
      for (; index < matchers.length; index++) matchers[index].scan(text, report, bitLength);
    },
  };
}
