/**
 * ConPair: sample two neighbouring bytes every P − 1, where P is the shortest pattern's length, and look
 * them up in MTable, which lists every pair of every pattern. A candidate's hash is held against PHash.
 * A long pattern holds several samples, so the Master Record keeps it from being reported again.
 *
 * MTable has 65,536 heads and a node for each pair. n/(P − 1) samples, and O(m) for each candidate, since it
 * is hashed whole. It suits a few long patterns, and slows as the pairs of the set fill the table.
 *
 * Source: Kanuga and Chauhan, "Adaptive Hashing Based Multiple Variable Length Pattern Search Algorithm for
 * Large Data Sets", Algorithm 4. Errata: the sample is the pair that ends at CurPos, not the one that begins
 * there. P = 1 would never advance, and for P = 2 the first sample moves from before the text to its start.
 * The paper names no hash function, so that is ours.
 */

import type { Matcher, OnMatch, ParameterValues, SetEngine } from "../core/types.js";
import { NEXT, OFFSET, OWNER, seek } from "../shared/sample-lists.js";
import { ConPairTables, MasterRecord } from "./conpair-tables.js";

export const conpair: SetEngine = {
  id: "conpair",
  unit: "byte",
  takes: "set",
  source:
    'Kanuga and Chauhan, "Adaptive Hashing Based Multiple Variable Length Pattern Search Algorithm for Large Data Sets"',
  shortest: 2,
  parameters: {
    mode: {
      about: "dynamic adds the patterns one at a time, as those that come up during a search are",
      choices: ["static", "dynamic"],
    },
  },
  compile(patterns: readonly Uint8Array[], { mode }: ParameterValues): Matcher {
    const tables = new ConPairTables(mode === "dynamic" ? [] : patterns);
    if (mode === "dynamic") for (const pattern of patterns) tables.add(pattern);
    return {
      // The Master Record's slots are counted, although each scan has its own.
      tableBytes: tables.byteLength + Float64Array.BYTES_PER_ELEMENT * tables.totalPairs,
      facts: { uniquePairs: tables.uniquePairs, totalPairs: tables.totalPairs },
      scan: (text: DataView, onMatch: OnMatch): void => search(text, tables, onMatch),
    };
  },
};

/** Where the first pair begins, counted from where the search does: one before the paper's first CurPos. */
export function firstSample(shortest: number): number {
  return Math.max(0, shortest - 3);
}

function search(text: DataView, tables: ConPairTables, onMatch: OnMatch): void {
  const { mTable, lengths } = tables;
  const nodes = mTable.nodes;
  const record = new MasterRecord(tables);
  const n = text.byteLength;
  const shortest = tables.shortest | 0;
  for (let t = firstSample(shortest); ; t += shortest - 1) {
    t = seek(mTable, text, t, n - 2, shortest - 1);
    if (t > n - 2) return;
    for (let node = mTable.hit; node !== 0; node = nodes[node + NEXT]) {
      const k = nodes[node + OWNER];
      const lPos = t + 1 - nodes[node + OFFSET];
      if (lPos < 0 || lPos + lengths[k] > n || record.has(k, lPos) || !tables.holds(k, text, lPos)) continue;
      record.add(k, lPos);
      onMatch(lPos, k);
    }
  }
}
