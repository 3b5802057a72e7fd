/** The engine of a search. The catalog loads every engine, so the usual search does without it. */
import type { BitString, Unit } from "../../engines/core/types.js";
import { moduleOf } from "../../experiments/harness/entrants/engine-files.js";
import type { ModuleAddress } from "../../experiments/harness/runners/jobs.js";

export interface Choice {
  readonly address: ModuleAddress;
  readonly unit: Unit;
}

export async function engineNamed(name: string): Promise<Choice> {
  const { engine, parameters } = (await import("../../engines/catalog.js")).resolveEngine(name);
  return { address: { id: engine.id, url: moduleOf(engine.id), own: false, parameters }, unit: engine.unit };
}

export async function defaultEngine(isBits: boolean, patterns: readonly BitString[]): Promise<Choice> {
  if (!isBits)
    return { address: { id: "auto", url: moduleOf("auto"), own: false, parameters: {} }, unit: "byte" };
  const { id, shortest = 1 } = (await import("../../engines/sbi/sbi-bit.js")).sbiBit;
  return engineNamed(patterns.every(({ bitLength }) => bitLength >= shortest) ? id : "bnaive");
}
