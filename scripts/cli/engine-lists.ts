import { engines } from "../../engines/catalog.js";
import type { Unit } from "../../engines/core/types.js";

/** Replaces `all` with every built-in engine of those units. */
export function withAll(names: readonly string[], ...units: Unit[]): string[] {
  return names.flatMap((name) =>
    name === "all" ? engines.filter((engine) => units.includes(engine.unit)).map(({ id }) => id) : [name],
  );
}
