/** The entry point of a thread. Each kind of job loads only what it needs. */
import { parentPort } from "node:worker_threads";
import { textIn } from "../../../../engines/core/text-memory.js";
import { type Envelope, failureOf, type Jobs, type Kind, type Reply } from "../jobs.js";
import { unpackSets } from "../packed-sets.js";
import { summaryOf } from "../summary.js";
import { loadEngine, NotAnEngine } from "./load-engine.js";
import { Scanner } from "./scanner.js";

let scanner: Scanner | undefined;

async function answer({ job, text: shared }: Envelope): Promise<Jobs[Kind]["answer"]> {
  if (job.kind === "scan" || job.kind === "summarise") {
    if (scanner === undefined) throw new Error("its thread ended between two turns");
    return job.kind === "scan" ? scanner.scan(job) : summaryOf(scanner.matchers);
  }
  scanner = undefined;
  if (job.kind === "describe") {
    try {
      const { unit, takes, parameters, readsDirectly, reports } = (await loadEngine(job.engine)).engine;
      return { unit, takes, parameters, readsDirectly, reports };
    } catch (error) {
      if (error instanceof NotAnEngine) return { problem: error.message };
      throw error;
    }
  }
  if (job.kind === "check") {
    const { checkCase } = await import("../../../../engines/suite/check.js");
    return checkCase(await loadEngine(job.engine), job.example);
  }
  if (job.kind === "trace")
    return (await import("./counting.js")).traceReads(await loadEngine(job.engine), job.text, job.set);
  if (shared === undefined) throw new Error(`a ${job.kind} job needs a text`);
  const text = { bytes: textIn(shared), bitLength: shared.bitLength };
  const sets = unpackSets(job.sets);
  if (job.kind === "expect") {
    const { disjointTallies, expectedTallies } = await import("../../../../engines/suite/checker.js");
    const onProgress = (share: number): void => parentPort?.postMessage(share);
    return (job.disjoint ? disjointTallies : expectedTallies)(text, sets, job.unit, onProgress);
  }
  const engine = await loadEngine(job.engine);
  if (job.kind === "count") return (await import("./counting.js")).countReads(engine, text, sets);
  scanner = new Scanner(engine, text, sets);
  const buildMs = scanner.build(job.repeatMs);
  if (job.warmUp) scanner.warmUp(job.warmUp);
  return { buildMs, tableBytes: sets.length * (summaryOf(scanner.matchers).tableBytes ?? 0) };
}

parentPort?.on("message", async (envelope: Envelope) => {
  const reply: Reply = await answer(envelope).then((value) => ({ status: "ok", answer: value }), failureOf);
  parentPort?.postMessage(reply);
});
parentPort?.postMessage("ready");
