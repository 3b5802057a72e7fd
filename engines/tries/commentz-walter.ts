/**
 * Commentz-Walter: Boyer-Moore on a trie of the reversed patterns, with the bad-character and good-suffix
 * shifts taken over the whole set. It is the mirror image of AC-BM.
 *
 * At best n/ℓ reads, for a shortest pattern of ℓ bytes, and O(nm) at worst. It wins with a few long patterns
 * on a large alphabet, and loses its shifts as the set grows.
 *
 * Source: Commentz-Walter, "A String Matching Algorithm Fast on the Average".
 * The formulas for the two shifts are a reconstruction.
 */
import type { Matcher, SetEngine } from "../core/types.js";
import { TrieWalk } from "./trie-walk.js";

export const commentzWalter: SetEngine = {
  id: "commentz-walter",
  unit: "byte",
  takes: "set",
  source: 'Commentz-Walter, "A String Matching Algorithm Fast on the Average"',
  compile: (patterns: readonly Uint8Array[]): Matcher =>
    new TrieWalk(patterns, { moves: "right", shift: "boyer-moore" }),
};
