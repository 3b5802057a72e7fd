/** Walks the points of a run that are still to do, and hands over each cell as it finishes. */
import { seededRandom, shuffled } from "../../corpora/random.js";
import type { Cell, Run } from "../record/run.js";
import { isInShard } from "../record/shards.js";
import type { Contender } from "./entrants.js";
import type { Runners } from "./isolate/runners.js";
import { measurePoint } from "./measure.js";
import type { Plan } from "./plan.js";
import { Presenter } from "./presentation.js";
import type { TextRequest, Texts } from "./texts.js";
import { patternSets, plant, prefixOf } from "./workload.js";

/** The unfinished cells of one point. */
export interface Task {
  readonly plan: Plan;
  /** Indices into the run's experiments, and into that experiment's points. */
  readonly experiment: number;
  readonly point: number;
  readonly request: TextRequest;
  readonly contenders: readonly Contender[];
}

export interface SweepContext {
  readonly seed: number;
  readonly machine: number;
  readonly texts: Texts;
  readonly runners: Runners;
  readonly signal: AbortSignal;
  readonly onProgress: (task: Task, contender: Contender, share: number) => void;
  readonly onCell: (task: Task, cell: Cell) => void;
}

/** Corpus by corpus, so that each is loaded once, and within a corpus in seeded shuffled order. */
export function remainingTasks(run: Run, plans: readonly Plan[]): Task[] {
  return plans.flatMap((plan, experiment) => {
    const { spec, points, cells } = run.experiments[experiment];
    const done = new Set(cells.map(({ point, engine }) => `${point} ${engine}`));
    const order = shuffled([...points.keys()], seededRandom(run.seed, "points", spec.id));
    return [...plan.inputs].flatMap(([corpus, { request }]) =>
      order
        .filter((point) => points[point].corpus === corpus && isInShard(run, experiment, point))
        .map((point) => {
          const contenders = plan.contenders.filter(({ entrant }) => !done.has(`${point} ${entrant.label}`));
          return { plan, experiment, point, request, contenders };
        })
        .filter(({ contenders }) => contenders.length > 0),
    );
  });
}

export async function sweep(tasks: readonly Task[], context: SweepContext): Promise<void> {
  const { seed, machine, texts, runners, signal } = context;
  const presenter = new Presenter();
  for (const [index, task] of tasks.entries()) {
    // An isolate that is kept would keep the last text alive.
    if (task.request !== tasks[index - 1]?.request) await runners.close();
    const { experiment } = task.plan;
    const point = experiment.points[task.point];
    const corpus = await texts.load(task.request);
    signal.throwIfAborted();
    const workload = {
      text: prefixOf(corpus, point.n),
      sets: patternSets(task.plan, point, corpus, seed, experiment.effort.sets),
    };
    const unplant = plant(task.plan, point, workload, seed);
    const measurements = measurePoint(workload, task.contenders, {
      experiment,
      runners,
      presenter,
      signal,
      random: seededRandom(seed, "turns", experiment.spec.id, task.point),
      onProgress: (contender, share) => context.onProgress(task, contender, share),
    });
    for await (const [{ entrant }, measurement] of measurements) {
      context.onCell(task, { point: task.point, engine: entrant.label, machine, ...measurement });
    }
    unplant();
  }
}
