/** Reads windows from right to left in an automaton of the reversed prefixes: an oracle, or an exact one. */
import type { ParameterValues } from "../core/types.js";
import type { MappedCoder } from "../shared/coders.js";
import { prefixesOf, shortestOf } from "../shared/lengths.js";
import type { Transitions } from "../shared/transitions.js";
import { reversed } from "../shared/trie.js";
import { chooseOpening, eachOpening } from "./opening.js";

export interface Factors {
  readonly edges: Transitions;
  /** 1 where the bytes read may begin a pattern. Without it, that is wherever the automaton accepts. */
  readonly marked?: Uint8Array;
}

export class BackwardReader<F extends Factors = Factors> {
  /** The window's length, ℓ. */
  readonly length: number;
  readonly tableBytes: number;
  readonly parameters: ParameterValues;
  readonly factors: F;
  readonly edges: Transitions;
  readonly marked: Uint8Array | undefined;
  readonly coder: MappedCoder;
  /** By q-gram: 16 times the state reached, plus the most of its last bytes that may begin a pattern. */
  readonly opening: Int32Array;

  constructor(patterns: readonly Uint8Array[], given: ParameterValues, build: (words: Uint8Array[]) => F) {
    this.length = shortestOf(patterns);
    const plan = chooseOpening(patterns, this.length, given);
    this.factors = build(prefixesOf(patterns, this.length).map(reversed));
    const { edges, marked } = this.factors;
    this.edges = edges;
    this.marked = marked;
    this.coder = plan.coder;
    this.opening = new Int32Array(plan.coder.size);
    eachOpening(
      plan,
      0,
      (entry, byte, read) => {
        const state = edges.next(entry >>> 4, byte);
        return (state << 4) | (state !== 0 && marked?.[state] !== 0 ? read : entry & 15);
      },
      (entry) => entry >>> 4 !== 0,
      (entry, from, to) => {
        for (let code = from; code < to; code++) this.opening[code] = entry;
      },
    );
    this.tableBytes =
      edges.tableBytes + this.coder.tableBytes + this.opening.byteLength + (marked?.length ?? 0);
    this.parameters = { q: plan.coder.q };
  }
}
