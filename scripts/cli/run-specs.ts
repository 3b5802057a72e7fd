/** What `experiment` and `compare` do once they have specs: plan, measure into a folder, and report. */
import { join, relative } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { InputError } from "../../engines/core/errors.js";
import { judgeRun } from "../../experiments/claims/judge.js";
import type { Locate } from "../../experiments/harness/entrants/entrants.js";
import { thisMachine } from "../../experiments/harness/machine/machine.js";
import { pinToOneCore, unpinned } from "../../experiments/harness/machine/pinning.js";
import { Runners } from "../../experiments/harness/runners/runners.js";
import { forecast } from "../../experiments/harness/timing/forecast.js";
import { remainingTasks, sweep } from "../../experiments/harness/timing/sweep.js";
import { type Plan, planExperiment } from "../../experiments/harness/workload/plan.js";
import { Texts } from "../../experiments/harness/workload/texts.js";
import { packageVersion } from "../../experiments/package-root.js";
import { checkBaseline } from "../../experiments/record/baseline.js";
import { withSets } from "../../experiments/record/effort.js";
import { differenceBetween } from "../../experiments/record/identity.js";
import { buildOf, machineIndex } from "../../experiments/record/machines.js";
import { counted } from "../../experiments/record/numbers.js";
import { RUN_FILE, readRun } from "../../experiments/record/read-run.js";
import { FORMAT_VERSION, type Machine, type Published, type Run } from "../../experiments/record/run.js";
import { checkUnused, holdsRun, makeDatedFolder, RunFolder } from "../../experiments/record/run-folder.js";
import { missingCells } from "../../experiments/record/shards.js";
import type { Spec } from "../../experiments/record/spec.js";
import { asOperand } from "../../experiments/report/plain.js";
import { launcherWords } from "./launcher.js";
import { notice } from "./notice.js";
import { formatDuration, Progress } from "./progress.js";
import { exitCodeOf, publish } from "./publish.js";
import { asRecorded, latestUnfinished, resumeCommand, resumed } from "./resume.js";
import { DEFAULT_SCALE, DEFAULT_SEED, type RunOptions } from "./run-options.js";
import { explainSystemError } from "./system-errors.js";
import { noticeUnmatched } from "./unmatched.js";

export interface RunRequest extends Pick<Run, "name" | "kind"> {
  /** The arguments that repeat the run. Without them, its record does. */
  readonly command?: Run["command"];
  readonly experiments: readonly { spec: Spec; published: Published[] }[];
  /** True when the specs are matchbench's own, and so may differ between releases. */
  readonly isBuiltIn?: boolean;
  readonly locate?: Locate;
  /** The run that this one repeats. */
  readonly original?: Run;
}

interface Tools {
  readonly texts: Texts;
  readonly runners: Runners;
}

interface Bench extends Tools {
  readonly machine: Machine;
}

const INTERRUPTED = 130;

export function textsFor(options: RunOptions): Texts {
  return new Texts({ seed: options.seed ?? DEFAULT_SEED, download: options.download, notice });
}

export async function runSpecs(
  request: RunRequest,
  options: RunOptions,
  texts: Texts = textsFor(options),
): Promise<Run> {
  const out = options.out ?? (options.resume ? latestUnfinished(request.name) : undefined);
  const resumes = (path: string): boolean => options.resume === true && holdsRun(path);
  const checkOut = (): void => {
    if (out !== undefined && !resumes(out))
      checkUnused(out, "Give another --out, or add --resume to finish it");
  };
  checkOut();
  const tools = { texts, runners: new Runners() };
  let folder: RunFolder | undefined;
  try {
    const stored = out !== undefined && request.isBuiltIn && resumes(out) ? readRun(out) : undefined;
    // The same command finishes a run as it was begun, whichever release began it.
    const experiments =
      stored && isDeepStrictEqual(stored.command, request.command) ? asRecorded(stored) : request.experiments;
    const { planned, plans } = await planRun({ ...request, experiments }, options, tools);
    folder = new RunFolder(out ?? makeDatedFolder(request.name));
    // Planning takes time, in which another run may have taken the folder.
    checkOut();
    const run = resumes(folder.path)
      ? resumed(planned, folder.path)
      : {
          ...planned,
          command: request.command ?? ["experiment", asOperand(join(folder.path, RUN_FILE))],
          launcher: launcherWords(),
          workingDirectory: relative(folder.path, ".") || ".",
        };
    await finishRun(run, plans, folder, { ...tools, machine: planned.machines[0] }, options);
    return run;
  } finally {
    await tools.runners.close();
    folder?.release();
  }
}

