/** Matching ASCII letters in either case, by reading both the patterns and the text in upper case. */
import type { Hints, Matcher, SetEngine } from "./types.js";

/** An engine that ignores case as it scans, which is quicker than having the text put in upper case first. */
export interface FoldingEngine extends SetEngine {
  /** The patterns are in upper case already. */
  compileFolding(patterns: readonly Uint8Array[], hints: Hints): Matcher;
}

/** By byte. */
export const UPPER_CASE: Uint8Array = new Uint8Array(256).map((_, byte) =>
  byte >= 0x61 && byte <= 0x7a ? byte - 0x20 : byte,
);

/** Returns `target`, which may be `bytes` itself. */
export function upperCased(bytes: Uint8Array, target: Uint8Array = new Uint8Array(bytes.length)): Uint8Array {
  const table = UPPER_CASE;
  for (let i = 0; i < bytes.length; i++) target[i] = table[bytes[i]];
  return target;
}
