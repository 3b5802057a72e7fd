/** Runs jobs in worker threads, which read the text in place. */
import { availableParallelism } from "node:os";
import { join } from "node:path";
import type { Worker, WorkerOptions } from "node:worker_threads";
import { messageOf } from "../../../../engines/core/errors.js";
import { shareText } from "../../../../engines/core/text-memory.js";
import { PACKAGE_ROOT } from "../../../package-root.js";
import {
  type Envelope,
  type Job,
  type Kind,
  type Reply,
  type Runner,
  type RunOptions,
  timedOut,
  timerFor,
} from "../jobs.js";
import { startWorker } from "./start-worker.js";

/** Always the compiled build: a loader's wrappers would be timed too. */
export const THREADS_FOLDER: string = join(
  PACKAGE_ROOT,
  "dist",
  "experiments",
  "harness",
  "runners",
  "threads",
);
const LARGEST_BATCH = 4;

export class Workers implements Runner {
  private readonly live = new Set<Worker>();
  private readonly kept = new Map<string | undefined, Worker>();
  private readonly unused: Worker[] = [];

  constructor(
    private readonly options: WorkerOptions = {},
    private readonly onStart?: (worker: Worker) => void,
  ) {}

  async run<K extends Kind>(
    job: Job<K> & { kind: K },
    { text, timeoutS, reuse, onProgress }: RunOptions,
  ): Promise<Reply<K>> {
    const kept = this.kept.get(reuse);
    const worker = kept !== undefined && this.live.has(kept) ? kept : await this.fresh();
    if (worker === undefined) return { status: "error", reason: "its isolate did not start" };
    const envelope: Envelope = {
      job: job as Job,
      text: text && { ...shareText(text.bytes), bitLength: text.bitLength },
    };
    worker.postMessage(envelope);
    const reply = await nextReply(worker, { timeoutS, onProgress });
    if (reuse && (reply.status === "ok" || reply.status === "unsupported")) this.kept.set(reuse, worker);
    else await worker.terminate();
    return reply as Reply<K>;
  }

  async close(): Promise<void> {
    const workers = [...this.live];
    this.live.clear();
    this.kept.clear();
    this.unused.length = 0;
    await Promise.all(workers.map((worker) => worker.terminate()));
  }

  /** Workers start several at once, on all cores, and have all gone idle before any gets a job. */
  private async fresh(): Promise<Worker | undefined> {
    if (this.unused.length === 0) {
      const batch = Array.from({ length: Math.min(availableParallelism(), LARGEST_BATCH) }, () =>
        this.start(),
      );
      await Promise.all(batch.map((worker) => nextReply(worker)));
      this.unused.push(...batch.filter((worker) => this.live.has(worker)));
    }
    return this.unused.pop();
  }

  private start(): Worker {
    const worker = startWorker(join(THREADS_FOLDER, "worker.js"), { execArgv: [], ...this.options });
    this.live.add(worker);
    // An error between jobs is followed by an exit, and the next job gets a new worker.
    worker.on("error", () => {}).once("exit", () => this.live.delete(worker));
    this.onStart?.(worker);
    return worker;
  }
}

function nextReply(worker: Worker, { timeoutS, onProgress }: RunOptions = {}): Promise<Reply> {
  return new Promise((resolve) => {
    const settle = (reply: Reply): void => {
      clearTimeout(timer);
      worker.off("message", onMessage).off("error", onError).off("exit", onExit);
      resolve(reply);
    };
    const onError = (error: NodeJS.ErrnoException): void =>
      settle({
        status: "error",
        reason: error?.code === "ERR_WORKER_OUT_OF_MEMORY" ? "ran out of heap memory" : messageOf(error),
      });
    const onExit = (code: number): void => settle({ status: "error", reason: `exited with code ${code}` });
    const onMessage = (message: Reply | number): void =>
      typeof message === "number" ? onProgress?.(message) : settle(message);
    const timer = timerFor(timeoutS, () => settle(timedOut(timeoutS)));
    worker.on("message", onMessage).on("error", onError).on("exit", onExit);
  });
}
