/** One pass, built and ready to run. */
import type { Filter } from "../filters/filter.js";
import { CREDIT, TEAM_CHUNK_BYTES } from "../layout.js";
import type { Workspace } from "./workspace.js";

/** A pass, with the offsets of its tables from the first record. */
export interface Stage {
  readonly filter: Filter;
  /** The length of its shortest pattern. */
  readonly shortest: number;
  readonly table: number;
  /** The one record that a candidate can start, or 0 when candidates are looked up in the buckets. */
  readonly only: number;
  readonly buckets: number;
  readonly end: number;
  /** No row of grams begins further than this into its pattern. */
  readonly reach: number;
}

/** Adds to the `found` matches so far those that may start in [from, to). `tally` counts the candidates. */
export function runStage(
  { kernels, words }: Workspace,
  { filter, table, only, buckets, reach }: Stage,
  records: number,
  from: number,
  to: number,
  found: number,
  tally?: { candidates: number },
): number {
  const lead = filter.stride - 1;
  const end = to + lead + reach;
  const chunk = filter.teams === undefined ? end : TEAM_CHUNK_BYTES;
  for (let at = from + lead; at < end && words[CREDIT / 4] >= 0; at += chunk) {
    const candidates = filter.run(kernels, at, Math.min(at + chunk, end), records + table);
    if (candidates === 0) continue;
    if (tally !== undefined) tally.candidates += candidates;
    if (only !== 0) found = kernels.pairWith(candidates, found, records + only);
    else if (filter.teams === undefined)
      found = kernels.lookUp(candidates, found, records, records + buckets);
    else found = kernels.lookUpByTeam(candidates, found, records, records + buckets);
  }
  return found;
}
