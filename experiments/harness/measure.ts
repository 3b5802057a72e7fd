/** Measures the cells of one point. */
import { mean, median } from "simple-statistics";
import { type Random, shuffled } from "../../corpora/random.js";
import type { Unit } from "../../engines/core/types.js";
import { totalOf } from "../../engines/suite/tally.js";
import type { Cell, Experiment, OkCell } from "../record/run.js";
import { ci95 } from "../record/statistics.js";
import type { Contender } from "./entrants.js";
import { Expectations, type Expected, mismatch } from "./expectations.js";
import { type Counted, type Failure, isOurs, type Timed } from "./isolate/jobs.js";
import { packSets } from "./isolate/packed-sets.js";
import type { Runners } from "./isolate/runners.js";
import { joinParameters } from "./parameters-used.js";
import type { Presentation, Presenter } from "./presentation.js";
import type { Workload } from "./workload.js";

export type Measurement = (Omit<OkCell, keyof Cell> & { status: "ok" }) | Failure;

export interface MeasureContext {
  readonly experiment: Experiment;
  readonly runners: Runners;
  readonly presenter: Presenter;
  readonly random: Random;
  readonly signal: AbortSignal;
  /** Called with the share of one engine's cell that has just been done. */
  readonly onProgress: (contender: Contender, share: number) => void;
}

interface Trial {
  readonly contender: Contender;
  readonly input: Presentation;
  readonly expected: Expected;
  readonly timings: Timed[];
  failure?: Failure;
}

/** Counting is slower than scanning, and one isolate counts what several timed. */
const COUNTING_ALLOWANCE = 10;

/**
 * Engines take turns, one isolate each in a new order every round, so that a slow spell of the machine
 * falls on all of them and shows in their intervals.
 */
export async function* measurePoint(
  workload: Workload,
  contenders: readonly Contender[],
  context: MeasureContext,
): AsyncGenerator<[Contender, Measurement]> {
  const { experiment, runners, presenter, random, signal, onProgress } = context;
  const { spec, effort } = experiment;
  const inputs = new Map<Unit, Presentation | Failure>();
  const expectations = new Expectations(workload, runners.trusted, {});
  const trials: Trial[] = [];
  for (const contender of contenders) {
    const { unit } = contender.entrant;
    const input = inputs.get(unit) ?? presenter.present(workload, spec.unit, unit);
    inputs.set(unit, input);
    const expected = "status" in input ? input : await expectations.of(contender.entrant, input.startUnit);
    signal.throwIfAborted();
    if ("status" in input || "status" in expected) {
      onProgress(contender, 1);
      yield [contender, expected as Failure];
      continue;
    }
    trials.push({ contender, input, expected, timings: [], failure: contender.failure });
  }

  for (let round = 0; round < effort.isolates; round++) {
    for (const trial of shuffled(trials, random)) {
      if (trial.failure === undefined) {
        const share = <T>(all: readonly T[]): readonly T[] =>
          spec.dealSets ? dealt(all, round, effort.isolates) : all;
        const { address: engine } = trial.contender;
        const job = {
          kind: "time",
          engine,
          sets: packSets(share(trial.input.sets)),
          iterations: effort.iterations,
          timeMs: effort.timeMs,
        } as const;
        const reuse = effort.keepIsolates && isOurs(engine) ? `timing ${engine.id}` : undefined;
        const reply = await runners
          .of(engine)
          .run(job, { text: trial.input.text, timeoutS: effort.timeoutS, reuse });
        signal.throwIfAborted();
        trial.failure =
          reply.status === "ok"
            ? mismatch(reply.answer.tallies, share(trial.expected), trial.contender.entrant)
            : reply;
        if (reply.status === "ok") trial.timings.push(reply.answer);
      }
      onProgress(trial.contender, 1 / (effort.isolates + 1));
    }
  }

  for (const trial of trials) {
    const measurement = trial.failure ?? (await finish(trial, context));
    onProgress(trial.contender, 1 / (effort.isolates + 1));
    yield [trial.contender, measurement];
  }
}

/** The hand of one isolate. With fewer sets than isolates, the deal starts again. */
function dealt<T>(all: readonly T[], round: number, rounds: number): T[] {
  return all.filter((_, i) => i % rounds === round % Math.min(rounds, all.length));
}

/** Counts the inspections of an engine that was timed and right, and sums up its cell. */
async function finish(
  { contender, input, expected, timings }: Trial,
  { experiment, runners, signal }: MeasureContext,
): Promise<Measurement> {
  let reads: Counted["reads"];
  if (!contender.readsDirectly) {
    const { address: engine } = contender;
    const options = {
      text: input.text,
      timeoutS: COUNTING_ALLOWANCE * experiment.effort.timeoutS,
      reuse: isOurs(engine) ? "checks" : undefined,
    };
    const reply = await runners
      .of(engine)
      .run({ kind: "count", engine, sets: packSets(input.sets) }, options);
    signal.throwIfAborted();
    const failure =
      reply.status === "ok" ? mismatch(reply.answer.tallies, expected, contender.entrant) : reply;
    // A program is counted in another build, whose failure says nothing against the one that was timed.
    if (failure && !("program" in engine))
      return { ...failure, reason: `while its reads were counted: ${failure.reason}` };
    if (!failure && reply.status === "ok") reads = reply.answer.reads;
  }
  const { count, checksum } = totalOf(expected);
  const meanOf = (values: (number | undefined)[]): number | undefined =>
    values.includes(undefined) ? undefined : rounded(mean(values as number[]), 12);
  const facts = Object.keys(timings[0].facts).map((name) => [
    name,
    meanOf(timings.map((timing) => timing.facts[name] ?? 0)),
  ]);
  const spread = reads && ci95(reads.map(({ bytes }) => bytes));
  return {
    status: "ok",
    matches: count,
    checksum,
    buildMs: rounded(median(timings.map(({ buildMs }) => buildMs)), 4),
    samples: timings.map(({ samples }) => samples.map((ms) => rounded(ms, 5))),
    inspections: reads && meanOf(reads.map(({ bytes }) => bytes)),
    inspectionsCi95: spread && rounded(spread, 4),
    pairReads: reads && meanOf(reads.map(({ pairs }) => pairs)),
    tableBytes: meanOf(timings.map(({ tableBytes }) => tableBytes)),
    parameters: {
      ...contender.address.parameters,
      ...joinParameters(timings.map(({ parameters }) => parameters)),
    },
    facts: Object.fromEntries(facts),
  };
}

function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}
