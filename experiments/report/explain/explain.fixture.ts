import { resolveEngine } from "../../../engines/catalog.js";
import { traceReads } from "../../harness/runners/threads/counting.js";
import { exampleOf } from "./example.js";
import { proofOf } from "./proof.js";

export const example = (text, patterns, spelling = "text") => exampleOf({ text, patterns, spelling });

/** A built-in engine's walk through an example, with its proof. */
export function walked(name, given) {
  const configured = resolveEngine(name);
  const { unit, takes } = configured.engine;
  const trace = traceReads(configured, given.text, given.set);
  return { name, idea: "", unit, takes, ...trace, proof: proofOf(given, unit, trace.steps) };
}
