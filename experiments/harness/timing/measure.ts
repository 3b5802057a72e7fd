/** Measures the cells of one point, a round at a time. */
import { randomUUID } from "node:crypto";
import { type Random, shuffled } from "../../../corpora/random.js";
import type { Unit } from "../../../engines/core/types.js";
import type { Experiment } from "../../record/run.js";
import type { Entrant } from "../entrants/entrants.js";
import { paceMs, usualPaceMs } from "../machine/pace.js";
import { leaveSlowCore } from "../machine/pinning.js";
import { type Counted, type Failure, isOurs, type Timed } from "../runners/jobs.js";
import { packSets } from "../runners/packed-sets.js";
import type { Runners } from "../runners/runners.js";
import { Expectations, type Expected, mismatch } from "../workload/expectations.js";
import type { Presentation, Presenter } from "../workload/presentation.js";
import type { Workload } from "../workload/workload.js";
import { figuresOf, type Measurement } from "./measurement.js";
import { hasHadEnough, isFarBehind, paceOf, type Rounds, setAsideIn } from "./stopping.js";

export interface MeasureContext {
  readonly experiment: Experiment;
  readonly runners: Runners;
  readonly presenter: Presenter;
  readonly random: Random;
  readonly signal: AbortSignal;
  /** Called with the share of one engine's cell that has just been done. */
  readonly onProgress: (entrant: Entrant, share: number) => void;
  /** Called with the share of its work that the checker has done. */
  readonly onChecking: (share: number) => void;
}

/** One engine's rounds. */
interface CellRounds extends Rounds {
  readonly entrant: Entrant;
  readonly timings: Timed[];
  readonly paces: number[];
  spentMs: number;
  /** The share of the cell that has been reported as done. */
  reported: number;
  failure?: Failure;
}

/** Counting and checking are slower than scanning, and one isolate does what several timed. */
const ALLOWANCE = 10;
/** A very short timeout is meant for the engines. */
const LEAST_CHECKING_S = 5;

/**
 * Engines take turns, one isolate each in a new order every round, so that a slow spell of the machine
 * falls on all of them and shows in their intervals.
 */
export class PointRounds {
  private readonly cells: readonly CellRounds[];
  private open: readonly CellRounds[];
  private readonly expectations: Expectations;
  private readonly turns = randomUUID().slice(0, 8);
  private readonly inputs = new Map<Unit, Presentation | Failure>();

  constructor(
    private readonly workload: Workload,
    entrants: readonly Entrant[],
    private readonly context: MeasureContext,
  ) {
    const { experiment, runners, onChecking } = context;
    this.cells = entrants.map((entrant) => ({
      entrant,
      timings: [],
      paces: [],
      samples: [],
      spentMs: 0,
      reported: 0,
      failure: entrant.failure,
    }));
    this.open = this.cells;
    const timeoutS = Math.max(ALLOWANCE * experiment.effort.timeoutS, LEAST_CHECKING_S);
    this.expectations = new Expectations(workload, runners.trusted, { timeoutS, onProgress: onChecking });
  }

  get isDone(): boolean {
    return this.open.length === 0;
  }

  /** Times each engine that is still open once, and yields the cells that are then finished. */
  async *round(): AsyncGenerator<[Entrant, Measurement]> {
    const { effort, spec } = this.context.experiment;
    // Another point has used the presenter since the last round.
    this.inputs.clear();
    for (const cell of shuffled(this.open, this.context.random)) {
      cell.failure ??= await this.time(cell);
      this.report(cell, Math.min(cell.timings.length, effort.isolates) / (effort.isolates + 1));
    }
    const field = this.cells.filter(({ failure }) => failure === undefined);
    for (const cell of this.open) {
      const enough = cell.failure !== undefined || hasHadEnough(cell, effort, spec.dealSets, usualPaceMs());
      if (!enough && !isFarBehind(cell, field, effort)) continue;
      const measurement = cell.failure ?? (await this.finish(cell, !enough));
      this.open = this.open.filter((each) => each !== cell);
      this.report(cell, 1);
      yield [cell.entrant, measurement];
    }
  }

