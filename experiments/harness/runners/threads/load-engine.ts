import type { ConfiguredEngine } from "../../../../engines/core/build.js";
import type { Engine, Matcher, OnMatch } from "../../../../engines/core/types.js";
import type { EngineAddress } from "../jobs.js";

type SearchFunction = (text: DataView, pattern: Uint8Array, onMatch: (start: number) => void) => unknown;

/** A module that loads, but whose default export is no engine. */
export class NotAnEngine extends Error {}

/** Imports only the engine's own module, which keeps a thread quick to start. */
export async function loadEngine(address: EngineAddress): Promise<ConfiguredEngine> {
  if ("program" in address) throw new Error(`${address.id} is a program, not a module`);
  const { id, url, own, parameters } = address;
  const exports: Record<string, unknown> = await import(url);
  const engine = own
    ? adopt(id, exports.default)
    : Object.values(exports).find((each) => (each as Engine)?.id === id);
  if (engine === undefined) throw new Error(`${url} does not export the engine ${id}`);
  return { engine: engine as Engine, parameters };
}

function adopt(id: string, exported: unknown): Engine {
  if (typeof exported === "function") return fromFunction(id, exported as SearchFunction);
  const engine = exported as Partial<Engine> | undefined;
  if (typeof engine?.compile !== "function")
    throw new NotAnEngine("its default export is neither a function nor an object with `compile`");
  if (engine.unit !== "byte" && engine.unit !== "bit")
    throw new NotAnEngine('its `unit` must be "byte" or "bit"');
  if (engine.takes !== "one" && engine.takes !== "set")
    throw new NotAnEngine('its `takes` must be "one" or "set"');
  if (![undefined, "positions", "count", "disjoint"].includes(engine.reports))
    throw new NotAnEngine('its `reports` must be "positions", "count" or "disjoint"');
  return Object.create(engine, { id: { value: id } });
}

function fromFunction(id: string, search: SearchFunction): Engine {
  if (search.constructor.name !== "Function")
    throw new NotAnEngine("its function must be an ordinary one, not async and not a generator");
  return {
    id,
    unit: "byte",
    takes: "one",
    source: id,
    compile: (pattern: Uint8Array): Matcher => ({
      scan: (text: DataView, onMatch: OnMatch): void =>
        void search(text, pattern, (start) => onMatch(start, 0)),
    }),
  };
}
