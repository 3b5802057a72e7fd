import { engines } from "../../engines/catalog.js";
import type { Unit } from "../../engines/core/types.js";

/** Replaces `all` with every built-in engine of the unit. */
export function withAll(names: readonly string[], unit: Unit): string[] {
  return names.flatMap((name) =>
    name === "all" ? engines.filter((engine) => engine.unit === unit).map(({ id }) => id) : [name],
  );
}