async function planRun(
  request: RunRequest,
  options: RunOptions,
  tools: Tools,
): Promise<{ planned: Run; plans: Plan[] }> {
  const { name, kind, command = [], locate = (path: string): string => path } = request;
  const { scale = DEFAULT_SCALE, seed = DEFAULT_SEED, shard, timeout: timeoutS } = options;
  const plans: Plan[] = [];
  for (const { spec, published } of request.experiments) {
    const plan = await planExperiment(withSets(spec, scale, options.sets), published, {
      ...tools,
      scale,
      timeoutS,
      locate,
      notice,
    });
    checkBaseline(plan.experiment);
    plans.push(plan);
  }
  const experiments = plans.map(({ experiment }) => experiment);
  const machine = thisMachine();
  if (scale !== "smoke" && pinToOneCore()) machine.pinned = true;
  const startedAt = new Date().toISOString();
  const planned: Run = {
    format: FORMAT_VERSION,
    matchbench: packageVersion(),
    name,
    kind,
    command,
    startedAt,
    seed,
    scale,
    shard,
    machines: [machine],
    experiments,
  };
  const difference = request.original && differenceBetween(request.original, planned);
  if (difference) notice(`Warning: this run differs from the one that it repeats in ${difference}.`);
  return { planned, plans };
}

async function finishRun(
  run: Run,
  plans: readonly Plan[],
  folder: RunFolder,
  tools: Bench,
  { full }: RunOptions,
): Promise<void> {
  try {
    await measure(run, plans, folder, tools);
    const judged = judgeRun(run);
    folder.save(judged);
    tools.texts.release();
    await unpinned(() => publish(judged, folder.path, { full, isLive: true }));
    noticeUnmatched(judged, plans);
  } catch (error) {
    const explanation = explainSystemError(error);
    if (explanation === undefined) throw error;
    throw new InputError(
      `${explanation} The cells saved so far are kept. To finish the run:\n  ${resumeCommand(run, folder.path)}`,
    );
  }
  const missing = missingCells(run);
  if (missing > 0)
    notice(
      `Interrupted with ${counted(missing, "cell")} to go. The finished ones are kept. To finish the run:\n  ${resumeCommand(run, folder.path)}`,
    );
  process.exitCode = missing > 0 ? INTERRUPTED : exitCodeOf(run);
}

/** Adds cells to `run` and to the folder's journal, until there are no more or a signal comes. */
async function measure(
  run: Run,
  plans: readonly Plan[],
  folder: RunFolder,
  { texts, runners, machine: here }: Bench,
): Promise<void> {
  const stop = new AbortController();
  // npm passes on the terminal's Ctrl-C as a second one, so the handlers stay until the process ends.
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.on(signal, () => {
      stop.abort();
      void runners.close();
    });
  }
  const tasks = remainingTasks(run, plans);
  const machine = tasks.length > 0 ? machineIndex(run.machines, here) : 0;
  folder.save(run);
  const other = run.machines.find(({ build }) => build !== here.build);
  if (other && tasks.length > 0)
    notice(
      `Warning: ${buildOf(other)} began this run, and ${buildOf(here)} goes on with it. Each point is measured whole by one of them.`,
    );
  const cells = missingCells(run);
  const kept = run.experiments.reduce((sum, experiment) => sum + experiment.cells.length, 0);
  notice(
    `Measuring ${counted(cells, "cell")} at ${run.scale} scale into ${folder.path}${kept > 0 ? `, which has ${kept} already` : ""}.`,
  );
  const context = { seed: run.seed, machine, texts, runners, signal: stop.signal };
  let progress: Progress | undefined;
  try {
    const costs = run.scale === "paper" ? await forecast(tasks, context) : undefined;
    const work = costs ? [...costs.values()].reduce((a, b) => a + b, 0) : tasks.length;
    if (costs)
      notice(
        `This will take about ${formatDuration(work)}. Ctrl-C keeps the finished cells, and --resume goes on from them.`,
      );
    progress = new Progress(cells, work);
    await sweep(tasks, {
      ...context,
      onProgress: (task, share) =>
        progress?.advance(share * (costs?.get(task) ?? 1), task.plan.experiment.spec.id),
      onChecking: (share) => progress?.advance(0, `finding the right matches: ${Math.floor(100 * share)}%`),
      onCells: ({ experiment }, finished) => {
        for (const cell of finished) {
          folder.append({ experiment, cell });
          run.experiments[experiment].cells.push(cell);
          progress?.countCell();
        }
      },
    });
  } catch (error) {
    if (!stop.signal.aborted) throw error;
  } finally {
    progress?.stop();
    await runners.close();
  }
}
