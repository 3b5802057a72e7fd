/** Runs jobs in one worker thread, which reads the text in place. */
import { join } from "node:path";
import type { Worker, WorkerOptions } from "node:worker_threads";
import { messageOf } from "../../../../engines/core/errors.js";
import { shareText } from "../../../../engines/core/text-memory.js";
import { PACKAGE_ROOT } from "../../../package-root.js";
import {
  type Envelope,
  isSpent,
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

export class ThreadRunner implements Runner {
  private worker: Worker | undefined;

  constructor(
    private readonly options: WorkerOptions = {},
    private readonly onStart?: (worker: Worker) => void,
  ) {}

  async run<K extends Kind>(job: Job<K> & { kind: K }, { text, ...waiting }: RunOptions): Promise<Reply<K>> {
    const worker = this.worker ?? (await this.start());
    if (worker === undefined) return { status: "error", reason: "its thread did not start" };
    const envelope: Envelope = {
      job: job as Job,
      text: text && { ...shareText(text.bytes), bitLength: text.bitLength },
    };
    worker.postMessage(envelope);
    const reply = await nextReply(worker, waiting);
    if (isSpent(reply)) await this.close();
    return reply as Reply<K>;
  }

  async close(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private async start(): Promise<Worker | undefined> {
    const worker = startWorker(join(THREADS_FOLDER, "worker.js"), { execArgv: [], ...this.options });
    this.worker = worker;
    // An error between jobs is followed by an exit, and the next job gets a new worker.
    worker
      .on("error", () => {})
      .once("exit", () => {
        if (this.worker === worker) this.worker = undefined;
      });
    this.onStart?.(worker);
    await nextReply(worker);
    return this.worker;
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
