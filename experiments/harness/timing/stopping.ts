/** Whether an entrant has had rounds enough. No decision looks at how noisy its rounds were. */
import { pairedLead } from "../../record/intervals.js";
import type { Effort } from "../../record/spec.js";
import type { CellSoFar } from "./measurement.js";

/** `spentMs` is the time that the point's rounds took, for each of its entrants. */
export function hasHadEnough(rounds: number, spentMs: number, effort: Effort, dealSets: boolean): boolean {
  const { isolates, budgetS = 0 } = effort;
  // A deal that stopped part way would weigh some sets more than others.
  const step = dealSets ? isolates : 1;
  return rounds >= isolates && rounds % step === 0 && (spentMs * (rounds + step)) / rounds > 1000 * budgetS;
}

/** True when one of the `field` leads it by more than the spec's factor, throughout the lead's interval. */
export function isFarBehind(cell: CellSoFar, field: readonly CellSoFar[], { farBehind }: Effort): boolean {
  const [own, ...rivals] = [cell, ...field].map(({ rounds }) => rounds.map(({ samples }) => samples));
  return rivals.some((rival) => (pairedLead(own, rival)?.low ?? 0) > (farBehind ?? Infinity));
}
