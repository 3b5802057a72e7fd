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

export function countMatches(matcher: Matcher | CountingMatcher, { bytes, bitLength }: BitString): number {
  if ("count" in matcher) return matcher.count(viewOf(bytes));
  let total = 0;
  matcher.scan(viewOf(bytes), () => total++, bitLength);
  return total;
}

/** By start and then by pattern. */
export function sortedMatches(matcher: Matcher, { bytes, bitLength }: BitString): Match[] {
  const matches: Match[] = [];
  matcher.scan(viewOf(bytes), (start, pattern) => matches.push({ start, pattern }), bitLength);
  return inOrder(matches);
}

const order = (a: Match, b: Match): number => a.start - b.start || a.pattern - b.pattern;

/** In place. Most short lists are in order already, and a call of `sort` costs more than a short scan. */
export function inOrder(matches: Match[]): Match[] {
  for (let i = 1; i < matches.length; i++)
    if (order(matches[i - 1], matches[i]) > 0) return matches.sort(order);
  return matches;
}
