/**
 * Splits a set into groups by length and picks each group's filter. The shortest pattern of a group limits its
 * filter, and every group costs a pass over the text. The first plan has one pass. Then ever more of the shortest
 * classes are split off, for as long as that could help and the allowance lasts.
 */
import type { Contest, Filter, Group, Pass, Proposer } from "../filters/filter.js";
import type { TableBuilder } from "../scanning/table-builder.js";
import { Allowance } from "./allowance.js";
import { Classes } from "./classes.js";
import { TextProfile } from "./text-profile.js";
import { tryPass } from "./trials.js";

/** In cycles: what the proposers take for one group, their trials aside. */
const GROUP_PRICE = 100_000;

interface Plan {
  /** In cycles for each byte. */
  readonly cost: number;
  readonly passes: readonly Pass[];
}

export interface ChosenPlan extends Plan {
  /** True if the search was cut short, so that a longer text might get a better plan. */
  readonly isHasty: boolean;
}

const NO_PLAN: Plan = { cost: Infinity, passes: [] };

/**
 * The plan is to serve `textLength` bytes in all, or with Infinity any number. Some proposer must enter a filter
 * for the whole set by a model, since a trial can be given up.
 */
export function choosePlan(
  builder: TableBuilder,
  proposers: readonly Proposer[],
  sample: Uint8Array,
  textLength: number,
): ChosenPlan {
  const allowance = new Allowance(builder.set, textLength);
  const profile = new TextProfile(
    builder,
    sample,
    allowance,
    textLength < Infinity ? textLength : sample.length,
  );
  const classes = new Classes(builder.set, profile);

  /** The plan `before` with a pass for the group, if that beats `best` and `bound`. Otherwise `best`. */
  const improved = (best: Plan, before: Plan, group: Group, bound: number): Plan => {
    const { first, end } = group;
    const isWhole = end === builder.set.distinct.length;
    const contest: Contest = {
      get limit(): number {
        return Math.min(best.cost, bound) - before.cost;
      },
      enter(filter: Filter, cost: number): void {
        if (cost >= contest.limit) return;
        best = { cost: before.cost + cost, passes: [...before.passes, { first, end, filter }] };
        if (isWhole) allowance.planCost = best.cost;
      },
      tryOut(filter: Filter): number {
        const pass = { first, end, filter };
        const { cost, waste } = tryPass(builder, allowance, profile.length, pass, contest.limit);
        contest.enter(filter, cost);
        return waste;
      },
    };
    for (const propose of proposers) if (contest.limit > 0) propose(group, contest);
    return best;
  };

  /** By c, the cheapest plan for the first c classes. */
  const heads: Plan[] = [{ cost: 0, passes: [] }];
  allowance.planCost = Infinity;
  let whole = improved(NO_PLAN, heads[0], classes.group(0, classes.count), Infinity);
  for (let split = 1; split < classes.count && allowance.grants(GROUP_PRICE); split++) {
    heads[split] = NO_PLAN;
    for (let from = split - 1; from >= 0 && allowance.grants(GROUP_PRICE); from--)
      heads[split] = improved(heads[split], heads[from], classes.group(from, split), whole.cost);
    if (heads[split] === NO_PLAN) break;
    whole = improved(whole, heads[split], classes.group(split, classes.count), Infinity);
  }
  return { ...whole, isHasty: allowance.hasRefused };
}
