import { isDeepStrictEqual } from "node:util";
import type { Machine } from "./run.js";

/** The index of `machine` in the list, to which it is added if it is new. */
export function machineIndex(machines: Machine[], machine: Machine): number {
  const index = machines.findIndex((known) => isDeepStrictEqual(known, machine));
  return index >= 0 ? index : machines.push(machine) - 1;
}
