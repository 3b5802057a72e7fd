/** Walks the points of a run that are still to do, and hands over the cells of each as it finishes. */
import { randomUUID } from "node:crypto";
import { sum } from "simple-statistics";
import { seededRandom, shuffled } from "../../../corpora/random.js";
import type { Cell, Run } from "../../record/run.js";
import { isInShard } from "../../record/shards.js";
import { setsAt } from "../../record/spec.js";
import type { Runners } from "../runners/runners.js";
import type { Plan } from "../workload/plan.js";
import { Presenter } from "../workload/presentation.js";
import type { TextRequest, Texts } from "../workload/texts.js";
import { patternSets, plant, workloadOf } from "../workload/workload.js";
import { BATCH } from "./constants.js";
import { KeptRunners } from "./kept-runners.js";
import { type Choice, pilot } from "./pilot.js";
import { PointRounds } from "./point.js";

/** A point that is still to be measured. */
export interface Task {
  readonly plan: Plan;
  /** Indices into the run's experiments, and into that experiment's points. */
  readonly experiment: number;
  readonly point: number;
  readonly request: TextRequest;
}

export interface SweepContext {
  readonly seed: number;
  readonly machine: number;
  readonly texts: Texts;
  readonly runners: Runners;
  readonly signal: AbortSignal;
  /** Called with the share of a point that has just been done. */
  readonly onProgress: (task: Task, share: number) => void;
  /** Called with the share of one point's matches that the checker has found. */
  readonly onChecking?: (share: number) => void;
  readonly onCells: (task: Task, cells: Cell[]) => void;
}

/** Corpus by corpus, so that each is loaded once, and within a corpus in seeded shuffled order. */
export function remainingTasks(run: Run, plans: readonly Plan[]): Task[] {
  return plans.flatMap((plan, experiment) => {
    const { spec, points, cells } = run.experiments[experiment];
    const done = new Set(cells.map(({ point }) => point));
    const order = shuffled([...points.keys()], seededRandom(run.seed, "points", spec.id));
    return [...plan.inputs].flatMap(([corpus, { request }]) =>
      order
        .filter(
          (point) => points[point].corpus === corpus && !done.has(point) && isInShard(run, experiment, point),
        )
        .map((point) => ({ plan, experiment, point, request })),
    );
  });
}

/** Neighbouring points of one text, as many as a batch holds. */
export function batchesOf(tasks: readonly Task[]): Task[][] {
  const patternsOf = ({ plan: { experiment }, point }: Task): number =>
    experiment.points[point].r * setsAt(experiment.effort, experiment.points[point]);
  const fitTogether = (batch: readonly Task[]): boolean =>
    batch.every(({ request }) => request === batch[0].request) &&
    batch.length * batch[0].plan.entrants.length <= BATCH.mostCells &&
    sum(batch.map(patternsOf)) <= BATCH.mostPatterns;
  const batches: Task[][] = [];
  for (const task of tasks) {
    const last = batches.at(-1);
    if (last && fitTogether([...last, task])) last.push(task);
    else batches.push([task]);
  }
  return batches;
}

export async function sweep(tasks: readonly Task[], context: SweepContext): Promise<void> {
  const presenter = new Presenter();
  const batches = batchesOf(tasks);
  for (const [i, batch] of batches.entries()) {
    // A thread that is shared would keep the last text alive.
    if (batch[0].request !== batches[i - 1]?.[0].request) await context.runners.close();
    await measureBatch(batch, presenter, context);
  }
}

/**
 * The points of a batch get one round each, and then the next. A machine's speed drifts over seconds, and rounds taken
 * back to back would agree with each other far better than two runs do.
 */
async function measureBatch(batch: Task[], presenter: Presenter, context: SweepContext): Promise<void> {
  const { seed, machine, signal, onChecking } = context;
  const [{ plan, request }] = batch;
  const { experiment } = plan;
  const turns = randomUUID().slice(0, 8);
  const corpus = await context.texts.load(request);
  signal.throwIfAborted();
  const kept = new KeptRunners(context.runners, corpus.bytes.length);
  const shared = { seed, presenter, signal, runners: experiment.spec.bestOf ? kept : context.runners };

  /** Yields between two rounds of the point. */
  async function* visit(task: Task, choice: Choice): AsyncGenerator<void> {
    const point = experiment.points[task.point];
    const sets = patternSets(plan, point, corpus, seed, setsAt(experiment.effort, point));
    const workload = workloadOf(corpus, point.n, sets);
    const random = seededRandom(seed, "turns", experiment.spec.id, task.point);
    const pointContext = { ...shared, experiment, random, onChecking };
    let rounds = new PointRounds(workload, choice.entrants, pointContext);
    for (; ; yield) {
      const before = rounds.progress;
      const unplant = plant(plan, point, workload, seed);
      await rounds.round();
      unplant();
      // A point's entrants are timed side by side, so all start again when a family has to change its variant.
      if (choice.replaceFailed(rounds.failures))
        rounds = new PointRounds(workload, choice.entrants, pointContext);
      context.onProgress(task, rounds.progress - before);
      if (rounds.isDone) break;
    }
    const cells = rounds.measurements().map((measurement, i) => ({
      point: task.point,
      engine: plan.entrants[i].record.label,
      machine,
      ...choice.recordOf(i),
      ...measurement,
      ...(measurement.status === "ok" && { turns }),
    }));
    context.onCells(task, cells);
  }

  const points = batch.map(({ point }) => point);
  const queue = (await pilot(plan, points, corpus, shared)).map((choice, i) => visit(batch[i], choice));
  for (const next of queue) if (!(await next.next()).done) queue.push(next);
  await kept.close();
}
