/** Says how long points will take, from a trial round on the first bytes of a text. Points that differ only in m share one. */
import { setsAt } from "../../record/spec.js";
import type { Entrant } from "../entrants/entrants.js";
import { isOurs } from "../runners/jobs.js";
import { packSets } from "../runners/packed-sets.js";
import { presentCoded } from "../workload/coded-workload.js";
import { Presenter } from "../workload/presentation.js";
import { patternSets, type Workload, workloadOf } from "../workload/workload.js";
import { COUNTING_FACTOR, LONG_SCAN_MS, PILOT, PREFIXES, WARM_MS } from "./constants.js";
import type { SweepContext, Task } from "./sweep.js";

type Context = Pick<SweepContext, "seed" | "texts" | "runners" | "signal">;

/** Milliseconds for each task. */
export async function forecast(tasks: readonly Task[], context: Context): Promise<Map<Task, number>> {
  const result = new Map<Task, number>();
  const tried = new Map<string, number>();
  const firstStarts = new Map<string, number>();
  const presenter = new Presenter();
  for (const task of tasks) {
    const { spec, points } = task.plan.experiment;
    const point = points[task.point];
    const kind = JSON.stringify([task.experiment, point.corpus, point.n, point.r]);
    if (!tried.has(kind)) {
      const size = Math.min(
        point.n,
        Math.max(PREFIXES.mostBytes, 2 * point.m, 2 * (spec.patterns.maxLength ?? 0)),
      );
      const corpus = await context.texts.load(point.n > size ? { ...task.request, size } : task.request);
      const workload = workloadOf(corpus, size, patternSets(task.plan, point, corpus, context.seed, 1));
      let ms = 0;
      for (const entrant of task.plan.entrants) {
        const input =
          entrant.failure ??
          (workload.coded
            ? presentCoded(workload, workload.coded, entrant)
            : presenter.present(workload, spec.unit, entrant.record.unit));
        if (!("status" in input))
          ms += await costOf(entrant, input, task, point.n / size, context, firstStarts);
      }
      tried.set(kind, ms);
    }
    result.set(task, tried.get(kind) ?? 0);
  }
  return result;
}

/** `growth` is how many times as long the real text is. */
async function costOf(
  { address: engine, readsDirectly, variants = [] }: Entrant,
  { text, sets: [set] }: Workload,
  task: Task,
  growth: number,
  { runners, signal }: Context,
  firstStarts: Map<string, number>,
): Promise<number> {
  const { spec, effort, points } = task.plan.experiment;
  const { isolates, iterations, timeMs, timeoutS, budgetS = 0, timedSets = Infinity } = effort;
  // Our engines share a thread here, which saves minutes. The first start of each stands for all its starts.
  const runner = isOurs(engine) ? runners.shared(`forecast of ${engine.id}`) : runners.start(engine);
  const begun = performance.now();
  const built = await runner.run(
    { kind: "build", engine, sets: packSets([set]), repeatMs: 0, warmUp: PREFIXES },
    { text, timeoutS },
  );
  const startMs = Math.max(performance.now() - begun, firstStarts.get(engine.id) ?? 0);
  if (!firstStarts.has(engine.id)) firstStarts.set(engine.id, startMs);
  const scanned =
    built.status === "ok" ? await runner.run({ kind: "scan", passes: 1, slots: [0] }, { timeoutS }) : built;
  await runners.release(runner);
  signal.throwIfAborted();
  if (scanned.status !== "ok") return performance.now() - begun;
  const sets = setsAt(effort, points[task.point].r);
  const scanMs = scanned.answer.ms * growth;
  const passMs = scanMs * Math.ceil(Math.min(sets, timedSets) / (spec.dealSets ? isolates : 1));
  const warmMs = scanMs < LONG_SCAN_MS ? Math.max(Math.min(WARM_MS, timeMs), scanMs) : 0;
  const roundMs = startMs + warmMs + Math.max(timeMs, iterations * passMs);
  if (roundMs > 1000 * timeoutS) return 1000 * timeoutS;
  const countingMs = readsDirectly || spec.bestOf ? 0 : COUNTING_FACTOR * sets * scanMs;
  const pilotMs = variants.length * PILOT.rounds * PILOT.textShare * Math.min(sets, PILOT.sets) * scanMs;
  return Math.max(isolates * roundMs, 1000 * budgetS) + countingMs + pilotMs;
}
