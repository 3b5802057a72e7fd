import { isDeepStrictEqual } from "node:util";
import type { Machine } from "./run.js";

/** The index of `machine` in the list, to which it is added if it is new. */
export function machineIndex(machines: Machine[], machine: Machine): number {
  const index = machines.findIndex((known) => isDeepStrictEqual(known, machine));
  return index >= 0 ? index : machines.push(machine) - 1;
}

export function buildOf({ build = "0.1.0" }: Machine): string {
  return `matchbench ${build}`;
}

/** Times can be held against each other where this is the same. */
export function makeOf(machine: Machine): string {
  return `${machine.cpu}, ${buildOf(machine)}`;
}

/** Where the system names no cache, a text below the first size fits today's, and one above the second does not. */
const USUAL_CACHE_BYTES = [8e6, 128e6];

/** How a text of n bytes stands to the machine's last cache. */
export function cacheFitOf(n: number, { cacheBytes }: Machine): "fits" | "near" | "spills" {
  const [fits, spills] = cacheBytes === undefined ? USUAL_CACHE_BYTES : [cacheBytes / 2, 2 * cacheBytes];
  return n <= fits ? "fits" : n >= spills ? "spills" : "near";
}
