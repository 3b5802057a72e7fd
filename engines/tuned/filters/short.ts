/**
 * For patterns of one byte, or of two, that match often. A table of every such string names the pattern, so
 * nothing is left to verify, and a match costs no more than a miss.
 */
import { UPPER_CASE } from "../../core/folding.js";
import { CASE_BIT } from "../layout.js";
import type { Contest, Filter, Group } from "./filter.js";

export const LONGEST_SHORT = 2;
const COST = 1.2;
/** No pattern's index comes near this bit. */
const NO_PATTERN = 1 << 31;

export function shortTable({ set, first, end }: Group, contest: Contest): void {
  const length = set.lengthAt(first);
  if (length > LONGEST_SHORT || set.lengthAt(end - 1) > length || set.distinct.length === 1) return;
  const spellings = (byte: number): number[] =>
    set.ignoresCase && UPPER_CASE[byte ^ CASE_BIT] === byte ? [byte, byte ^ CASE_BIT] : [byte];
  const filter: Filter = {
    label: "table",
    scanCost: COST,
    q: length,
    stride: 1,
    isExact: true,
    tableBytes: 4 * 256 ** length,
    fill({ words }, { table }): void {
      const slots = words.subarray(table / 4, table / 4 + 256 ** length).fill(NO_PATTERN);
      for (let rank = first; rank < end; rank++) {
        const at = set.offsetAt(rank);
        for (const low of spellings(set.bytes[at]))
          for (const high of length === 2 ? spellings(set.bytes[at + 1]) : [0])
            slots[low + 256 * high] = set.distinct[rank];
      }
    },
    run: (kernels, from, to, table, found = 0): number => kernels.listShort(from, to, table, length, found),
  };
  contest.enter(filter, COST);
}
