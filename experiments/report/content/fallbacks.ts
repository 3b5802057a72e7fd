import { counted, distinct, listOf } from "../../record/numbers.js";
import type { Experiment } from "../../record/run.js";

/** Says which engines could not take their usual way, so that their times are not taken for that way's. */
export function fallbackWarnings({ entrants, cells }: Experiment): string[] {
  return entrants.flatMap(({ label }) => {
    const ways = cells.flatMap((cell) =>
      cell.engine === label && cell.status === "ok" ? (cell.parameters.fallback ?? []) : [],
    );
    if (ways.length === 0) return [];
    return `${label} fell back to ${listOf(distinct(ways.map(String)))} in ${counted(ways.length, "case")}, which the CSV marks under "parameters".`;
  });
}
