import type { Run } from "../record/run.js";
import { chartsOf } from "./charts/draw.js";
import { runBlocks, runSummary, sectionOf } from "./content/section.js";
import { printedExperiment } from "./content/values.js";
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
    const measured = await chartsOf(experiment, "measured", looks);
    const published = await chartsOf(
      printedExperiment(experiment.spec, experiment.published),
      "published",
      looks,
    );
    chapters.push({ section, charts: { measured, published } });
    files.push(...sectionFiles(section, measured, closing));
  }
  const page = { title: `matchbench: ${run.name}`, summary: runSummary(run), chapters, closing, looks };
  await writeFiles([...files, ["report.html", pageHtml(page)]], folder);
}
