import { setFlagsFromString } from "node:v8";
import { Worker, type WorkerOptions } from "node:worker_threads";

/**
 * Node 20 can abort the whole process when a worker ends while V8 is optimising its code on another
 * thread. So our workers optimise on their own thread, which yields the same code.
 */
export function startWorker(file: string | URL, options: WorkerOptions): Worker {
  setFlagsFromString("--no-concurrent-recompilation");
  return new Worker(file, options);
}
