import { setImmediate } from "node:timers/promises";
import type { Run } from "../record/run.js";
import { chartsOf } from "./charts/draw.js";
import { runBlocks, runSummary, sectionOf } from "./content/section.js";
import { type File, looksFor, sectionFiles, writeFiles } from "./files.js";
import { toCsv } from "./formats/csv.js";
import { type Chapter, pageHtml } from "./page/page.js";

/** Writes every file of a run folder but `run.json`. Nothing is written until all of them are drawn. */
export async function writeReport(run: Run, folder: string): Promise<void> {
  const looks = looksFor(run.experiments);
  const closing = runBlocks(run);
  const files: File[] = [["results.csv", toCsv(run)]];
  const chapters: Chapter[] = [];
  for (const experiment of run.experiments) {
    const section = sectionOf(experiment, run);
    const charts = await chartsOf(experiment, "measured", looks);
    chapters.push({ section, charts });
    files.push(...sectionFiles(section, charts.measured, closing));
    // The rasteriser's images are freed only between turns of the event loop.
    await setImmediate();
  }
  const page = { title: `matchbench: ${run.name}`, summary: runSummary(run), chapters, closing };
  await writeFiles([...files, ["report.html", pageHtml(page)]], folder);
}
