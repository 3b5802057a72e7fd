/**
 * The factor oracle of a set of words: their trie, with edges added so that it accepts every factor of
 * every word. It accepts some other strings too. Among strings of full length, the oracle of one word
 * accepts that word alone, but the oracle of a set also accepts impostors, so a set's hits need verifying.
 *
 * Source: Allauzen and Raffinot, "Factor Oracle of a Set of Words".
 */
import { buildTrie, type Trie } from "../shared/trie.js";

export const ALLAUZEN = 'Allauzen and Raffinot, "Factor Oracle of a Set of Words"';

/** `edges.next(state, byte)` is 0 where the oracle rejects. */
export interface Oracle extends Trie {
  /** Each state's supply link, -1 for the root. */
  readonly supply: Int32Array;
}

/** To read windows from right to left, pass the words reversed. */
export function buildOracle(words: readonly Uint8Array[], denseEntries?: number): Oracle {
  const trie = buildTrie(words, denseEntries);
  const { states, edges, parent, label } = trie;
  const supply = new Int32Array(states);
  supply[0] = -1;
  for (let state = 1; state < states; state++) {
    for (let k = supply[parent[state]]; k >= 0; k = supply[k]) {
      supply[state] = edges.next(k, label[state]);
      if (supply[state] !== 0) break;
      edges.add(k, state);
    }
  }
  return { ...trie, supply };
}

/** 1 for each state in which a suffix of a word may end: those on the supply chains of the words' ends. */
export function suffixStates({ states, endings, supply }: Oracle): Uint8Array {
  const marked = new Uint8Array(states);
  for (let end = 1; end < states; end++) {
    if (endings.first[end] < 0) continue;
    for (let state = end; state > 0 && marked[state] === 0; state = supply[state]) marked[state] = 1;
  }
  return marked;
}
