import type { Run } from "../../experiments/record/run.js";
import { briefReport, fullReport } from "../../experiments/report/terminal.js";
import { notice } from "./notice.js";

interface Publishing {
  readonly full?: boolean;
  /** True for a run that was measured just now. */
  readonly isLive?: boolean;
  readonly withCharts?: boolean;
}

/** Prints a run's answer and writes its report. Vega loads only now, when nothing is being timed. */
export async function publish(
  run: Run,
  folder: string,
  { full, isLive, withCharts = process.env.MATCHBENCH_CHARTS !== "off" }: Publishing,
): Promise<void> {
  process.stdout.write(`${(full ? fullReport(run) : briefReport(run, { isLive })).trimEnd()}\n`);
  const { writeReport } = await import("../../experiments/report/write.js");
  await writeReport(run, folder, withCharts);
  const rest = withCharts ? ": open report.html there." : ". `report` draws its charts.";
  notice(`Wrote ${folder}${rest}${full ? "" : " --full prints it all."}`);
}

/** 1 when an engine or a variant was wrong or crashed. */
export function exitCodeOf(run: Run): number {
  const outcomes = run.experiments.flatMap(({ cells }) =>
    cells.flatMap((cell) => [cell, ...(cell.pilot ?? [])]),
  );
  return Number(
    outcomes.some((each) => typeof each === "object" && ["wrong", "error"].includes(each.status)),
  );
}
