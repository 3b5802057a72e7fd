/**
 * What the harness itself costs: the time to start an isolate, for a built-in engine and for a user's,
 * and the memory of this process over 1,000 cells.
 *
 *   node dist/scripts/bench/harness-cost.js
 */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Bench } from "tinybench";
import { Runners } from "../../experiments/harness/runners/runners.js";
import { sweep, type Task } from "../../experiments/harness/timing/sweep.js";
import { type Plan, planExperiment } from "../../experiments/harness/workload/plan.js";
import { collectGarbage, Texts } from "../../experiments/harness/workload/texts.js";
import { specSchema } from "../../experiments/record/spec.js";
import { steps } from "../../experiments/specs/checks.js";
import { notice } from "../cli/notice.js";

const ISOLATES = 20;
const texts = new Texts({ seed: 1, notice });
const runners = new Runners();
const folder = mkdtempSync(join(tmpdir(), "matchbench-"));
const own = join(folder, "own.js");
writeFileSync(
  own,
  "export default (text, pattern, onMatch) => { for (let s = 0; s + pattern.length <= text.byteLength; s++) if (pattern.every((byte, j) => byte === text.getUint8(s + j))) onMatch(s); };",
);

/** The scans are of 1,000 bytes, so nearly all the time is the harness's. */
function plan(engines: string[], m: number[], isolates: number): Promise<Plan> {
  const spec = specSchema.parse({
    id: "cost",
    engines,
    sweep: { sigma: [26], n: [1000], m },
    scales: { smoke: { isolates, keepIsolates: false } },
  });
  return planExperiment(spec, [], { scale: "smoke", texts, runners, notice, locate: (path) => path });
}

async function measure(planned: Plan, onCell: () => void = () => {}): Promise<void> {
  const [{ request }] = planned.inputs.values();
  const tasks = planned.experiment.points.map(
    (_, point): Task => ({ plan: planned, experiment: 0, point, request, entrants: planned.entrants }),
  );
  await sweep(tasks, {
    seed: 1,
    machine: 0,
    texts,
    runners,
    signal: new AbortController().signal,
    onProgress: () => {},
    onCell: (_, cell) => {
      if (cell.status !== "ok") throw new Error(`${cell.engine}: ${cell.reason}`);
      onCell();
    },
  });
}

for (const engine of ["bm", "mag", "auto", own]) {
  const planned = await plan([engine], [8], ISOLATES);
  const bench = new Bench({ iterations: 1, time: 0, warmup: false, throws: true });
  const [{ result }] = await bench.add("cell", () => measure(planned), { async: true }).run();
  if (result.state === "completed")
    console.log(
      `${engine === own ? "own engine" : engine}: ${(result.totalTime / ISOLATES).toFixed(0)} ms an isolate`,
    );
}

let cells = 0;
await measure(await plan(["kmp", "bm", "sbi", "mag", "auto"], steps(1, 200, 1), 1), () => {
  if (++cells % 200 !== 0) return;
  collectGarbage();
  const { rss, heapUsed } = process.memoryUsage();
  console.log(
    `after ${cells} cells: ${(heapUsed / 1e6).toFixed(1)} MB of live heap, ${(rss / 1e6).toFixed(0)} MB resident`,
  );
});
await runners.close();
rmSync(folder, { recursive: true });
