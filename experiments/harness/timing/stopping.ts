/** Whether an entrant has had rounds enough. No decision looks at how noisy its rounds were. */
import { pairedLead } from "../../record/intervals.js";
import type { Effort } from "../../record/spec.js";
import { LEAST_ROUNDS } from "./constants.js";

/** Scan times in ms: a list for each round. */
type Samples = readonly (readonly number[])[];

/** `spentMs` is the time that the point's rounds took, for each of its entrants. */
export function hasHadEnough(
  rounds: number,
  spentMs: number,
  { isolates, budgetS = 0 }: Effort,
  dealSets: boolean,
): boolean {
  // A deal that stopped part way would weigh some sets more than others.
  const step = dealSets ? isolates : 1;
  return rounds >= isolates && rounds % step === 0 && (spentMs * (rounds + step)) / rounds > 1000 * budgetS;
}

/** True when one of the `field` leads it by more than the spec's factor, throughout the lead's interval. */
export function isFarBehind(samples: Samples, field: readonly Samples[], { farBehind }: Effort): boolean {
  if (farBehind === undefined || samples.length < LEAST_ROUNDS) return false;
  return field.some((rival) => (pairedLead(samples, rival)?.low ?? 0) > farBehind);
}
