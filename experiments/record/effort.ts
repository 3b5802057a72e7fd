import type { Scale } from "./run.js";
import type { Effort, Spec } from "./spec.js";

const DEFAULTS: Readonly<Record<Scale, Effort>> = {
  smoke: { shrink: 1, sets: 1, isolates: 1, iterations: 1, timeMs: 0, timeoutS: 10, keepIsolates: true },
  quick: {
    shrink: 1,
    sets: 1,
    isolates: 5,
    budgetS: 1.8,
    precision: 0.08,
    iterations: 1,
    timeMs: 30,
    timeoutS: 20,
  },
  paper: {
    shrink: 1,
    sets: 1,
    isolates: 5,
    budgetS: 4,
    precision: 0.05,
    spareRounds: 3,
    iterations: 1,
    timeMs: 60,
    timeoutS: 120,
  },
};

/** How hard a scale works at a spec. A spec that gives `isolates` and no budget gets just that many rounds. */
export function effortOf(spec: Spec, scale: Scale, timeoutS?: number): Effort {
  const own = spec.scales[scale] ?? {};
  const effort = { ...DEFAULTS[scale], ...own };
  return {
    ...effort,
    sets: spec.patterns.source === "file" ? 1 : effort.sets,
    budgetS: own.isolates === undefined ? effort.budgetS : own.budgetS,
    timeoutS: timeoutS ?? effort.timeoutS,
  };
}
