/**
 * Chooses each family's variant for a best-of run. The least of several noisy times is too low, so the choice is made
 * on patterns of its own, and only the chosen variant is then timed in full.
 */
import { seededRandom } from "../../../corpora/random.js";
import type { Cell } from "../../record/run.js";
import { setsAt } from "../../record/spec.js";
import { timingOf } from "../../record/statistics.js";
import type { Entrant } from "../entrants/entrants.js";
import { memoryForRunners } from "../machine/machine.js";
import type { EngineAddress, Failure, Runner } from "../runners/jobs.js";
import type { Runners } from "../runners/runners.js";
import type { Plan } from "../workload/plan.js";
import type { LoadedText } from "../workload/texts.js";
import { patternSets, workloadOf } from "../workload/workload.js";
import { MEMORY_SHARE, PILOT, RUNNER_BYTES } from "./constants.js";
import { type PointContext, PointRounds } from "./point.js";

/** A variant's time in ms for one build and one scan of the whole text, or why it has none. */
type Trial = number | Failure;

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

/** Starting a runner takes longer than a trial, so as many as memory allows are kept from point to point. */
class KeptRunners {
  private readonly kept = new Map<EngineAddress | undefined, Runner>();

  constructor(private readonly runners: Runners) {}

  start(engine?: EngineAddress): Runner {
    const runner = this.kept.get(engine) ?? this.runners.start(engine);
    if (this.kept.size * RUNNER_BYTES < MEMORY_SHARE * memoryForRunners()) this.kept.set(engine, runner);
    return runner;
  }

  shared(name: string): Runner {
    return this.runners.shared(name);
  }

  async release(runner: Runner): Promise<void> {
    if (![...this.kept.values()].includes(runner)) await this.runners.release(runner);
  }

  async close(): Promise<void> {
    await Promise.all([...this.kept.values()].map((runner) => this.runners.release(runner)));
  }
}

type PilotContext = Pick<PointContext, "presenter" | "signal"> & { seed: number; runners: Runners };

/** A choice for each of these points, which are indices into the plan's and share the corpus. */
export async function pilot(
  plan: Plan,
  points: readonly number[],
  corpus: LoadedText,
  { seed, presenter, signal, runners: all }: PilotContext,
): Promise<Choice[]> {
  const { spec, effort } = plan.experiment;
  const variants = plan.entrants.flatMap((entrant) => entrant.variants ?? []);
  const runners = new KeptRunners(all);
  const timeMs = Math.min(effort.timeMs, PILOT.timeMs);
  const brief = { shrink: 1, sets: 1, isolates: 1, iterations: 1, timeMs, timeoutS: effort.timeoutS };

  async function trialsAt(index: number): Promise<Trial[]> {
    if (variants.length === 0) return [];
    const point = plan.experiment.points[index];
    const wanted = Math.max(
      PILOT.leastBytes,
      PILOT.textShare * point.n,
      2 * point.m,
      2 * (spec.patterns.maxLength ?? 0),
    );
    const n = Math.min(point.n, Math.round(wanted));
    // No run has a negative seed, so these patterns are drawn apart from those that are timed.
    const sets = patternSets(plan, point, corpus, -1 - seed, Math.min(PILOT.sets, setsAt(effort, point.r)));
    const rounds = new PointRounds(workloadOf(corpus, n, sets), variants, {
      experiment: { spec, effort: brief },
      runners,
      presenter,
      signal,
      random: seededRandom(seed, "pilot", spec.id, index),
    });
    await rounds.round();
    return rounds
      .measurements()
      .map((each) =>
        each.status === "ok"
          ? Number((each.buildMs + (timingOf(each).meanMs * point.n) / n).toPrecision(3))
          : each,
      );
  }

  try {
    // V8 compiles a variant during its first trial, which is therefore made twice.
    if (timeMs > 0) await trialsAt(points[0]);
    const choices: Choice[] = [];
    for (const index of points) {
      const trials = await trialsAt(index);
      choices.push(
        new Choice(
          plan.entrants,
          plan.entrants.map(({ variants = [] }) => trials.splice(0, variants.length)),
        ),
      );
    }
    return choices;
  } finally {
    await runners.close();
  }
}
