import { bitsOf, parseBits } from "./bit-string.js";
import { buildMatcher } from "./build.js";
import { resolveEngine } from "./catalog.js";
import type { BitString, Match } from "./types.js";
import { viewOf } from "./view.js";

/** Every occurrence of every pattern, by start and then by pattern. */
export function findAll(
  engine: string,
  text: Uint8Array,
  patterns: readonly (Uint8Array | string)[],
): Match[] {
  const configured = resolveEngine(engine);
  const read = (pattern: Uint8Array | string): BitString => {
    if (typeof pattern !== "string") return bitsOf(pattern);
    return configured.engine.unit === "bit" ? parseBits(pattern) : bitsOf(new TextEncoder().encode(pattern));
  };
  const matches: Match[] = [];
  const matcher = buildMatcher(configured, patterns.map(read), { textLength: text.length, sample: text });
  matcher.scan(viewOf(text), (start, pattern) => matches.push({ start, pattern }));
  return matches.sort((a, b) => a.start - b.start || a.pattern - b.pattern);
}
