/** A scan's matches as one value. */
import type { BitString, Match, Matcher } from "./types.js";
import { viewOf } from "./view.js";

/** A matcher that can count without a call for each match. */
export interface CountingMatcher extends Matcher {
  count(text: DataView): number;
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
  return matches.sort((a, b) => a.start - b.start || a.pattern - b.pattern);
}
