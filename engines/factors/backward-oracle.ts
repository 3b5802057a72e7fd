/** Reads windows from right to left with the oracle of the reversed prefixes, for SBOM and its two relatives. */

import type { ParameterValues } from "../core/types.js";
import type { MappedCoder } from "../shared/coders.js";
import { prefixesOf, shortestOf } from "../shared/lengths.js";
import type { Transitions } from "../shared/transitions.js";
import { type Endings, reversed } from "../shared/trie.js";
import { buildOracle, suffixStates } from "./factor-oracle.js";
import { chooseOpening, eachOpening } from "./opening.js";

export const ALLAUZEN = 'Allauzen and Raffinot, "Factor Oracle of a Set of Words"';

export class BackwardOracle {
  /** The window's length, ℓ. */
  readonly length: number;
  readonly tableBytes: number;
  readonly parameters: ParameterValues;
  readonly edges: Transitions;
  readonly endings: Endings;
  /** 1 where the bytes read may begin a pattern. Without the suffix rule that is wherever the oracle accepts. */
  readonly marked: Uint8Array | undefined;
  readonly coder: MappedCoder;
  /** By q-gram: 16 times the state reached, plus the most of its last bytes that may begin a pattern. */
  readonly opening: Int32Array;

  constructor(patterns: readonly Uint8Array[], given: ParameterValues, suffixRule: boolean) {
    this.length = shortestOf(patterns);
    const plan = chooseOpening(patterns, this.length, given);
    const oracle = buildOracle(prefixesOf(patterns, this.length).map(reversed));
    const marked = suffixRule ? suffixStates(oracle) : undefined;
    this.edges = oracle.edges;
    this.endings = oracle.endings;
    this.marked = marked;
    this.coder = plan.coder;
    this.opening = new Int32Array(plan.coder.size);
    eachOpening(
      plan,
      0,
      (entry, byte, read) => {
        const state = oracle.edges.next(entry >>> 4, byte);
        return (state << 4) | (state !== 0 && marked?.[state] !== 0 ? read : entry & 15);
      },
      (entry) => entry >>> 4 !== 0,
      (entry, from, to) => {
        for (let code = from; code < to; code++) this.opening[code] = entry;
      },
    );
    this.tableBytes =
      this.edges.tableBytes + this.coder.tableBytes + this.opening.byteLength + (marked?.length ?? 0);
    this.parameters = { q: plan.coder.q };
  }
}
