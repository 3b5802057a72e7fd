import type { BitString, Hints } from "../../engines/core/types.js";
import type { EngineAddress } from "../../experiments/harness/runners/jobs.js";

/** What to search for. It can be sent to a worker. */
export interface Job {
  readonly engine: EngineAddress;
  readonly patterns: readonly BitString[];
  /** Set where the patterns are IUPAC codes: how many bases the engine is to be given at least. */
  readonly leastStretch?: number;
  readonly countOnly: boolean;
}

/** Lines to print, in order, or a number of matches to add to the count. */
export type Found = Uint8Array | number;

/** A regular file whose bytes are the text. */
export interface PlainFile {
  readonly path: string;
  readonly size: number;
  readonly hints: Hints;
}
