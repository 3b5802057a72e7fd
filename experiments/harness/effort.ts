import type { Scale } from "../record/run.js";
import type { Effort, Spec } from "../record/spec.js";

const DEFAULTS: Readonly<Record<Scale, Effort>> = {
  smoke: { shrink: 1, sets: 1, isolates: 1, iterations: 1, timeMs: 0, timeoutS: 10, keepIsolates: true },
  quick: { shrink: 1, sets: 1, isolates: 5, iterations: 2, timeMs: 40, timeoutS: 20 },
  paper: { shrink: 1, sets: 1, isolates: 5, iterations: 2, timeMs: 100, timeoutS: 120 },
};

/** How hard a scale works at a spec. A pattern file is one set. */
export function effortOf(spec: Spec, scale: Scale, timeoutS?: number): Effort {
  const effort = { ...DEFAULTS[scale], ...spec.scales[scale] };
  return {
    ...effort,
    sets: spec.patterns.source === "file" ? 1 : effort.sets,
    timeoutS: timeoutS ?? effort.timeoutS,
  };
}
