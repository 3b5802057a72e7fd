/** What one contender did in one cell. Times and counts are summed over the cell's pattern sets. */
export interface Timing {
  readonly status: "ok";
  /** How much of the text it was given. */
  readonly bytes: number;
  readonly matches: number;
  readonly buildMs: number;
  readonly scanMs: number;
  /** What `auto` chose for the first set. */
  readonly method?: string;
}

export type Outcome =
  Timing | { readonly status: "unsupported" | "wrong" | "failed"; readonly reason: string };

export function summed(timings: readonly Timing[]): Timing {
  const sum = (field: "matches" | "buildMs" | "scanMs"): number =>
    timings.reduce((total, timing) => total + timing[field], 0);
  return { ...timings[0], matches: sum("matches"), buildMs: sum("buildMs"), scanMs: sum("scanMs") };
}

/** A contender that miscounts gets no time. */
export function checked(outcome: Outcome, expected: number): Outcome {
  if (outcome.status !== "ok" || outcome.matches === expected) return outcome;
  return { status: "wrong", reason: `counted ${outcome.matches} matches of ${expected}` };
}

/** In bytes a millisecond, for all of a cell's sets. */
export function speedOf({ bytes, scanMs }: Timing): number {
  return bytes / scanMs;
}
