/**
 * The Aho-Corasick automaton. In the states that `Transitions` keeps in its full table, failures are
 * resolved at build time and a byte costs one look-up. Deeper states follow failure links.
 *
 * Source: Aho and Corasick, "Efficient String Matching: An Aid to Bibliographic Search".
 */
import type { OnMatch } from "../core/types.js";
import type { Transitions } from "./transitions.js";
import { buildTrie, type Endings, failureLinks } from "./trie.js";

export class Automaton {
  /** The length of the pattern prefix that each state stands for. */
  readonly depth: Int32Array;
  /** An entry of the full table is complemented when its state reports or lies outside that table. */
  private readonly edges: Transitions;
  private readonly endings: Endings;
  private readonly failure: Int32Array;
  /** The first state on each state's failure chain, itself included, at which a pattern ends; or 0. */
  private readonly output: Int32Array;

  constructor(patterns: readonly Uint8Array[], denseEntries?: number) {
    const trie = buildTrie(patterns, denseEntries);
    const failure = failureLinks(trie);
    const output = new Int32Array(trie.states);
    for (let state = 1; state < trie.states; state++)
      output[state] = trie.endings.first[state] >= 0 ? state : output[failure[state]];
    resolveFailures(trie.edges, failure, output);
    this.depth = trie.depth;
    this.edges = trie.edges;
    this.endings = trie.endings;
    this.failure = failure;
    this.output = output;
  }

  get tableBytes(): number {
    return this.edges.tableBytes + this.endings.tableBytes + 3 * this.depth.byteLength;
  }

  /** Feeds it the text from `from` up to `to`, reports the matches that end there, and returns the state. */
  run(text: DataView, from: number, to: number, initial: number, onMatch: OnMatch): number {
    const { column, dense, denseStates } = this.edges;
    let state = initial | 0;
    let at = from | 0;
    while (at < to) {
      if (state < denseStates) {
        do state = dense[(column[text.getUint8(at++)] + state) | 0];
        while (state >= 0 && at < to);
        if (state >= 0) break;
        state = ~state;
      } else state = this.nextDeep(state, text.getUint8(at++));
      if (this.output[state] !== 0) this.report(state, at, onMatch);
    }
    return state;
  }

  /** The same from the start of a string, for as long as that is ASCII. Returns the number of characters read. */
  runAscii(text: string, onMatch: OnMatch): number {
    const { column, dense, denseStates } = this.edges;
    const n = text.length;
    let state = 0;
    let at = 0;
    while (at < n) {
      const code = text.charCodeAt(at);
      if (code > 127) break;
      at++;
      if (state < denseStates) {
        state = dense[(column[code] + state) | 0];
        if (state >= 0) continue;
        state = ~state;
      } else state = this.nextDeep(state, code);
      if (this.output[state] !== 0) this.report(state, at, onMatch);
    }
    return at;
  }

  private nextDeep(from: number, byte: number): number {
    const { edges, failure } = this;
    for (let state = from; ; state = failure[state]) {
      const next = edges.next(state, byte);
      if (next !== 0 || state < edges.denseStates) return next < 0 ? ~next : next;
    }
  }

  private report(reached: number, end: number, onMatch: OnMatch): void {
    for (let state = this.output[reached]; state !== 0; state = this.output[this.failure[state]])
      this.endings.report(state, end - this.depth[state], onMatch);
  }
}

/** Fills the gaps of the full table. A failure link leads to a lower state, whose entry is already final. */
function resolveFailures({ dense, denseStates }: Transitions, failure: Int32Array, output: Int32Array): void {
  for (let column = denseStates; column < dense.length; column += denseStates) {
    for (let state = 0; state < denseStates; state++) {
      const child = dense[column + state];
      if (child === 0) dense[column + state] = dense[column + failure[state]];
      else if (child >= denseStates || output[child] !== 0) dense[column + state] = ~child;
    }
  }
}
