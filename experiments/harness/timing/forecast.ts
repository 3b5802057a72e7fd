/** Says how long points will take, from a trial round on the first bytes of a text. Points that differ only in m share the middle one's. */
import { groupBy } from "../../record/numbers.js";
import { setsAt } from "../../record/spec.js";
import { isOurs } from "../runners/jobs.js";
import { packSets } from "../runners/packed-sets.js";
import { presentCoded } from "../workload/coded-workload.js";
import { Presenter } from "../workload/presentation.js";
import { patternSets, workloadOf } from "../workload/workload.js";
import { COUNTING_FACTOR, LONG_SCAN_MS, PILOT, PREFIXES, WARM_MS } from "./constants.js";
import type { SweepContext, Task } from "./sweep.js";

type Context = Pick<SweepContext, "seed" | "texts" | "runners" | "signal">;

/** Milliseconds for each task. */
export async function forecast(tasks: readonly Task[], context: Context): Promise<Map<Task, number>> {
  const result = new Map<Task, number>();
  const all = tasks.map((task) => {
    const { corpus, n, r, m } = task.plan.experiment.points[task.point];
    return { task, m, kind: JSON.stringify([task.experiment, corpus, n, r]) };
  });
  for (const alike of groupBy(all, ({ kind }) => kind).values()) {
    alike.sort((a, b) => a.m - b.m);
    const ms = await costOf(alike[(alike.length - 1) >> 1].task, context);
    for (const { task } of alike) result.set(task, ms);
  }
  return result;
}

async function costOf({ plan, request, point: index }: Task, context: Context): Promise<number> {
  const { seed, texts, runners, signal } = context;
  const { spec, effort, points } = plan.experiment;
  const { isolates, iterations, timeMs, timeoutS, budgetS = 0, timedSets = Infinity } = effort;
  const point = points[index];
  const longest = Math.max(point.m, spec.patterns.maxLength ?? 0);
  const size = Math.min(point.n, Math.max(PREFIXES.mostBytes, 2 * longest));
  const corpus = await texts.load(point.n > size ? { ...request, size } : request);
  const workload = workloadOf(corpus, size, patternSets(plan, point, corpus, seed, 1));
  const presenter = new Presenter();
  const sets = setsAt(effort, point);
  let totalMs = 0;
  for (const entrant of plan.entrants) {
    const { variants = [] } = entrant;
    // The middle variant stands for a family, whose first may be quadratic.
    const { address: engine, record, failure, readsDirectly } = variants[variants.length >> 1] ?? entrant;
    const coded = workload.coded && presentCoded(workload, workload.coded, entrant);
    const input = failure ?? coded ?? presenter.present(workload, spec.unit, record.unit);
    if ("status" in input) continue;
    // Our engines keep their threads here, which saves minutes.
    const runner = isOurs(engine) ? runners.shared(`forecast of ${engine.id}`) : runners.start(engine);
    const job = { kind: "build", engine, sets: packSets(input.sets), repeatMs: 0, warmUp: PREFIXES } as const;
    const begun = performance.now();
    const built = await runner.run(job, { text: input.text, timeoutS });
    const startMs = performance.now() - begun;
    const scan = { kind: "scan", passes: 1, slots: [0] } as const;
    // The first scan may pause for compiling, and the pause would be scaled up with the text.
    const first = built.status === "ok" ? await runner.run(scan, { timeoutS }) : built;
    const scanned = first.status === "ok" ? await runner.run(scan, { timeoutS }) : first;
    await runners.release(runner);
    signal.throwIfAborted();
    const scanMs = scanned.status === "ok" ? (scanned.answer.ms * point.n) / size : 0;
    const passMs = scanMs * Math.ceil(Math.min(sets, timedSets) / (spec.dealSets ? isolates : 1));
    const warmMs = scanMs < LONG_SCAN_MS ? Math.max(WARM_MS, scanMs) : 0;
    const roundMs = startMs + warmMs + Math.max(timeMs, iterations * passMs);
    const countingMs = readsDirectly || spec.bestOf ? 0 : COUNTING_FACTOR * sets * scanMs;
    const pilotMs = variants.length * PILOT.rounds * PILOT.textShare * Math.min(sets, PILOT.sets) * scanMs;
    const cellMs = Math.max(isolates * roundMs, 1000 * budgetS) + countingMs + pilotMs;
    totalMs += roundMs > 1000 * timeoutS ? 1000 * timeoutS : cellMs;
  }
  return totalMs;
}
