/**
 * Extended Backward Oracle Matching: read the window right to left in the factor oracle of the reversed
 * pattern, and move the window past the byte at which the oracle fails. One table makes the first two steps.
 *
 * The oracle, and a table of 65,536 entries. At least two reads for each shift of at most m − 1, and O(nm)
 * at worst. It wins where most pairs of bytes are not in the pattern.
 *
 * Source: Faro and Lecroq, "Efficient Variants of the Backward-Oracle-Matching Algorithm".
 */

import type { Matcher, OnMatch, SingleEngine } from "../core/types.js";
import { seek } from "../shared/sample-lists.js";
import type { Transitions } from "../shared/transitions.js";
import { reversed } from "../shared/trie.js";
import { buildOracle } from "./factor-oracle.js";

export const ebom: SingleEngine = {
  id: "ebom",
  unit: "byte",
  takes: "one",
  source: 'Faro and Lecroq, "Efficient Variants of the Backward-Oracle-Matching Algorithm"',
  shortest: 2,
  compile(pattern: Uint8Array): Matcher {
    const { edges } = buildOracle([reversed(pattern)]);
    const afterPair = new Int32Array(65536);
    const letters = new Set(pattern);
    for (const last of letters) {
      for (const before of letters) afterPair[(last << 8) | before] = edges.next(edges.next(0, last), before);
    }
    return {
      tableBytes: edges.tableBytes + afterPair.byteLength,
      scan: (text: DataView, onMatch: OnMatch): void =>
        search(text, pattern.length, edges, afterPair, onMatch),
    };
  },
};

function search(
  text: DataView,
  m: number,
  edges: Transitions,
  afterPair: Int32Array,
  onMatch: OnMatch,
): void {
  const lastPair = text.byteLength - 2;
  const pairs = { heads: afterPair, width: 2, hit: 0 };
  for (let pair = m - 2; ; ) {
    pair = seek(pairs, text, pair, lastPair, m - 1);
    if (pair > lastPair) return;
    const start = pair + 2 - m;
    let y = pair - 1;
    for (let state = pairs.hit; y >= start; y--) {
      state = edges.next(state, text.getUint8(y));
      if (state === 0) break;
    }
    // The only string of m bytes that the oracle of one pattern accepts is the pattern.
    if (y < start) onMatch(start, 0);
    pair = y < start ? pair + 1 : y + m - 1;
  }
}
