/**
 * Splits a set into groups by length and picks each group's filter. The shortest pattern of a group
 * limits the stride of all, and every group costs a pass over the text; the cheapest split is found by
 * dynamic programming over classes of length.
 */
import type { Filter, Group, Proposer } from "./filters/filter.js";
import type { PatternSet } from "./pattern-set.js";
import { TextProfile } from "./text-profile.js";

/** A group may begin at the first pattern of at least each of these lengths. */
const CLASS_LENGTHS = [2, 3, 4, 5, 6, 8, 12, 16, 24, 32, 64];

export interface Pass {
  /** The ranks [first, end) of the patterns that it finds. */
  readonly first: number;
  readonly end: number;
  readonly filter: Filter;
}

export function choosePasses(set: PatternSet, sample: Uint8Array, proposers: readonly Proposer[]): Pass[] {
  const profile = new TextProfile(sample, set);
  const borders = classBorders(set);
  const classShares: number[][] = borders.map(() => []);
  const groupOf = (from: number, to: number): Group => ({
    set,
    profile,
    first: borders[from],
    end: borders[to],
    share(q: number): number {
      let sum = 0;
      for (let c = from; c < to; c++) {
        classShares[c][q] ??= profile.meanShare(borders[c], borders[c + 1], q);
        sum += classShares[c][q] * (borders[c + 1] - borders[c]);
      }
      return sum / (borders[to] - borders[from]);
    },
  });

  // plans[c] is the cheapest plan for the first c classes.
  const plans = [{ cost: 0, passes: [] as Pass[] }];
  for (let to = 1; to < borders.length; to++) {
    plans[to] = { cost: Number.POSITIVE_INFINITY, passes: [] };
    for (let from = 0; from < to; from++) {
      const group = groupOf(from, to);
      for (const propose of proposers) {
        const limit = plans[to].cost - plans[from].cost;
        const filter = limit > 0 ? propose(group, limit) : undefined;
        if (filter === undefined || filter.cost >= limit) continue;
        const pass = { first: group.first, end: group.end, filter };
        plans[to] = { cost: plans[from].cost + filter.cost, passes: [...plans[from].passes, pass] };
      }
    }
  }
  return plans[borders.length - 1].passes;
}

/** The rank at which each class that has a pattern begins, and then the number of ranks. */
function classBorders(set: PatternSet): number[] {
  const borders = [0];
  for (let rank = 1; rank < set.distinct.length; rank++) {
    const before = set.lengthAt(rank - 1);
    const length = set.lengthAt(rank);
    if (before < length && CLASS_LENGTHS.some((border) => before < border && border <= length))
      borders.push(rank);
  }
  return [...borders, set.distinct.length];
}
