import type { Matcher, OnMatch } from "../core/types.js";
import { shortestOf } from "../shared/lengths.js";
import { inSlices, SLICE_BYTES } from "../shared/slices.js";
import { Candidates, Queue } from "./candidates.js";

/** A filter that slides a window rightward, and proposes the starts at which some pattern may stand. */
export interface WindowFilter {
  readonly tableBytes: number;
  /** Queues the candidates among the starts from `from` up to `to`, and returns the next start to try. */
  filter(text: DataView, from: number, to: number, queue: Queue): number;
}

/** Joins a filter to the verifier that MAG uses. Every start that it is given has room for a window. */
export function verified(patterns: readonly Uint8Array[], windows: WindowFilter): Matcher {
  const candidates = new Candidates(patterns);
  const shortest = shortestOf(patterns);
  return {
    tableBytes: windows.tableBytes + candidates.tableBytes,
    scan(text: DataView, onMatch: OnMatch): void {
      const starts = Math.max(0, text.byteLength - shortest + 1);
      const queue = new Queue(Math.min(starts, SLICE_BYTES));
      inSlices(starts, (from, to) => {
        const next = windows.filter(text, from, to, queue);
        candidates.verify(text, queue, onMatch);
        return next;
      });
    },
  };
}
