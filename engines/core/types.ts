/**
 * What an engine is. The match semantics are the same for all: every occurrence is reported exactly
 * once, overlaps included, in any order, and equal patterns each report under their own index.
 */

export type Unit = "byte" | "bit";

/** `start` counts the engine's unit. `pattern` is the index in the compiled set, 0 for one pattern. */
export type OnMatch = (start: number, pattern: number) => void;

/**
 * How much a scan tells. `count` is the number of occurrences. `disjoint` counts only the leftmost, the first
 * pattern's at a tie, and so on from its end, as grep does.
 */
export type Reports = "positions" | "count" | "disjoint";

export interface Match {
  start: number;
  pattern: number;
}

/** Bits are numbered from the most significant bit of byte 0. Bits past `bitLength` are zero. */
export interface BitString {
  readonly bytes: Uint8Array;
  readonly bitLength: number;
}

export type ParameterValue = number | string;
export type ParameterValues = Readonly<Record<string, ParameterValue>>;

/** A number in a range or one of some words. Without a default, the engine chooses the value. */
export type Parameter = { readonly about: string } & (
  | { readonly min: number; readonly max: number; readonly fractional?: boolean; readonly default?: number }
  | { readonly choices: readonly string[]; readonly default?: string }
);

/** What may be known of the text at build time. A hint changes speed, never the matches. */
export interface Hints {
  /** In bytes. */
  readonly textLength?: number;
  /** The text, or some text like it. Only the tuned engines look at it. */
  readonly sample?: Uint8Array;
}

export interface Matcher {
  /** `bitLength` is for bit engines, and defaults to all the bits of `text`. */
  scan(text: DataView, onMatch: OnMatch, bitLength?: number): void;
  /** The size of the tables that the scan consults, the patterns themselves aside. */
  readonly tableBytes?: number;
  /** The parameter values in force, given or chosen. */
  readonly parameters?: ParameterValues;
  /** Counts that describe the tables, such as ConPair's distinct pairs, or rates from the last scan. */
  readonly facts?: Readonly<Record<string, number>>;
}

interface EngineOf<U extends Unit, Takes extends "one" | "set", Input> {
  readonly id: string;
  readonly unit: U;
  readonly takes: Takes;
  /** The paper, by author and title. */
  readonly source: string;
  readonly parameters?: Readonly<Record<string, Parameter>>;
  /** The shortest pattern that the algorithm can take, in its unit, where that is more than 1. */
  readonly shortest?: number;
  /** True when the engine reads the text's memory rather than the view, so reads cannot be counted. */
  readonly readsDirectly?: boolean;
  /** For another library's matcher in the harness, of whose calls to `onMatch` only the number counts. */
  readonly reports?: Reports;
  /**
   * There is at least one pattern and none is too short; `parameters` are checked and hold the defaults.
   * Throws `UnsupportedError` for an input that the algorithm rules out.
   */
  compile(input: Input, parameters: ParameterValues, hints: Hints): Matcher;
}

export type SingleEngine = EngineOf<"byte", "one", Uint8Array>;
export type SetEngine = EngineOf<"byte", "set", readonly Uint8Array[]>;
export type SingleBitEngine = EngineOf<"bit", "one", BitString>;
export type SetBitEngine = EngineOf<"bit", "set", readonly BitString[]>;
export type Engine = SingleEngine | SetEngine | SingleBitEngine | SetBitEngine;
