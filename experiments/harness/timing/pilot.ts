/**
 * Chooses each family's variant for a best-of run. The least of several noisy times is too low, so the choice is made
 * on patterns of its own, and only the chosen variant is then timed in full.
 */
import { seededRandom } from "../../../corpora/random.js";
import { rounded } from "../../record/numbers.js";
import type { Cell } from "../../record/run.js";
import { setsAt } from "../../record/spec.js";
import { timingOf } from "../../record/statistics.js";
import type { Entrant } from "../entrants/entrants.js";
import type { Failure } from "../runners/jobs.js";
import type { Plan } from "../workload/plan.js";
import type { LoadedText } from "../workload/texts.js";
import { patternSets, workloadOf } from "../workload/workload.js";
import { LONG_SCAN_MS, PILOT } from "./constants.js";
import { type PointContext, PointRounds } from "./point.js";

/** A variant's time in ms for one build and one scan of the whole text, or why it has none. */
type Trial = number | Failure;

/** On 1 MB of DNA, Hash Chain with q = 1 takes 3 s for each pattern of 1,024 bytes. */
const SCREENING_BYTES = 2 ** 14;

/** The failure that speaks for a family in which every variant failed, worst first. */
const FAILURES = ["wrong", "error", "timeout", "unsupported"] as const;

/** Which variant stands for each family at one point. */
export class Choice {
  /** `trials` has a list for each entrant, which is empty unless that is a family. */
  constructor(
    private readonly field: readonly Entrant[],
    private readonly trials: Trial[][],
  ) {}

  /** −1 where no variant is left. */
  private best(entrant: number): number {
    const trials = this.trials[entrant];
    return trials.indexOf(Math.min(...trials.filter((trial) => typeof trial === "number")));
  }

  /** Those to be timed, in the field's order. */
  get entrants(): Entrant[] {
    return this.field.map((entrant, at) => {
      const { variants } = entrant;
      if (variants === undefined) return entrant;
      if (this.best(at) >= 0) return variants[this.best(at)];
      const [{ status, reason }] = (this.trials[at] as Failure[]).toSorted(
        (a, b) => FAILURES.indexOf(a.status) - FAILURES.indexOf(b.status),
      );
      return { ...entrant, failure: { status, reason: `no variant is left; one of them: ${reason}` } };
    });
  }

  /** Strikes out each chosen variant that has failed since. True if another takes its place. After a timeout, a slower one would not help. */
  replaceFailed(failures: readonly (Failure | undefined)[]): boolean {
    let isReplaced = false;
    for (const [at, failure] of failures.entries()) {
      if (failure === undefined || failure.status === "timeout" || this.best(at) < 0) continue;
      this.trials[at][this.best(at)] = failure;
      isReplaced ||= this.best(at) >= 0;
    }
    return isReplaced;
  }

  /** What an entrant's cell says of the choice. */
  recordOf(at: number): Pick<Cell, "variant" | "pilot"> {
    if (this.trials[at].length === 0) return {};
    return { pilot: this.trials[at], ...(this.best(at) >= 0 && { variant: this.best(at) }) };
  }
}

/** A pause can spoil a short pass, so an engine keeps its least time. A failure or a long pass is final. */
interface Result {
  readonly trial: Trial;
  readonly isFinal: boolean;
}

type PilotContext = Pick<PointContext, "runners" | "presenter" | "signal"> & { readonly seed: number };

/**
 * A choice for each of these points, which are indices into the plan's and share the corpus. Engines that stand alone
 * take part too, so that they come to their rounds as warm as the others.
 */
export async function pilot(
  plan: Plan,
  indices: readonly number[],
  corpus: LoadedText,
  { seed, ...context }: PilotContext,
): Promise<Choice[]> {
  const { spec, effort, points } = plan.experiment;
  if (!spec.bestOf)
    return indices.map(
      () =>
        new Choice(
          plan.entrants,
          plan.entrants.map(() => []),
        ),
    );
  const field = plan.entrants.flatMap((entrant) => entrant.variants ?? [entrant]);

  /** One round on the first bytes of the text. An engine that has a final result keeps it, and sits out. */
  async function tryAll(
    index: number,
    bytes: number,
    timeMs: number,
    earlier: readonly Result[] = [],
  ): Promise<Result[]> {
    const point = points[index];
    const n = Math.min(point.n, Math.max(bytes, 2 * point.m, 2 * (spec.patterns.maxLength ?? 0)));
    // No run has a negative seed, so these patterns are drawn apart from those that are timed.
    const sets = patternSets(plan, point, corpus, -1 - seed, Math.min(PILOT.sets, setsAt(effort, point)));
    const brief = {
      shrink: 1,
      sets: sets.length,
      isolates: 1,
      iterations: 1,
      timeMs,
      timeoutS: effort.timeoutS,
    };
    const open = field.filter((_, at) => !earlier[at]?.isFinal);
    const rounds = new PointRounds(workloadOf(corpus, n, sets), open, {
      ...context,
      experiment: { spec, effort: brief },
      random: seededRandom(seed, "pilot", spec.id, index),
    });
    await rounds.round();
    const measurements = rounds.measurements();
    return field.map((entrant, at) => {
      if (earlier[at]?.isFinal) return earlier[at];
      const measurement = measurements[open.indexOf(entrant)];
      if (measurement.status !== "ok") return { trial: measurement, isFinal: true };
      const { meanMs } = timingOf(measurement);
      const ms = rounded(measurement.buildMs + (meanMs * point.n) / n, 3);
      const isFinal = meanMs * sets.length >= LONG_SCAN_MS;
      return { trial: Math.min(ms, Number(earlier[at]?.trial ?? Infinity)), isFinal };
    });
  }

  // V8 compiles an engine in its first round, which therefore does not count.
  const [shortest] = indices.toSorted((a, b) => points[a].m - points[b].m);
  if (effort.timeMs > 0) await tryAll(shortest, SCREENING_BYTES, effort.timeMs);
  // A small q can make a variant quadratic. A short text finds that out cheaply, but says too little of the others.
  const results: Result[][] = [];
  for (const index of indices) {
    const screened = await tryAll(index, SCREENING_BYTES, 0);
    results.push(screened.map((result) => (result.isFinal ? result : { trial: Infinity, isFinal: false })));
  }
  for (let round = 0; round < Math.min(effort.isolates, PILOT.rounds); round++) {
    for (const [at, index] of indices.entries()) {
      const bytes = Math.max(PILOT.leastBytes, Math.round(PILOT.textShare * points[index].n));
      results[at] = await tryAll(index, bytes, 0, results[at]);
    }
  }
  return results.map((all) => {
    const byEntrant = plan.entrants.map(({ variants }) => {
      const own = all.splice(0, variants?.length ?? 1);
      return variants ? own.map(({ trial }) => trial) : [];
    });
    return new Choice(plan.entrants, byEntrant);
  });
}
