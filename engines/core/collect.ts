/** A scan's matches as one value. */
import type { BitString, Match, Matcher, OnMatch } from "./types.js";
import { viewOf } from "./view.js";

/** A matcher that can count without a call for each match. */
export interface CountingMatcher extends Matcher {
  count(text: DataView): number;
}

/** A matcher that can read some strings without their being encoded. */
export interface StringMatcher extends Matcher {
  /**
   * Reports the matches within the string's ASCII start, and returns that start's length. With −1 it declines, and
   * has reported nothing.
   */
  scanAscii(text: string, onMatch: OnMatch): number;
}

/** A scan that only needs to be told where its matches go. */
type Scan = (onMatch: OnMatch) => void;

export function countMatches(matcher: Matcher | CountingMatcher, { bytes, bitLength }: BitString): number {
  const text = viewOf(bytes);
  return "count" in matcher
    ? matcher.count(text)
    : countOf((onMatch) => matcher.scan(text, onMatch, bitLength));
}

export function countOf(scan: Scan): number {
  let total = 0;
  scan(() => total++);
  return total;
}

export function sortedMatches(matcher: Matcher, { bytes, bitLength }: BitString): Match[] {
  return listOf((onMatch) => matcher.scan(viewOf(bytes), onMatch, bitLength));
}

const order = (a: Match, b: Match): number => a.start - b.start || a.pattern - b.pattern;

/** By start and then by pattern. */
export function listOf(scan: Scan): Match[] {
  const matches: Match[] = [];
  scan((start, pattern) => matches.push({ start, pattern }));
  // Most short lists are in order already, and a call of `sort` costs more than a short scan.
  for (let i = 1; i < matches.length; i++)
    if (order(matches[i - 1], matches[i]) > 0) return matches.sort(order);
  return matches;
}
