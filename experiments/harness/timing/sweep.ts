/** Walks the points of a run that are still to do, and hands over each cell as it finishes. */
import { sum } from "simple-statistics";
import { seededRandom, shuffled } from "../../../corpora/random.js";
import type { Cell, Point, Run } from "../../record/run.js";
import { isInShard } from "../../record/shards.js";
import { setsAt } from "../../record/spec.js";
import type { Entrant } from "../entrants/entrants.js";
import type { Runners } from "../runners/runners.js";
import type { Plan } from "../workload/plan.js";
import { Presenter } from "../workload/presentation.js";
import type { TextRequest, Texts } from "../workload/texts.js";
import { patternSets, plant, prefixOf, type Workload } from "../workload/workload.js";
import { PointRounds } from "./measure.js";

/** The unfinished cells of one point. */
export interface Task {
  readonly plan: Plan;
  /** Indices into the run's experiments, and into that experiment's points. */
  readonly experiment: number;
  readonly point: number;
  readonly request: TextRequest;
  readonly entrants: readonly Entrant[];
}

export interface SweepContext {
  readonly seed: number;
  readonly machine: number;
  readonly texts: Texts;
  readonly runners: Runners;
  readonly signal: AbortSignal;
  readonly onProgress: (task: Task, entrant: Entrant, share: number) => void;
  /** Called with the share of one point's matches that the checker has found. */
  readonly onChecking?: (share: number) => void;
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
          const entrants = plan.entrants.filter(({ record }) => !done.has(`${point} ${record.label}`));
          return { plan, experiment, point, request, entrants };
        })
        .filter(({ entrants }) => entrants.length > 0),
    );
  });
}

/** A point that is under way. */
interface Visit {
  readonly task: Task;
  readonly point: Point;
  readonly workload: Workload;
  readonly rounds: PointRounds;
}

/** The points under way at once hold at most this many cells and patterns, unless there is only one. */
const MOST_CELLS = 40;
const MOST_PATTERNS = 200_000;

/**
 * Several points of a text are under way at once, and each gets a round in turn. A machine's speed drifts over
 * seconds, and rounds taken back to back would agree with each other far better than two runs do.
 */
export async function sweep(tasks: readonly Task[], context: SweepContext): Promise<void> {
  const { seed, machine, texts, runners, signal } = context;
  const presenter = new Presenter();
  let visits: Visit[] = [];

  async function begin(task: Task): Promise<Visit> {
    const { experiment } = task.plan;
    const point = experiment.points[task.point];
    const corpus = await texts.load(task.request);
    signal.throwIfAborted();
    const sets = patternSets(task.plan, point, corpus, seed, setsAt(experiment.effort, point.r));
    const workload = { text: prefixOf(corpus, point.n), sets };
    const rounds = new PointRounds(workload, task.entrants, {
      experiment,
      runners,
      presenter,
      signal,
      random: seededRandom(seed, "turns", experiment.spec.id, task.point),
      onProgress: (entrant, share) => context.onProgress(task, entrant, share),
      onChecking: (share) => context.onChecking?.(share),
    });
    return { task, point, workload, rounds };
  }

  async function giveRound({ task, point, workload, rounds }: Visit): Promise<void> {
    const unplant = plant(task.plan, point, workload, seed);
    for await (const [{ record }, measurement] of rounds.round())
      context.onCell(task, { point: task.point, engine: record.label, machine, ...measurement });
    unplant();
  }

  async function goRound(): Promise<void> {
    for (const visit of visits) await giveRound(visit);
    visits = visits.filter(({ rounds }) => !rounds.isDone);
  }

  for (const [index, task] of tasks.entries()) {
    const isNewText = task.request !== tasks[index - 1]?.request;
    while (visits.length > 0 && (isNewText || !fitTogether([task, ...visits.map((visit) => visit.task)])))
      await goRound();
    // An isolate that is kept would keep the last text alive.
    if (isNewText) await runners.close();
    const visit = await begin(task);
    await giveRound(visit);
    if (!visit.rounds.isDone) visits.push(visit);
  }
  while (visits.length > 0) await goRound();
}

function fitTogether(tasks: readonly Task[]): boolean {
  const patterns = tasks.map(({ plan: { experiment }, point }) => {
    const { r } = experiment.points[point];
    return r * setsAt(experiment.effort, r);
  });
  return sum(tasks.map(({ entrants }) => entrants.length)) <= MOST_CELLS && sum(patterns) <= MOST_PATTERNS;
}
