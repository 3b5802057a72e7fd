import { setImmediate } from "node:timers/promises";
import type { Run } from "../record/run.js";
import { runBlocks, runSummary, sectionOf } from "./content/section.js";
import { type File, sectionFiles, writeFiles } from "./files.js";
import { toCsv } from "./formats/csv.js";
import { type Chapter, pageHtml } from "./page/page.js";

/**
 * Writes every file of a run folder but `run.json`, or without `withCharts` only the tables. Nothing is written until
 * all of them are drawn.
 */
export async function writeReport(run: Run, folder: string, withCharts: boolean = true): Promise<void> {
  const closing = runBlocks(run);
  const files: File[] = [["results.csv", toCsv(run)]];
  const drawing =
    withCharts && (await Promise.all([import("./charts/draw.js"), import("./charts/chart-files.js")]));
  const chapters: Chapter[] = [];
  for (const experiment of run.experiments) {
    const section = sectionOf(experiment, run);
    if (!drawing) {
      files.push(...sectionFiles(section, closing, []));
      continue;
    }
    const [{ chartsOf }, { chartFiles }] = drawing;
    const charts = await chartsOf(experiment, "measured");
    chapters.push({ section, charts });
    files.push(
      ...sectionFiles(section, closing, charts.measured),
      ...chartFiles(section.id, charts.measured),
    );
    // The rasteriser's images are freed only between turns of the event loop.
    await setImmediate();
  }
  if (!drawing) return writeFiles(files, folder);
  const page = { title: `matchbench: ${run.name}`, summary: runSummary(run), chapters, closing };
  await writeFiles([...files, ["report.html", pageHtml(page)]], folder);
}
