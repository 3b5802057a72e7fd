import type { ConfiguredEngine } from "./core/build.js";
import { InputError } from "./core/errors.js";
import { nearest } from "./core/nearest.js";
import { parseParameters } from "./core/parameters.js";
import type { Engine } from "./core/types.js";
import * as registry from "./registry.js";

/** Every built-in engine. */
export const engines: readonly Engine[] = Object.values(registry);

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