  private report(cell: CellRounds, done: number): void {
    this.context.onProgress(cell.entrant, done - cell.reported);
    cell.reported = done;
  }

  /** The engine's input, and what it must find there. */
  private async taskOf({ record }: Entrant): Promise<(Presentation & { expected: Expected }) | Failure> {
    const { presenter, experiment, signal } = this.context;
    const input =
      this.inputs.get(record.unit) ?? presenter.present(this.workload, experiment.spec.unit, record.unit);
    this.inputs.set(record.unit, input);
    if ("status" in input) return input;
    const expected = await this.expectations.of(record, input.startUnit);
    signal.throwIfAborted();
    return "status" in expected ? expected : { ...input, expected };
  }

  private async time(cell: CellRounds): Promise<Failure | undefined> {
    const { experiment, runners, signal } = this.context;
    const { isolates, iterations, timeMs, buildMs, timeoutS, keepIsolates, timedSets } = experiment.effort;
    const { address: engine, record } = cell.entrant;
    const task = await this.taskOf(cell.entrant);
    if ("status" in task) return task;
    const round = cell.timings.length;
    const share = <T>(all: readonly T[]): readonly T[] =>
      experiment.spec.dealSets ? dealt(all.slice(0, timedSets), round, isolates) : all.slice(0, timedSets);
    leaveSlowCore();
    const begun = performance.now();
    const job = {
      kind: "time",
      engine,
      sets: packSets(share(task.sets)),
      iterations,
      timeMs,
      buildMs,
    } as const;
    const reuse = keepIsolates && isOurs(engine) ? `timing ${engine.id}` : undefined;
    const reply = await runners.of(engine).run(job, { text: task.text, timeoutS, reuse });
    signal.throwIfAborted();
    if (reply.status !== "ok") return reply;
    cell.spentMs += performance.now() - begun;
    cell.timings.push(reply.answer);
    if (!keepIsolates) cell.paces.push(paceMs());
    cell.samples.push(reply.answer.samples);
    return mismatch(reply.answer.tallies, share(task.expected), record);
  }

  /** Counts the inspections of an engine that was timed and right, and sums up its cell. */
  private async finish(cell: CellRounds, isBehind: boolean): Promise<Measurement> {
    const { entrant, timings, samples } = cell;
    const { experiment, runners, signal } = this.context;
    const { address: engine, record } = entrant;
    const task = await this.taskOf(entrant);
    if ("status" in task) return task;
    let reads: Counted["reads"];
    if (!entrant.readsDirectly) {
      const options = {
        text: task.text,
        timeoutS: ALLOWANCE * experiment.effort.timeoutS,
        reuse: isOurs(engine) ? "checks" : undefined,
      };
      const reply = await runners
        .of(engine)
        .run({ kind: "count", engine, sets: packSets(task.sets) }, options);
      signal.throwIfAborted();
      const failure = reply.status === "ok" ? mismatch(reply.answer.tallies, task.expected, record) : reply;
      // A program is counted in another build, whose failure says nothing against the one that was timed.
      if (failure && !("program" in engine))
        return { ...failure, reason: `while its reads were counted: ${failure.reason}` };
      if (!failure && reply.status === "ok") reads = reply.answer.reads;
    }
    const setAside = setAsideIn(samples, experiment.spec.dealSets);
    const pace = paceOf(cell, setAside);
    return {
      ...figuresOf(timings, reads, task.expected, engine.parameters),
      turns: this.turns,
      ...(pace && { paceMs: Number(pace.toPrecision(4)) }),
      ...(setAside.length > 0 && { setAside }),
      ...(isBehind && { stoppedEarly: true }),
    };
  }
}

/** The hand of one round. With fewer sets than rounds, the deal starts again. */
function dealt<T>(all: readonly T[], round: number, rounds: number): T[] {
  return all.filter((_, i) => i % rounds === round % Math.min(rounds, all.length));
}
