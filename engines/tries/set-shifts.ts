/**
 * Boyer-Moore shifts for a set of words that are compared from their first byte, while the alignment moves
 * the other way. AC-BM passes the patterns as they are; Commentz-Walter and Set Horspool reverse them.
 * No shift exceeds `shortest`, the length of the shortest word.
 */
import { failureLinks, type Trie } from "../shared/trie.js";

/** For each byte, the least index from 1 on at which a word has it. */
export function badByteShifts(words: readonly Uint8Array[], shortest: number): Int32Array {
  const shifts = new Int32Array(256).fill(shortest);
  for (const word of words) for (let i = 1; i < shortest; i++) shifts[word[i]] = Math.min(shifts[word[i]], i);
  return shifts;
}

/**
 * For the state that spells u, the least δ ≥ 1 such that some word, less its first δ bytes, starts with u
 * (`recurs`) or is a prefix of u (`overhangs`).
 */
export function goodPrefixShifts(trie: Trie, shortest: number): Int32Array {
  const { states, endings, parent, depth } = trie;
  const failure = failureLinks(trie);
  const recurs = new Int32Array(states).fill(shortest);
  const overhangs = new Int32Array(states).fill(shortest);
  // Deepest first, so that each state hands its failure link the best of all the chains through it.
  for (let state = states - 1; state > 0; state--) {
    const suffix = failure[state];
    const gap = depth[state] - depth[suffix];
    recurs[suffix] = Math.min(recurs[suffix], gap);
    overhangs[suffix] = Math.min(overhangs[suffix], gap + (endings.first[state] >= 0 ? 0 : overhangs[state]));
  }
  for (let state = 1; state < states; state++) {
    overhangs[state] = Math.min(overhangs[state], overhangs[parent[state]]);
    recurs[state] = Math.min(recurs[state], overhangs[state]);
  }
  return recurs;
}
