import { InputError } from "./errors.js";
import { nearest } from "./nearest.js";
import { parseParameters } from "./parameters.js";
import * as registry from "./registry.js";
import type { Engine, ParameterValues } from "./types.js";

/** Every built-in engine. */
export const engines: readonly Engine[] = Object.values(registry);

/** An engine with its parameters settled. */
export interface ConfiguredEngine {
  readonly engine: Engine;
  readonly parameters: ParameterValues;
}

/** Looks up a name such as `bm` or `mag:q=4:k=2`. */
export function resolveEngine(name: string): ConfiguredEngine {
  const [id, ...settings] = name.split(":");
  const engine = engines.find((candidate) => candidate.id === id);
  if (engine === undefined) {
    const guess = nearest(
      id,
      engines.map((candidate) => candidate.id),
    );
    throw new InputError(
      `Unknown engine "${id}". Did you mean "${guess}"? \`matchbench list\` shows them all.`,
    );
  }
  return { engine, parameters: parseParameters(engine, settings) };
}
