/** What the planner and the scan know of a filter. Costs are in processor cycles, fitted to measurements. */

import { ENTRY_BYTES, RECORD_BYTES } from "../layout.js";
import type { PatternSet } from "../pattern-set.js";
import type { Kernels } from "../scanning/kernel-types.js";
import type { Workspace } from "../scanning/workspace.js";

/** What a sample says of the text. */
export interface Profile {
  /** The share of each byte value. None is 0, since a sample cannot show that. */
  readonly frequency: Float32Array;
  /** How many equally common letters would be as hard to guess as the text's. */
  readonly letters: number;
  /** As far as it is known. */
  readonly textLength: number;
  /** Lets the kernels look up the sample's q-grams, and returns how many it has. */
  countGrams(q: number): number;
}

/** Distinct patterns of like length, with ranks in [first, end), that share one pass over the text. */
export interface Group {
  readonly set: PatternSet;
  readonly profile: Profile;
  readonly first: number;
  readonly end: number;
  /** The chance that a given q-gram of the group is at a given position of the text. */
  share(q: number): number;
}

/** Addresses for `Filter.fill`. The table is zeroed; kernels/indexing.ts describes the members. */
export interface Site {
  readonly records: number;
  readonly members: number;
  readonly table: number;
}

/** The patterns with ranks in [first, end). */
export interface Team {
  readonly first: number;
  readonly end: number;
  readonly q: number;
}

export interface Filter {
  /** For the user, such as `sampling q=8 stride=25`. */
  readonly label: string;
  /** For each byte of text, without verification. */
  readonly scanCost: number;
  /** A candidate is the address of one of `stride` q-grams in a row of some pattern. */
  readonly q: number;
  readonly stride: number;
  /** For a filter that says which team passed. Each team's patterns are looked up by a q of their own. */
  readonly teams?: readonly Team[];
  /** True if `fill` moves the members' rows, which otherwise begin with their patterns. */
  readonly movesRows?: boolean;
  /** For a filter that passes only matches, all of q bytes. It adds them to the `found` that are confirmed. */
  readonly isExact?: boolean;
  readonly tableBytes: number;
  fill(workspace: Workspace, site: Site): void;
  /** Lists the candidates from address `from` up to `to` or a little beyond, and returns their number. */
  run(kernels: Kernels, from: number, to: number, table: number, found?: number): number;
}

/** The search for one group's cheapest filter. */
export interface Contest {
  /** The cost to beat, for each byte of text. */
  readonly limit: number;
  /** Enters a filter whose whole cost a model gives. */
  enter(filter: Filter, cost: number): void;
  /**
   * Enters a filter at the cost that it has on the sample. Returns the part of that cost which false candidates make,
   * or Infinity if the filter was given up or not tried.
   */
  tryOut(filter: Filter): number;
}

/** Enters the filters of one kind that might win. */
export type Proposer = (group: Group, contest: Contest) => void;

/** A filter with the patterns that it finds. */
export interface Pass {
  readonly first: number;
  readonly end: number;
  readonly filter: Filter;
}

/** Taking one candidate out of a filter's bitmap. */
export const LISTING_COST = 10;
/** Comparing one candidate with one pattern, when the tables are in the nearest cache. */
export const VISIT_COST = 10;

/** Confirming one match. */
export const CONFIRM_COST = 6;

/** What a random read adds when its table has this many bytes and many reads overlap. */
export function missCost(bytes: number): number {
  if (bytes <= 2 ** 15) return 0;
  if (bytes <= 2 ** 18) return 0.4;
  if (bytes <= 2 ** 19) return 0.7;
  return bytes <= 2 ** 20 ? 1.6 : Math.log2(bytes) - 18;
}

/**
 * Small sets get sparse buckets. Large ones get about one for each entry, to stay in the cache. So do long strides,
 * whose few samples would each find their bucket outside it.
 */
export function bucketBits(count: number, stride: number): number {
  const bitsFor = (entries: number): number => 32 - Math.clz32(entries - 1);
  return Math.max(bitsFor(count * stride), Math.min(bitsFor(count * Math.min(stride, 64)) + 3, 15));
}

/** What a visit adds among `count` patterns with `stride` entries each, for the misses of the cache. */
export function visitMissCost(count: number, stride: number): number {
  return 4 * (missCost(ENTRY_BYTES * 2 ** bucketBits(count, stride)) + missCost(RECORD_BYTES * count));
}
