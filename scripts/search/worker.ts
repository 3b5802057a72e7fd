/** One worker of `searchInThreads`. */
import { parentPort, workerData } from "node:worker_threads";
import { searchFile } from "./file.js";
import type { Found } from "./job.js";
import type { Assignment, Report } from "./threads.js";
import { openWindow } from "./window.js";

/** Weights are about bytes of memory. */
const ITEM_WEIGHT = 256;
const REPORT_WEIGHT = 2 ** 18;
const MOST_BACKLOG = 2 ** 23;

const { job, file, first, interval, segmentBytes, backlog }: Assignment = workerData;
let found: Found[] = [];
let weight = 0;

function send(endsSegment: boolean): void {
  const report: Report = { found, weight: weight + ITEM_WEIGHT, endsSegment };
  Atomics.add(backlog, 0, report.weight);
  parentPort?.postMessage(
    report,
    found.flatMap((item) => (typeof item === "number" ? [] : [item.buffer as ArrayBuffer])),
  );
  found = [];
  weight = 0;
  for (let held = Atomics.load(backlog, 0); held > MOST_BACKLOG; held = Atomics.load(backlog, 0))
    Atomics.wait(backlog, 0, held);
}

const window = await openWindow(job, file.hints);
for (let from = first; from < file.size; from += interval) {
  for (const item of searchFile(window, file, from, Math.min(from + segmentBytes, file.size))) {
    found.push(item);
    weight += ITEM_WEIGHT + (typeof item === "number" ? 0 : item.length);
    if (weight >= REPORT_WEIGHT) send(false);
  }
  send(true);
}
