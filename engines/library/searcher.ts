/** A built matcher applied to what a caller passes: bytes, or a string with either kind of offset. */
import { countMatches, countOf, listOf, type StringMatcher } from "../core/collect.js";
import type { BitString, Match, Matcher, OnMatch, Unit } from "../core/types.js";
import { viewOf } from "../core/view.js";
import { type Input, readInput } from "./arguments.js";
import { indexer, piecesOf } from "./strings.js";

/** `test` encodes this many characters at a time. */
const PIECE_CHARACTERS = 2 ** 16;
/** Throwing costs more than scanning this many bytes to the end. */
const WORTH_STOPPING = 512;
const FOUND = Symbol("found");

export class Searcher {
  private readonly ofStrings: StringMatcher | undefined;

  /** `lengths` are the patterns', in the unit. */
  constructor(
    private readonly matcher: Matcher | StringMatcher,
    private readonly unit: Unit,
    private readonly lengths: readonly number[],
    private readonly isUtf16: boolean,
  ) {
    this.ofStrings = "scanAscii" in matcher ? matcher : undefined;
  }

  scan(text: Input, onMatch: OnMatch): void {
    const isString = typeof text === "string";
    const done = isString && this.ofStrings !== undefined ? this.ofStrings.scanAscii(text, onMatch) : -1;
    if (isString && done === text.length) return;
    const { bytes, bitLength } = this.read(text);
    const indexOf = isString && this.isUtf16 && bytes.length > text.length ? indexer(bytes) : undefined;
    const report: OnMatch = (start, pattern) => {
      if (start + this.lengths[pattern] > done)
        onMatch(indexOf === undefined ? start : indexOf(start), pattern);
    };
    this.matcher.scan(viewOf(bytes), done > 0 || indexOf !== undefined ? report : onMatch, bitLength);
  }

  findAll(text: Input): Match[] {
    return listOf((onMatch) => this.scan(text, onMatch));
  }

  count(text: Input): number {
    if (typeof text !== "string" || text.length > WORTH_STOPPING)
      return countMatches(this.matcher, this.read(text));
    return countOf((onMatch) => this.scan(text, onMatch));
  }

  test(text: Input): boolean {
    if (typeof text !== "string" || this.unit === "bit") return this.hasMatch(this.read(text));
    if (text.length <= WORTH_STOPPING) return this.count(text) > 0;
    if (text.length <= PIECE_CHARACTERS) return this.hasMatch(this.read(text));
    const longest = this.lengths.reduce((a, b) => Math.max(a, b), 0);
    for (const piece of piecesOf(text, PIECE_CHARACTERS + longest, longest))
      if (this.hasMatch(this.read(piece))) return true;
    return false;
  }

  private read(text: Input): BitString {
    return readInput("The text", text, this.unit, this.isUtf16);
  }

  private hasMatch(text: BitString): boolean {
    if (text.bytes.length <= WORTH_STOPPING) return countMatches(this.matcher, text) > 0;
    try {
      const stop = (): never => {
        throw FOUND;
      };
      this.matcher.scan(viewOf(text.bytes), stop, text.bitLength);
      return false;
    } catch (error) {
      if (error === FOUND) return true;
      throw error;
    }
  }
}
