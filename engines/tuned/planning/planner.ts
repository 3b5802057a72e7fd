/**
 * Splits a set into groups by length and picks each group's filter. The shortest pattern of a group limits its
 * filter, and every group costs a pass over the text. A model finds the cheapest split by dynamic programming over
 * classes of length. Where that plan is still slow, further filters are tried on the sample.
 */
import type { Filter, Group, Pass, Proposer, TrialProposer } from "../filters/filter.js";
import type { PatternSet } from "../pattern-set.js";
import { borrowPrivate, giveBack } from "../scanning/workspace.js";
import { TextProfile } from "./text-profile.js";
import { TRIAL_BYTES, Trials } from "./trials.js";

/** A group may begin at the first pattern of at least each of these lengths. */
const CLASS_LENGTHS = [2, 3, 4, 5, 6, 8, 12, 16, 24, 32, 64];
/** Trials split a set only at these lengths and below. */
const LONGEST_SPLIT = 8;
/** They repay their own time only for a plan that costs this many cycles a byte, and on a text this long. */
const WORTH_TRIALS = 0.3;
const SHORTEST_TEXT = 2 ** 20;
/** Choosing the rows of this many patterns takes long, so it needs some hope from the model. */
const MANY_ROWS = 1024;
const LARGEST_CACHE = 2 ** 26;
const MOST_PATTERNS_TRIED = 250_000;

export interface Filters {
  readonly modelled: readonly Proposer[];
  readonly tried?: readonly TrialProposer[];
}

export interface Plan {
  /** In cycles for each byte. */
  readonly cost: number;
  readonly passes: readonly Pass[];
}

const NO_PLAN: Plan = { cost: Infinity, passes: [] };

export function choosePlan(set: PatternSet, sample: Uint8Array, filters: Filters, textLength?: number): Plan {
  const length = textLength ?? sample.length;
  const classes = new Classes(set, new TextProfile(sample, set, length), length > LARGEST_CACHE);
  const plans = modelledPlans(classes, filters.modelled);
  const whole = plans[classes.count];
  const count = set.distinct.length;
  const isWorthTrials = whole.cost > WORTH_TRIALS && count > 1 && count <= MOST_PATTERNS_TRIED;
  if (
    !filters.tried ||
    !isWorthTrials ||
    sample.length < TRIAL_BYTES ||
    (textLength ?? Infinity) < SHORTEST_TEXT
  )
    return whole;
  const workspace = borrowPrivate();
  try {
    const { passes } = triedPlan(classes, plans, filters, new Trials(workspace, set, sample));
    return { cost: whole.cost, passes };
  } finally {
    giveBack(workspace);
  }
}

/** By c, the cheapest plan for the first c classes. */
function modelledPlans(classes: Classes, proposers: readonly Proposer[]): Plan[] {
  const plans: Plan[] = [{ cost: 0, passes: [] }];
  for (let to = 1; to <= classes.count; to++) {
    plans[to] = NO_PLAN;
    for (let from = 0; from < to; from++) {
      const group = classes.group(from, to);
      for (const propose of proposers) {
        const limit = plans[to].cost - plans[from].cost;
        const filter = limit > 0 ? propose(group, limit) : undefined;
        if (filter !== undefined && filter.cost < limit)
          plans[to] = extended(plans[from], group, filter, filter.cost);
      }
    }
  }
  return plans;
}

/** The same search with trials, over fewer splits. It starts from the model's plans. */
function triedPlan(classes: Classes, modelled: readonly Plan[], filters: Filters, trials: Trials): Plan {
  const costs = new Map<Filter, number>();
  const costOf = (pass: Pass): number => {
    const cost = costs.get(pass.filter) ?? trials.costOf(pass);
    costs.set(pass.filter, cost);
    return cost;
  };
  const retried = ({ passes }: Plan): Plan => ({
    cost: passes.reduce((sum, pass) => sum + costOf(pass), 0),
    passes,
  });
  const improved = (best: Plan, before: Plan, group: Group, bound: number): Plan => {
    const limit = (): number => Math.min(best.cost, bound) - before.cost;
    const tryOut = (filter: Filter | undefined): void => {
      if (filter === undefined || filter.scanCost >= limit()) return;
      if (filter.rowOf && filter.cost > 4 * limit() && group.end - group.first > MANY_ROWS) return;
      const cost = costOf({ first: group.first, end: group.end, filter });
      if (cost < limit()) best = extended(before, group, filter, cost);
    };
    for (const propose of filters.tried ?? [])
      if (limit() > 0) for (const filter of propose(group, limit())) tryOut(filter);
    for (const propose of filters.modelled) if (limit() > 0) tryOut(propose(group, limit()));
    return best;
  };
  const heads = [modelled[0]];
  let whole = retried(modelled[classes.count]);
  for (
    let split = 0;
    split < classes.count && (split === 0 || classes.shortestOf(split - 1) < LONGEST_SPLIT);
    split++
  ) {
    heads[split] = retried(modelled[split]);
    for (let from = 0; from < split; from++)
      heads[split] = improved(heads[split], heads[from], classes.group(from, split), whole.cost);
    whole = improved(whole, heads[split], classes.group(split, classes.count), Infinity);
  }
  return whole;
}

function extended(plan: Plan, { first, end }: Group, filter: Filter, cost: number): Plan {
  return { cost: plan.cost + cost, passes: [...plan.passes, { first, end, filter }] };
}

/** The classes of length that have a pattern. */
class Classes {
  readonly count: number;
  /** The rank at which each begins, and then the number of ranks. */
  private readonly borders = [0];
  /** By class and q: the mean share of the text that one of its q-grams has. */
  private readonly shares: number[][];

  constructor(
    private readonly set: PatternSet,
    private readonly profile: TextProfile,
    private readonly isFromMemory: boolean,
  ) {
    for (let rank = 1; rank < set.distinct.length; rank++) {
      const before = set.lengthAt(rank - 1);
      const length = set.lengthAt(rank);
      if (before < length && CLASS_LENGTHS.some((border) => before < border && border <= length))
        this.borders.push(rank);
    }
    this.count = this.borders.push(set.distinct.length) - 1;
    this.shares = this.borders.map(() => []);
  }

  shortestOf(number: number): number {
    return this.set.lengthAt(this.borders[number]);
  }

  /** The classes from `from` up to `to`. */
  group(from: number, to: number): Group {
    const { set, profile, borders, shares, isFromMemory } = this;
    const share = (q: number): number => {
      let sum = 0;
      for (let c = from; c < to; c++) {
        shares[c][q] ??= profile.meanShare(borders[c], borders[c + 1], q);
        sum += shares[c][q] * (borders[c + 1] - borders[c]);
      }
      return sum / (borders[to] - borders[from]);
    };
    return { set, profile, first: borders[from], end: borders[to], isFromMemory, share };
  }
}
