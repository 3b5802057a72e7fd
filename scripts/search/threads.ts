/**
 * Searches a plain file with several workers. They take its segments in turn, and their results are passed
 * on in the file's order. A worker whose results are not being taken stops and waits.
 */
import { on } from "node:events";
import { InputError, UnsupportedError } from "../../engines/core/errors.js";
import { startWorker } from "../../experiments/harness/runners/threads/start-worker.js";
import type { Found, Job, PlainFile } from "./job.js";
import { spanFor } from "./window.js";

const SPANS_IN_SEGMENT = 16;

export interface Assignment {
  readonly job: Job;
  readonly file: PlainFile;
  /** The worker takes the segment at `first`, and then one in every `interval` bytes. */
  readonly first: number;
  readonly interval: number;
  readonly segmentBytes: number;
  /** In shared memory: the weight of the worker's reports that have not been taken yet. */
  readonly backlog: Int32Array;
}

export interface Report {
  readonly found: Found[];
  readonly weight: number;
  readonly endsSegment: boolean;
}

export function segmentBytesFor(job: Job): number {
  return SPANS_IN_SEGMENT * spanFor(job).span;
}

export async function* searchInThreads(job: Job, file: PlainFile, threads: number): AsyncGenerator<Found> {
  const segmentBytes = segmentBytesFor(job);
  const crew = Array.from({ length: threads }, (_, index) => {
    const backlog = new Int32Array(new SharedArrayBuffer(4));
    const workerData: Assignment = {
      job,
      file,
      first: index * segmentBytes,
      interval: threads * segmentBytes,
      segmentBytes,
      backlog,
    };
    const worker = startWorker(new URL("./worker.js", import.meta.url), { workerData });
    // An error reaches us through `reports`, which then stops listening.
    return { worker: worker.on("error", () => {}), backlog, reports: on(worker, "message") };
  });
  try {
    for (let segment = 0; segment * segmentBytes < file.size; ) {
      const { reports, backlog } = crew[segment % threads];
      const [{ found, weight, endsSegment }]: Report[] = (await reports.next().catch(rethrow)).value;
      yield* found;
      Atomics.sub(backlog, 0, weight);
      Atomics.notify(backlog, 0);
      if (endsSegment) segment++;
    }
  } finally {
    await Promise.all(crew.map(({ worker }) => worker.terminate()));
  }
}

/** An error keeps its name, but not its class, when it leaves a worker. */
function rethrow(error: Error): never {
  if (error.name === "InputError") throw new InputError(error.message);
  throw error.name === "UnsupportedError" ? new UnsupportedError(error.message) : error;
}
