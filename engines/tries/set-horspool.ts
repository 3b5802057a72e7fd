/**
 * Set Horspool: Commentz-Walter's trie of reversed patterns with a single shift, that of the window's last
 * byte, wherever the comparison stopped.
 *
 * At best n/ℓ reads, for a shortest pattern of ℓ bytes, and O(nm) at worst. It wins only while the set is
 * small beside the alphabet, so that many bytes are far from the end of every pattern.
 *
 * Source: Navarro and Raffinot, "Flexible Pattern Matching in Strings".
 */
import type { Matcher, SetEngine } from "../core/types.js";
import { TrieWalk } from "./trie-walk.js";

export const setHorspool: SetEngine = {
  id: "set-horspool",
  unit: "byte",
  takes: "set",
  source: 'Navarro and Raffinot, "Flexible Pattern Matching in Strings"',
  compile: (patterns: readonly Uint8Array[]): Matcher =>
    new TrieWalk(patterns, { moves: "right", shift: "horspool" }),
};
