/**
 * Hash Chain: read the window's q-grams from the right, without overlap. The entry of each gram's hash has a bit
 * for the hash of every gram that comes just before it in the pattern, so the chain breaks at a pair of
 * neighbours that the pattern lacks, even where it holds both.
 *
 * 4,096 entries. At best q reads for each shift of m − q + 1, and O(nm) at worst. It wins on long patterns, whose
 * single grams are common.
 *
 * Source: Palmer, Faro and Scafiti, "Efficient Online String Matching Through Linked Weak Factors"; a
 * reconstruction.
 */
import type { Matcher, OnMatch, ParameterValues, SingleEngine } from "../core/types.js";
import { viewOf } from "../core/view.js";
import { inSlices } from "../shared/slices.js";
import { matchesAt, type PackedPatterns, packPatterns } from "../shared/verify.js";
import { GramTable, gramLength, qParameter } from "./gram-table.js";

const BITS = 12;

export const hashChain: SingleEngine = {
  id: "hash-chain",
  unit: "byte",
  takes: "one",
  source: 'Palmer, Faro and Scafiti, "Efficient Online String Matching Through Linked Weak Factors"',
  parameters: qParameter,
  compile(pattern: Uint8Array, given: ParameterValues): Matcher {
    const m = pattern.length;
    const q = gramLength(pattern, given);
    const links = new GramTable(q, BITS);
    const view = viewOf(pattern);
    // A shift takes the low five bits of a hash, which are its link.
    for (let j = q; j + q <= m; j++) links.entries[links.hash(view, j)] |= 1 << links.hash(view, j - q);
    // The first grams follow nothing, and need only an entry.
    for (let j = 0; j < q && j + q <= m; j++)
      links.entries[links.hash(view, j)] ||= 1 << ~links.hash(view, j);
    const chainEnd = links.hash(view, m % q);
    const packed = packPatterns([pattern]);
    return {
      tableBytes: links.entries.byteLength,
      parameters: { q },
      scan: (text: DataView, onMatch: OnMatch): void =>
        inSlices(text.byteLength - m + 1, (from, to) =>
          search(text, packed, links, chainEnd, from, to, onMatch),
        ),
    };
  },
};

function search(
  text: DataView,
  packed: PackedPatterns,
  links: GramTable,
  chainEnd: number,
  from: number,
  to: number,
  onMatch: OnMatch,
): number {
  const { q, entries } = links;
  const lastGram = packed.longest - q;
  for (let start = from; ; ) {
    let at = links.seek(text, start + lastGram, to - 1 + lastGram, lastGram + 1);
    start = at - lastGram;
    if (start >= to) return start;
    let hash = links.hit;
    let isLinked = true;
    while (isLinked && at - q >= start) {
      at -= q;
      const allowed = entries[hash];
      hash = links.hash(text, at);
      isLinked = (allowed & (1 << hash)) !== 0;
    }
    if (isLinked && hash === chainEnd && matchesAt(packed, 0, text, text.byteLength, start))
      onMatch(start, 0);
    start = isLinked ? start + 1 : at + 1;
  }
}
