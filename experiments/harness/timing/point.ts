/** Measures the cells of one point, a round at a time. */
import { type Random, shuffled } from "../../../corpora/random.js";
import type { Experiment } from "../../record/run.js";
import type { Entrant } from "../entrants/entrants.js";
import { onEveryCore } from "../machine/every-core.js";
import { memoryForRunners } from "../machine/machine.js";
import { paces } from "../machine/pace.js";
import { type Failure, isOurs, type Runner } from "../runners/jobs.js";
import type { Runners } from "../runners/runners.js";
import { Expectations, type Input } from "../workload/expectations.js";
import { Inputs } from "../workload/inputs.js";
import type { Presenter } from "../workload/presentation.js";
import type { Workload } from "../workload/workload.js";
import { allowanceS, MEMORY_SHARE, RUNNER_BYTES } from "./constants.js";
import { type CellSoFar, type Measurement, measurementOf } from "./measurement.js";
import { Round } from "./round.js";
import { hasHadEnough, isFarBehind } from "./stopping.js";
import { takeTurns } from "./turns.js";

export interface PointContext {
  readonly experiment: Pick<Experiment, "spec" | "effort">;
  readonly runners: Pick<Runners, "start" | "shared" | "release">;
  readonly presenter: Presenter;
  readonly random: Random;
  readonly signal: AbortSignal;
  /** What the runners that are side by side may hold. Default: a share of the machine's memory. */
  readonly mostBytes?: number;
  /** Called with the share of its work that the checker has done. */
  readonly onChecking?: (share: number) => void;
}

interface Started {
  readonly cell: CellSoFar;
  readonly round: Round;
}

export class PointRounds {
  private readonly cells: readonly CellSoFar[];
  private readonly inputs: Inputs;
  private rounds = 0;
  private spentMs = 0;

  constructor(
    workload: Workload,
    entrants: readonly Entrant[],
    private readonly context: PointContext,
  ) {
    const { experiment, runners, presenter, onChecking: onProgress } = context;
    this.cells = entrants.map((entrant) => ({ entrant, rounds: [], failure: entrant.failure }));
    const timeoutS = allowanceS(experiment.effort.timeoutS);
    const expectations = new Expectations(workload, runners.shared("the checker"), { timeoutS, onProgress });
    this.inputs = new Inputs(workload, experiment.spec.unit, presenter, expectations);
  }

  private get open(): CellSoFar[] {
    return this.cells.filter(({ failure, stoppedEarly }) => !failure && !stoppedEarly);
  }

  get isDone(): boolean {
    const { effort, spec } = this.context.experiment;
    const spentMs = this.spentMs / this.cells.length;
    return this.open.length === 0 || hasHadEnough(this.rounds, spentMs, effort, spec.dealSets);
  }

  /** The share of the point's rounds that are done. */
  get progress(): number {
    return this.isDone ? 1 : this.rounds / Math.max(this.context.experiment.effort.isolates, this.rounds + 1);
  }

  /** In the entrants' order, as the measurements are. */
  get failures(): (Failure | undefined)[] {
    return this.cells.map(({ failure }) => failure);
  }

  measurements(): Measurement[] {
    return this.cells.map((cell) => measurementOf(cell, this.context.experiment.effort));
  }

  /** Starts each open entrant afresh. They take turns side by side, in as few groups as memory allows. */
  async round(): Promise<void> {
    const { experiment, random, mostBytes = MEMORY_SHARE * memoryForRunners() } = this.context;
    this.inputs.forget();
    const begun = performance.now();
    let group: Started[] = [];
    const cells = shuffled(this.open, random);
    const threads = await this.startThreads(cells.slice(0, Math.floor(mostBytes / RUNNER_BYTES)));
    for (const cell of cells) {
      const started = await this.start(cell, threads.get(cell));
      if (started) group.push(started);
      if (group.reduce((sum, { round }) => sum + round.bytes, 0) < mostBytes) continue;
      await this.time(group);
      group = [];
    }
    await this.time(group);
    this.spentMs += performance.now() - begun;
    this.rounds++;
    if (this.isDone || experiment.spec.dealSets || experiment.spec.bestOf) return;
    const { open } = this;
    for (const cell of open) if (isFarBehind(cell, open, experiment.effort)) cell.stoppedEarly = true;
  }

  /** Starting a thread takes longer than its turns do, so ours start on all cores at once, while nothing is timed. */
  private async startThreads(cells: readonly CellSoFar[]): Promise<Map<CellSoFar, Runner>> {
    const { experiment, runners } = this.context;
    const { keepIsolates, timeoutS } = experiment.effort;
    const ours = cells.filter(({ entrant }) => isOurs(entrant.address));
    if (ours.length < 2 || keepIsolates || experiment.spec.bestOf) return new Map();
    const threads = new Map(ours.map((cell) => [cell, runners.start(cell.entrant.address)]));
    // One that fails here starts again for its build, which reports the failure.
    await onEveryCore([...threads], ([{ entrant }, thread]) =>
      thread.run({ kind: "describe", engine: entrant.address }, { timeoutS }),
    );
    return threads;
  }

  private async start(cell: CellSoFar, thread?: Runner): Promise<Started | undefined> {
    const { experiment, runners, signal } = this.context;
    const { isolates, keepIsolates, timedSets } = experiment.effort;
    const { address, record } = cell.entrant;
    const whole = await this.inputs.of(cell.entrant);
    signal.throwIfAborted();
    if ("status" in whole) {
      cell.failure = whole;
      if (thread) await runners.release(thread);
      return undefined;
    }
    cell.input = whole;
    const hands = experiment.spec.dealSets ? isolates : 1;
    const timed = <T>(all: readonly T[]): T[] => dealt(all.slice(0, timedSets), this.rounds, hands);
    const runner =
      keepIsolates && isOurs(address) ? runners.shared(record.label) : (thread ?? runners.start(address));
    const input = { text: whole.text, sets: timed(whole.sets), expected: timed(whole.expected) };
    const round = new Round(cell.entrant, runner, input, experiment.effort);
    await round.build();
    return { cell, round };
  }

  private async time(group: readonly Started[]): Promise<void> {
    const { experiment, runners, random, signal } = this.context;
    const turns = group.map(({ round }) => round.turns);
    await takeTurns(turns, experiment.effort, random);
    const pace = paces();
    for (const { cell, round } of group) {
      const result = await round.result();
      if (result) cell.rounds.push({ ...result, pace });
    }
    if (this.rounds === 0 && !experiment.spec.bestOf)
      await onEveryCore(group, async ({ cell, round }) => {
        cell.reads = await round.count(cell.input as Input);
      });
    for (const { cell, round } of group) {
      cell.failure = round.failure;
      await runners.release(round.runner);
    }
    signal.throwIfAborted();
  }
}

/** The hand of one round. With fewer sets than rounds, the deal starts again. */
function dealt<T>(all: readonly T[], round: number, rounds: number): T[] {
  return all.filter((_, i) => i % rounds === round % Math.min(rounds, all.length));
}
