/** Says how long cells will take, from pilots on the first bytes of a text. Points that differ only in m share one. */
import { setsAt } from "../../record/spec.js";
import type { Entrant } from "../entrants/entrants.js";
import { packSets } from "../runners/packed-sets.js";
import { Presenter } from "../workload/presentation.js";
import { patternSets, prefixOf } from "../workload/workload.js";
import type { SweepContext, Task } from "./sweep.js";

/** Milliseconds for each of a task's entrants. */
export type Forecast = Map<Task, Map<Entrant, number>>;

const PILOT_BYTES = 2 ** 18;
const PILOT_TIMEOUT_S = 2;
/** Rough costs of what the pilot does not run. The progress bar corrects them as the run goes. */
const START_MS = 40;
const BUDGET_USED = 0.7;
const COUNTING_FACTOR = 2.5;
const CHECKER_MS_PER_BYTE = 1.5e-6;

export async function forecast(
  tasks: readonly Task[],
  { seed, texts, runners, signal }: Pick<SweepContext, "seed" | "texts" | "runners" | "signal">,
): Promise<Forecast> {
  const result: Forecast = new Map();
  const presenter = new Presenter();
  const piloted = new Map<string, Map<Entrant, number>>();
  for (const task of tasks) {
    const { spec, effort, points } = task.plan.experiment;
    const point = points[task.point];
    const kind = JSON.stringify([
      task.experiment,
      point.corpus,
      point.n,
      point.r,
      task.entrants.map(({ record }) => record.label),
    ]);
    const known = piloted.get(kind);
    if (known) result.set(task, known);
    if (known) continue;
    const sets = setsAt(effort, point.r);
    const size = Math.min(point.n, Math.max(PILOT_BYTES, 2 * point.m, 2 * (spec.patterns.maxLength ?? 0)));
    const corpus = await texts.load(point.n > size ? { ...task.request, size } : task.request);
    const workload = { text: prefixOf(corpus, size), sets: patternSets(task.plan, point, corpus, seed, 1) };
    const costs = new Map<Entrant, number>();
    for (const entrant of task.entrants) {
      const input = entrant.failure ?? presenter.present(workload, spec.unit, entrant.record.unit);
      let cost = START_MS;
      if (!("status" in input)) {
        const { address: engine } = entrant;
        const job = { kind: "time", engine, sets: packSets(input.sets), iterations: 1, timeMs: 4 } as const;
        const reply = await runners
          .of(engine)
          .run(job, { text: input.text, timeoutS: PILOT_TIMEOUT_S, reuse: "pilot" });
        signal.throwIfAborted();
        if (reply.status === "timeout") cost = 1000 * effort.timeoutS;
        if (reply.status === "ok") {
          const allSetsMs = (reply.answer.samples[0] * point.n * sets) / size;
          const share = spec.dealSets ? 1 / Math.min(effort.isolates, sets) : 1;
          const passMs = allSetsMs * share;
          const warmUpMs = effort.timeMs + Math.min(passMs, 250);
          const isolateMs =
            START_MS +
            reply.answer.buildMs * sets * share +
            warmUpMs +
            Math.max(effort.timeMs, effort.iterations * passMs);
          cost =
            isolateMs > 1000 * effort.timeoutS
              ? 1000 * effort.timeoutS
              : Math.max(effort.isolates * isolateMs, BUDGET_USED * 1000 * (effort.budgetS ?? 0)) +
                COUNTING_FACTOR * allSetsMs;
        }
      }
      costs.set(entrant, cost + (CHECKER_MS_PER_BYTE * point.n) / task.entrants.length);
    }
    piloted.set(kind, costs);
    result.set(task, costs);
  }
  await runners.close();
  return result;
}
