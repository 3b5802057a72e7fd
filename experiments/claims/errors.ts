/** How the intervals of cells add up in a ratio, a mean or a slope. */
import { sum } from "simple-statistics";
import { leadOf } from "../record/intervals.js";
import type { Row } from "../record/rows.js";
import type { OkCell } from "../record/run.js";
import type { Estimate } from "../record/statistics.js";

/** Half the width of a logarithm's 95% interval, in the two parts that add up in different ways. */
export interface Errors {
  /** What differs from cell to cell, and so partly cancels in a mean. */
  readonly scatter: number;
  /**
   * What the machine's drift does to all the cells of an engine that took their rounds together, by those cells' key.
   * It stays whole in a mean over them, and cancels in a ratio or a slope between them.
   */
  readonly drifts: ReadonlyMap<string, number>;
}

export const NO_ERRORS: Errors = { scatter: 0, drifts: new Map() };

/** `timed` are the cells that the estimate comes from, where it comes from a clock. */
export function errorsOf({ value, high }: Estimate, timed: readonly OkCell[] = []): Errors {
  const error = Math.log(high / value);
  if (timed.length === 0 || timed.some(({ method }) => method === undefined))
    return { ...NO_ERRORS, scatter: error };
  const key = JSON.stringify([timed[0].turns, ...timed.map(({ engine }) => engine)]);
  const rounds = Math.min(...timed.map(({ samples }) => samples.length));
  return { scatter: error / Math.sqrt(rounds), drifts: new Map([[key, error]]) };
}

/** Those of a ratio of two scan times that were taken side by side. */
export function pairedErrors(a?: Row, b?: Row): Errors | undefined {
  if (a?.cell?.status !== "ok" || b?.cell?.status !== "ok") return undefined;
  if (a.point !== b.point || a.cell.turns === undefined || a.cell.turns !== b.cell.turns) return undefined;
  const lead = leadOf({ ...a, cell: a.cell }, { ...b, cell: b.cell });
  return lead && errorsOf(lead, [a.cell, b.cell]);
}

/** Those of a weighted sum. */
export function combined(all: readonly Errors[], weights: readonly number[]): Errors {
  const drifts = new Map<string, number>();
  for (const [i, each] of all.entries())
    for (const [key, drift] of each.drifts) drifts.set(key, (drifts.get(key) ?? 0) + weights[i] * drift);
  return { scatter: Math.sqrt(sum(all.map(({ scatter }, i) => (weights[i] * scatter) ** 2))), drifts };
}

/** The drift of one cell is the range of its rounds, which holds their scatter already. */
export function widthOf({ scatter, drifts }: Errors): number {
  return Math.max(scatter, Math.hypot(...drifts.values()));
}
