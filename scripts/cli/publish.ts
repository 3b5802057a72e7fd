import type { Run } from "../../experiments/record/run.js";
import { terminalReport } from "../../experiments/report/terminal.js";
import { notice } from "./notice.js";

/** Prints a run's tables and writes its report. Vega loads only now, when nothing is being timed. */
export async function publish(
  run: Run,
  folder: string,
  withCharts: boolean = process.env.MATCHBENCH_CHARTS !== "off",
): Promise<void> {
  process.stdout.write(`${terminalReport(run).trimEnd()}\n`);
  const { writeReport } = await import("../../experiments/report/write.js");
  await writeReport(run, folder, withCharts);
  notice(
    withCharts ? `Wrote ${folder}: open report.html there.` : `Wrote ${folder}. \`report\` draws its charts.`,
  );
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
