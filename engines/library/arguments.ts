/** What the library's callers pass, checked and turned into what engines take. */

import { resolveEngine } from "../catalog.js";
import { bitsOf, parseBits } from "../core/bit-string.js";
import { buildMatcher, type ConfiguredEngine } from "../core/build.js";
import { InputError } from "../core/errors.js";
import { MAX_TEXT_BYTES } from "../core/text-memory.js";
import type { BitString, OnMatch, Unit } from "../core/types.js";
import { buildIgnoringCase } from "./ignore-case.js";
import { encode } from "./strings.js";

/** Bytes, or a string: UTF-8 for a byte engine, and the digits 0 and 1 for a bit engine. */
export type Input = Uint8Array | string;

/** The name of a value's type. Unlike `instanceof`, it holds for values from another frame or sandbox. */
function typeOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/** Throws unless `right`. */
export function expectType(right: boolean, what: string, wanted: string, value: unknown): void {
  if (right) return;
  const type = typeOf(value);
  const remedy = type.endsWith("ArrayBuffer") ? " Wrap it in new Uint8Array(buffer)." : "";
  throw new InputError(`${what} must be ${wanted}, not ${type}.${remedy}`);
}

export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || typeOf(value) === "Uint8Array";
}

/** The engines hold offsets in 32 bits. */
export function expectWithinLimit(what: string, { length }: Uint8Array): void {
  if (length <= MAX_TEXT_BYTES) return;
  throw new InputError(
    `${what} has ${length} bytes, and the limit is ${MAX_TEXT_BYTES}. Write it to a stream in smaller parts.`,
  );
}

/** Bytes are not copied. */
export function readInput(
  what: string,
  input: Input,
  unit: Unit,
  keepsSurrogates: boolean = false,
): BitString {
  if (typeof input === "string")
    return unit === "bit" ? parseBits(input) : bitsOf(encode(input, keepsSurrogates));
  expectType(isBytes(input), what, "a Uint8Array or a string", input);
  expectWithinLimit(what, input);
  return bitsOf(input);
}

/** Bytes are copied, so that the caller may reuse its arrays. */
export function readPatterns(
  patterns: readonly Input[],
  unit: Unit,
  keepsSurrogates: boolean = false,
): BitString[] {
  expectType(Array.isArray(patterns), "The patterns", "an array, such as [pattern]", patterns);
  return Array.from(patterns, (pattern, index) =>
    readInput(
      `Pattern ${index}`,
      typeof pattern !== "string" && isBytes(pattern) ? new Uint8Array(pattern) : pattern,
      unit,
      keepsSurrogates,
    ),
  );
}

export function readEngine(name: string): ConfiguredEngine {
  expectType(typeof name === "string", "The engine", 'a name, such as "auto"', name);
  return resolveEngine(name);
}

/** Throws unless the options are an object that has only the `known` ones. */
export function expectOptions(options: object, known: readonly string[]): void {
  const isObject = typeof options === "object" && options !== null;
  expectType(isObject, "The options", "an object, such as { ignoreCase: true }", options);
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new InputError(`There is no option "${unknown}" here. Give only ${known.join(", ")}.`);
}

/** The function that builds a matcher with this value of the option `ignoreCase`. */
export function readBuilder({ engine }: ConfiguredEngine, ignoreCase: boolean = false): typeof buildMatcher {
  expectType(typeof ignoreCase === "boolean", "The option ignoreCase", "true or false", ignoreCase);
  if (ignoreCase && engine.unit === "bit")
    throw new InputError(`${engine.id} matches bits, which have no case. Leave ignoreCase out.`);
  return ignoreCase ? buildIgnoringCase : buildMatcher;
}

export function readCallback(onMatch: OnMatch): OnMatch {
  expectType(typeof onMatch === "function", "onMatch", "a function", onMatch);
  return onMatch;
}
