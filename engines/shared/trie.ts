/** The trie of a set of words, in flat arrays. States are numbered breadth first from the root, 0. */
import type { OnMatch } from "../core/types.js";
import { Transitions } from "./transitions.js";

/** The words that end at each state, as linked lists. */
export class Endings {
  /** By state: a word, or -1. */
  readonly first: Int32Array;
  /** By word: another word that equals it, or -1. */
  readonly next: Int32Array;

  constructor(states: number, words: number) {
    this.first = new Int32Array(states).fill(-1);
    this.next = new Int32Array(words);
  }

  get tableBytes(): number {
    return this.first.byteLength + this.next.byteLength;
  }

  report(state: number, start: number, onMatch: OnMatch): void {
    for (let word = this.first[state]; word >= 0; word = this.next[word]) onMatch(start, word);
  }
}

export interface Trie {
  readonly states: number;
  readonly edges: Transitions;
  readonly endings: Endings;
  readonly parent: Int32Array;
  /** The byte on the edge from the parent. */
  readonly label: Uint8Array;
  readonly depth: Int32Array;
}

/** `denseEntries` bounds the full table of `Transitions`. */
export function buildTrie(words: readonly Uint8Array[], denseEntries?: number): Trie {
  // In sorted order, a word adds one state at each depth past what it shares with the word before it.
  const order = Array.from(words.keys()).sort((a, b) => compareWords(words[a], words[b]));
  const shared = order.map((word, i) => (i === 0 ? 0 : commonPrefix(words[order[i - 1]], words[word])));
  const longest = words.reduce((most, word) => Math.max(most, word.length), 0);
  const nextAtDepth = new Int32Array(longest + 2);
  order.forEach((word, i) => {
    for (let d = shared[i] + 1; d <= words[word].length; d++) nextAtDepth[d + 1]++;
  });
  nextAtDepth[0] = 1;
  for (let d = 1; d < nextAtDepth.length; d++) nextAtDepth[d] += nextAtDepth[d - 1];

  const states = nextAtDepth[longest + 1];
  const parent = new Int32Array(states);
  const label = new Uint8Array(states);
  const depth = new Int32Array(states);
  const endings = new Endings(states, words.length);
  const path = new Int32Array(longest + 1);
  order.forEach((word, i) => {
    const bytes = words[word];
    for (let d = shared[i] + 1; d <= bytes.length; d++) {
      const state = nextAtDepth[d]++;
      parent[state] = path[d - 1];
      label[state] = bytes[d - 1];
      depth[state] = d;
      path[d] = state;
    }
    endings.next[word] = endings.first[path[bytes.length]];
    endings.first[path[bytes.length]] = word;
  });

  const edges = new Transitions(label, denseEntries);
  for (let state = 1; state < states; state++) edges.add(parent[state], state);
  return { states, edges, endings, parent, label, depth };
}

/** A reversed copy. */
export function reversed(word: Uint8Array): Uint8Array {
  return new Uint8Array(word).reverse();
}

/** For each state, the state of the longest proper suffix of its string that is in the trie. */
export function failureLinks({ states, edges, parent, label }: Trie): Int32Array {
  const failure = new Int32Array(states);
  for (let state = 1; state < states; state++) {
    for (let suffix = parent[state]; suffix !== 0 && failure[state] === 0; ) {
      suffix = failure[suffix];
      failure[state] = edges.next(suffix, label[state]);
    }
  }
  return failure;
}

function commonPrefix(a: Uint8Array, b: Uint8Array): number {
  const limit = Math.min(a.length, b.length);
  let length = 0;
  while (length < limit && a[length] === b[length]) length++;
  return length;
}

function compareWords(a: Uint8Array, b: Uint8Array): number {
  const at = commonPrefix(a, b);
  return at < a.length && at < b.length ? a[at] - b[at] : a.length - b.length;
}
