/**
 * AC-BM: Boyer-Moore on a trie of the patterns. The window starts at the end of the text and moves left,
 * while bytes are compared left to right. Despite the name, the search follows no failure links.
 *
 * At best n/ℓ reads, for a shortest pattern of ℓ bytes, and O(nm) at worst. It skips well with a few long
 * patterns. Once most bytes occur near the start of some pattern, shifts fall to 1 and Aho-Corasick wins.
 *
 * Source: Coit, Staniford and McAlerney, "Towards Faster String Matching for Intrusion Detection".
 * The formulas for the two shifts are a reconstruction.
 */
import type { Matcher, SetEngine } from "../core/types.js";
import { TrieWalk } from "./trie-walk.js";

export const acBm: SetEngine = {
  id: "ac-bm",
  unit: "byte",
  takes: "set",
  source: 'Coit, Staniford and McAlerney, "Towards Faster String Matching for Intrusion Detection"',
  compile: (patterns: readonly Uint8Array[]): Matcher =>
    new TrieWalk(patterns, { moves: "left", shift: "boyer-moore" }),
};
