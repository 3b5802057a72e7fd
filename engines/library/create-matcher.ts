import { InputError } from "../core/errors.js";
import type { Match, OnMatch, ParameterValues } from "../core/types.js";
import {
  expectOptions,
  type Input,
  readBuilder,
  readCallback,
  readEngine,
  readInput,
  readPatterns,
} from "./arguments.js";
import type { SearchOptions } from "./find-all.js";
import { type MatchStream, openStream } from "./match-stream.js";
import { Searcher } from "./searcher.js";

export interface MatcherOptions extends SearchOptions {
  /** An engine's id, with any parameters, such as `mag:q=4`. The default is `auto`. */
  readonly engine?: string;
  /** Text like that to be searched. It changes speed, never the matches. */
  readonly sample?: Input;
  /**
   * What starts in a string count: its UTF-8 bytes, by default, or with `utf16` the indexes that `slice` takes. A lone
   * surrogate then matches only itself.
   */
  readonly offsets?: "utf8" | "utf16";
}

/** Patterns compiled once, for any number of texts. */
export interface CompiledMatcher {
  /** Every occurrence of every pattern, by start and then by pattern. */
  findAll(text: Input): Match[];
  count(text: Input): number;
  /** Whether anything matches. It stops at the first match. */
  test(text: Input): boolean;
  /** Calls back for every occurrence, in any order. */
  scan(text: Input, onMatch: OnMatch): void;
  stream(onMatch: OnMatch): MatchStream;
  /** The engine's parameter values, given or chosen. */
  readonly parameters: ParameterValues;
}

export function createMatcher(patterns: readonly Input[], options: MatcherOptions = {}): CompiledMatcher {
  expectOptions(options, ["engine", "ignoreCase", "sample", "offsets"]);
  const { engine = "auto", ignoreCase, sample, offsets = "utf8" } = options;
  const configured = readEngine(engine);
  const { unit } = configured.engine;
  if (offsets !== "utf8" && offsets !== "utf16")
    throw new InputError(`The option offsets is "utf8" or "utf16", not "${String(offsets)}".`);
  const isUtf16 = offsets === "utf16";
  if (isUtf16 && unit === "bit")
    throw new InputError(
      `${configured.engine.id} counts bits, so it has no UTF-16 offsets. Leave that option out.`,
    );
  const compiled = readPatterns(patterns, unit, isUtf16);
  const matcher = readBuilder(configured, ignoreCase)(
    configured,
    compiled,
    sample === undefined ? {} : { sample: readInput("The sample", sample, unit).bytes },
  );
  const perByte = unit === "bit" ? 8 : 1;
  const lengths = compiled.map(({ bitLength }) => (bitLength * perByte) / 8);
  const searcher = new Searcher(matcher, unit, lengths, isUtf16);
  return {
    findAll: (text: Input): Match[] => searcher.findAll(text),
    count: (text: Input): number => searcher.count(text),
    test: (text: Input): boolean => searcher.test(text),
    scan: (text: Input, onMatch: OnMatch): void => searcher.scan(text, readCallback(onMatch)),
    stream: (onMatch: OnMatch): MatchStream => openStream(matcher, lengths, perByte, readCallback(onMatch)),
    get parameters(): ParameterValues {
      return { ...configured.parameters, ...matcher.parameters };
    },
  };
}
