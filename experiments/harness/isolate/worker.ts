/** The entry point of an isolate. Each kind of job loads only what it needs. */
import { parentPort } from "node:worker_threads";
import { messageOf, UnsupportedError } from "../../../engines/core/errors.js";
import { textIn } from "../../../engines/core/text-memory.js";
import type { Envelope, Jobs, Kind, Reply } from "./jobs.js";
import { loadEngine, NotAnEngine } from "./load-engine.js";
import { unpackSets } from "./packed-sets.js";
import { timeEngine, UnstableMatches } from "./timing.js";

async function answer({ job, text: shared }: Envelope): Promise<Jobs[Kind]["answer"]> {
  if (job.kind === "describe") {
    try {
      const { unit, takes, parameters, readsDirectly } = (await loadEngine(job.engine)).engine;
      return { unit, takes, parameters, readsDirectly };
    } catch (error) {
      if (error instanceof NotAnEngine) return { problem: error.message };
      throw error;
    }
  }
  if (job.kind === "check") {
    const { checkCase } = await import("../../../engines/suite/check.js");
    return checkCase(await loadEngine(job.engine), job.example);
  }
  if (shared === undefined) throw new Error(`a ${job.kind} job needs a text`);
  const text = { bytes: textIn(shared.memory, shared.length), bitLength: shared.bitLength };
  const sets = unpackSets(job.sets);
  if (job.kind === "expect")
    return (await import("../../../engines/suite/checker.js")).expectedTallies(text, sets, job.unit);
  const engine = await loadEngine(job.engine);
  return job.kind === "time"
    ? timeEngine(engine, text, sets, job)
    : (await import("./counting.js")).countReads(engine, text, sets);
}

function failure(error: unknown): Reply {
  const status =
    error instanceof UnsupportedError ? "unsupported" : error instanceof UnstableMatches ? "wrong" : "error";
  return { status, reason: messageOf(error).slice(0, 500) };
}

parentPort?.on("message", async (envelope: Envelope) => {
  const reply: Reply = await answer(envelope).then((value) => ({ status: "ok", answer: value }), failure);
  parentPort?.postMessage(reply);
});
parentPort?.postMessage("ready");
