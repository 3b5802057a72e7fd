import { InputError, UnsupportedError } from "./errors.js";
import type { BitString, Engine, Hints, Matcher, OnMatch, ParameterValues } from "./types.js";

/** An engine with its parameters settled. */
export interface ConfiguredEngine {
  readonly engine: Engine;
  readonly parameters: ParameterValues;
}

/**
 * What an engine that takes a single pattern does when a set's tables outgrow their memory. It may build the further
 * ones anew in each scan. A scan that is timed must hold no building, so there the set is refused, but only later.
 */
export type WhenFull = "rebuild" | "refuse";

const MOST_HELD_BYTES: Readonly<Record<WhenFull, number>> = { rebuild: 2 ** 26, refuse: 2 ** 30 };
/** On 4,000 patterns, `kmp` takes about this much for each besides its tables. */
const MATCHER_BYTES = 2 ** 10;
/** And `simd`, which cannot tell the size of its tables before it scans, about this much more. */
const UNSIZED_TABLE_BYTES = 2 ** 13;

/** Compiles a set with any engine. One that takes a single pattern makes one pass for each. */
export function buildMatcher(
  { engine, parameters }: ConfiguredEngine,
  patterns: readonly BitString[],
  hints: Hints = {},
  whenFull: WhenFull = "rebuild",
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
  if (patterns.length === 0) return { tableBytes: 0, scan(): void {} };
  if (engine.takes === "set") {
    return engine.unit === "bit"
      ? engine.compile(patterns, parameters, hints)
      : engine.compile(
          patterns.map(({ bytes }) => bytes),
          parameters,
          hints,
        );
  }
  const compile = (pattern: BitString): Matcher =>
    engine.unit === "bit"
      ? engine.compile(pattern, parameters, hints)
      : engine.compile(pattern.bytes, parameters, hints);
  return patterns.length === 1 ? compile(patterns[0]) : onePassEach(engine.id, patterns, compile, whenFull);
}

function onePassEach(
  id: string,
  patterns: readonly BitString[],
  compile: (pattern: BitString) => Matcher,
  whenFull: WhenFull,
): Matcher {
  const held: Matcher[] = [];
  const rebuilt: BitString[] = [];
  let tableBytes: number | undefined = 0;
  let memory = 0;
  for (const pattern of patterns) {
    // Even one that is not kept is compiled now, so that no scan ends in a refusal.
    const matcher = compile(pattern);
    const size = matcher.tableBytes;
    tableBytes = tableBytes === undefined || size === undefined ? undefined : tableBytes + size;
    memory += MATCHER_BYTES + (size ?? UNSIZED_TABLE_BYTES);
    if (memory <= MOST_HELD_BYTES[whenFull] || held.length === 0) held.push(matcher);
    else if (whenFull === "rebuild") rebuilt.push({ ...pattern, bytes: new Uint8Array(pattern.bytes) });
    else {
      throw new UnsupportedError(
        `${id} needs tables for each pattern, and those of the first ${held.length} of ${patterns.length} fill the limit of 1 GiB`,
      );
    }
  }
  return {
    tableBytes,
    parameters: held[0].parameters,
    scan(text: DataView, onMatch: OnMatch, bitLength?: number): void {
      let index = 0;
      const report = (start: number): void => onMatch(start, index);
      for (; index < held.length; index++) held[index].scan(text, report, bitLength);
      for (; index < held.length + rebuilt.length; index++)
        compile(rebuilt[index - held.length]).scan(text, report, bitLength);
    },
  };
}
