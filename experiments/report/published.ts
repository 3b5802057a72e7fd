import { listOf } from "../record/numbers.js";
import type { Published } from "../record/run.js";
import type { Spec } from "../record/spec.js";
import { chartsOf } from "./charts/draw.js";
import { blocksOf, sectionOf } from "./content/section.js";
import { printedExperiment } from "./content/values.js";
import { type File, looksFor, sectionFiles, writeFiles } from "./files.js";
import { currentScreen, toText } from "./formats/text.js";
import { type Chapter, pageHtml } from "./page/page.js";

/** Writes the papers' tables and charts from their printed numbers alone. Returns the text for the terminal. */
export async function writePublishedReport(
  papers: readonly { spec: Spec; published: readonly Published[] }[],
  folder: string,
): Promise<string> {
  const experiments = papers
    .filter(({ published }) => published.length > 0)
    .map(({ spec, published }) => printedExperiment(spec, published));
  const unprinted = papers.filter(({ published }) => published.length === 0).map(({ spec }) => spec.id);
  const summary = [
    "Drawn from the numbers that the papers print. Nothing here was measured by matchbench.",
    unprinted.length > 0
      ? `Left out: ${listOf(unprinted)}. Their papers print no measured numbers for them, and we estimate none from a plot.`
      : [],
  ]
    .flat()
    .join(" ");

  const looks = looksFor(experiments);
  const files: File[] = [];
  const chapters: Chapter[] = [];
  for (const experiment of experiments) {
    const section = sectionOf(experiment);
    const charts = await chartsOf(experiment, "published", looks);
    chapters.push({ section, charts });
    files.push(...sectionFiles(section, charts.published, []));
  }
  const page = { title: "matchbench: the published results", summary, chapters, closing: [], looks };
  await writeFiles([...files, ["report.html", pageHtml(page)]], folder);

  const screen = currentScreen();
  return [
    ...chapters.map(({ section }) => toText(section.title, blocksOf(section), screen)),
    toText(undefined, [{ kind: "paragraph", text: summary }], screen),
  ].join("\n");
}
