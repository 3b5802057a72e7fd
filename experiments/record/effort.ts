import { InputError } from "../../engines/core/errors.js";
import type { Scale } from "./run.js";
import type { Effort, Spec } from "./spec.js";

const DEFAULTS: Readonly<Record<Scale, Effort>> = {
  smoke: { shrink: 1, sets: 1, isolates: 1, iterations: 1, timeMs: 0, timeoutS: 10, keepIsolates: true },
  quick: { shrink: 1, sets: 1, isolates: 4, iterations: 1, timeMs: 30, timeoutS: 20 },
  paper: { shrink: 1, sets: 1, isolates: 6, iterations: 1, timeMs: 60, timeoutS: 120 },
};

/** How hard a scale works at a spec. */
export function effortOf(spec: Spec, scale: Scale, timeoutS?: number): Effort {
  const effort = { ...DEFAULTS[scale], ...spec.scales[scale] };
  const sets = spec.patterns.source === "file" ? { sets: 1, setsByLength: undefined } : {};
  return { ...effort, ...sets, timeoutS: timeoutS ?? effort.timeoutS };
}

/** The spec with just this many pattern sets at every point of one scale, all of them timed. */
export function withSets(spec: Spec, scale: Scale, sets: number | undefined): Spec {
  if (sets === undefined) return spec;
  if (spec.patterns.source === "file")
    throw new InputError(
      "A pattern file is one set, so --sets cannot be used with it. Leave one of them out.",
    );
  const { mostPatterns, setsByLength, timedSets, ...rest } = spec.scales[scale] ?? {};
  return { ...spec, scales: { ...spec.scales, [scale]: { ...rest, sets } } };
}
