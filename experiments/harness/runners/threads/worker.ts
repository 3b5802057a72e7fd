/** The entry point of an isolate. Each kind of job loads only what it needs. */
import { parentPort } from "node:worker_threads";
import { textIn } from "../../../../engines/core/text-memory.js";
import { type Envelope, failureOf, type Jobs, type Kind, type Reply } from "../jobs.js";
import { unpackSets } from "../packed-sets.js";
import { timeSubject } from "../timing.js";
import { loadEngine, NotAnEngine } from "./load-engine.js";
import { subjectOf } from "./module-subject.js";

async function answer({ job, text: shared }: Envelope): Promise<Jobs[Kind]["answer"]> {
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
  return job.kind === "time"
    ? timeSubject(subjectOf(engine, text, sets), sets.length, job)
    : (await import("./counting.js")).countReads(engine, text, sets);
}

parentPort?.on("message", async (envelope: Envelope) => {
  const reply: Reply = await answer(envelope).then((value) => ({ status: "ok", answer: value }), failureOf);
  parentPort?.postMessage(reply);
});
parentPort?.postMessage("ready");
