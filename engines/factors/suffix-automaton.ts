/**
 * The suffix automaton, or DAWG, of a set of words. Unlike the oracle, it accepts their factors and nothing else.
 *
 * Source: Blumer and others, "Complete Inverted Files for Efficient Text Retrieval and Analysis"; a
 * reconstruction.
 */
import { Transitions } from "../shared/transitions.js";

export interface SuffixAutomaton {
  /** `edges.next(state, byte)` is 0 where the bytes read are no factor. */
  readonly edges: Transitions;
  /** 1 for each state in which a suffix of a word has been read. */
  readonly marked: Uint8Array;
}

/** While it grows, a state's edges are a linked list. */
class Growing {
  /** By state: the length of its longest string, its suffix link, the byte on the edges into it, and its first edge. */
  readonly length: Int32Array;
  readonly link: Int32Array;
  readonly label: Uint8Array;
  readonly firstEdge: Int32Array;
  /** By edge, from 1. */
  readonly target: number[] = [0];
  readonly nextEdge: number[] = [0];
  states = 1;

  constructor(letters: number) {
    this.length = new Int32Array(2 * letters + 1);
    this.link = new Int32Array(2 * letters + 1);
    this.label = new Uint8Array(2 * letters + 1);
    this.firstEdge = new Int32Array(2 * letters + 1);
    this.link[0] = -1;
  }

  /** The state of the string of `last` with one more byte. */
  extend(last: number, byte: number): number {
    if (this.edge(last, byte) !== 0) return this.solid(last, byte);
    const state = this.addState(last, byte);
    let from = last;
    for (; from >= 0 && this.edge(from, byte) === 0; from = this.link[from]) this.addEdge(from, state);
    this.link[state] = from < 0 ? 0 : this.solid(from, byte);
    return state;
  }

  private edge(state: number, byte: number): number {
    let edge = this.firstEdge[state];
    while (edge !== 0 && this.label[this.target[edge]] !== byte) edge = this.nextEdge[edge];
    return edge;
  }

  private addState(parent: number, byte: number): number {
    this.length[this.states] = this.length[parent] + 1;
    this.label[this.states] = byte;
    return this.states++;
  }

  private addEdge(from: number, to: number): void {
    this.nextEdge.push(this.firstEdge[from]);
    this.firstEdge[from] = this.target.push(to) - 1;
  }

  /** The target of an edge, split off from its longer strings if it has any. */
  private solid(state: number, byte: number): number {
    const old = this.target[this.edge(state, byte)];
    if (this.length[old] === this.length[state] + 1) return old;
    const clone = this.addState(state, byte);
    for (let edge = this.firstEdge[old]; edge !== 0; edge = this.nextEdge[edge])
      this.addEdge(clone, this.target[edge]);
    this.link[clone] = this.link[old];
    this.link[old] = clone;
    for (let from = state; from >= 0; from = this.link[from]) {
      const edge = this.edge(from, byte);
      if (this.target[edge] !== old) break;
      this.target[edge] = clone;
    }
    return clone;
  }
}

/** To read windows from right to left, pass the words reversed. */
export function buildSuffixAutomaton(words: readonly Uint8Array[]): SuffixAutomaton {
  const growing = new Growing(words.reduce((sum, word) => sum + word.length, 0));
  const ends = words.map((word) => word.reduce((last, byte) => growing.extend(last, byte), 0));
  const { states, link, firstEdge, nextEdge, target } = growing;
  // `Transitions` wants the states breadth first.
  const order = new Int32Array(states);
  const number = new Int32Array(states);
  for (let done = 0, seen = 1; done < seen; done++) {
    for (let edge = firstEdge[order[done]]; edge !== 0; edge = nextEdge[edge]) {
      if (number[target[edge]] !== 0) continue;
      number[target[edge]] = seen;
      order[seen++] = target[edge];
    }
  }
  const edges = new Transitions(Uint8Array.from(order, (state) => growing.label[state]));
  order.forEach((state, from) => {
    for (let edge = firstEdge[state]; edge !== 0; edge = nextEdge[edge])
      edges.add(from, number[target[edge]]);
  });
  const marked = new Uint8Array(states);
  for (const end of ends)
    for (let state = end; state > 0 && marked[number[state]] === 0; state = link[state])
      marked[number[state]] = 1;
  return { edges, marked };
}
