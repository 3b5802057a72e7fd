import { buildMatcher } from "../core/build.js";
import { countMatches, sortedMatches } from "../core/collect.js";
import { InputError } from "../core/errors.js";
import type { Match, OnMatch, ParameterValues } from "../core/types.js";
import { viewOf } from "../core/view.js";
import { expectType, type Input, readCallback, readEngine, readInput, readPatterns } from "./arguments.js";
import { type MatchStream, openStream } from "./match-stream.js";

export interface MatcherOptions {
  /** An engine's id, with any parameters, such as `mag:q=4`. The default is `auto`. */
  readonly engine?: string;
  /** Text like that to be searched. It changes speed, never the matches. */
  readonly sample?: Input;
}

/** Patterns compiled once, for any number of texts. */
export interface CompiledMatcher {
  /** Every occurrence of every pattern, by start and then by pattern. */
  findAll(text: Input): Match[];
  count(text: Input): number;
  /** Calls back for every occurrence, in any order. */
  scan(text: Input, onMatch: OnMatch): void;
  stream(onMatch: OnMatch): MatchStream;
  /** The engine's parameter values, given or chosen. */
  readonly parameters: ParameterValues;
}

export function createMatcher(patterns: readonly Input[], options: MatcherOptions = {}): CompiledMatcher {
  expectType(
    typeof options === "object" && options !== null,
    "The options",
    'an object, such as { engine: "bm" }',
    options,
  );
  const { engine = "auto", sample, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined)
    throw new InputError(`There is no option "${unknown}". The options are engine and sample.`);
  const configured = readEngine(engine);
  const { unit } = configured.engine;
  const compiled = readPatterns(patterns, unit);
  const matcher = buildMatcher(
    configured,
    compiled,
    sample === undefined ? {} : { sample: readInput("The sample", sample, unit).bytes },
  );
  const perByte = unit === "bit" ? 8 : 1;
  const lengths = compiled.map(({ bitLength }) => (bitLength * perByte) / 8);
  return {
    findAll: (text: Input): Match[] => sortedMatches(matcher, readInput("The text", text, unit)),
    count: (text: Input): number => countMatches(matcher, readInput("The text", text, unit)),
    scan(text: Input, onMatch: OnMatch): void {
      const { bytes, bitLength } = readInput("The text", text, unit);
      matcher.scan(viewOf(bytes), readCallback(onMatch), bitLength);
    },
    stream: (onMatch: OnMatch): MatchStream => openStream(matcher, lengths, perByte, readCallback(onMatch)),
    get parameters(): ParameterValues {
      return { ...configured.parameters, ...matcher.parameters };
    },
  };
}
