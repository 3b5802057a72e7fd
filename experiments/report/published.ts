import { groupBy, listOf } from "../record/numbers.js";
import type { Published } from "../record/run.js";
import type { Spec } from "../record/spec.js";
import { chartFiles } from "./charts/chart-files.js";
import { chartsOf } from "./charts/draw.js";
import { type Block, headedList } from "./content/blocks.js";
import { blocksOf, sectionOf } from "./content/section.js";
import { printedExperiment } from "./content/values.js";
import { type File, sectionFiles, writeFiles } from "./files.js";
import { currentScreen, toText } from "./formats/text.js";
import { type Chapter, pageHtml } from "./page/page.js";

/** The papers' figures and tables that have no printed numbers, each with the experiment that regenerates it. */
function unprintedBlocks(specs: readonly Spec[]): Block[] {
  const items = [...groupBy(specs, ({ paper }) => paper)].flatMap(([paper, group]) => {
    const figures = group.flatMap(({ id, charts, tables }) =>
      [...charts, ...tables].flatMap(({ title }) => {
        const name = /^(Figure|Table) [\dIVX]+/.exec(title)?.[0];
        return name === undefined || id.endsWith("-free") ? [] : `${name} comes from \`experiment ${id}\``;
      }),
    );
    return figures.length > 0 ? `${paper}: ${listOf(figures)}.` : [];
  });
  return headedList(
    "These papers print no measured numbers to redraw, and we estimate none from a plot",
    items,
  );
}

/** Writes the papers' tables and charts from their printed numbers alone. Returns the text for the terminal. */
export async function writePublishedReport(
  papers: readonly { spec: Spec; published: readonly Published[] }[],
  folder: string,
): Promise<string> {
  const experiments = papers
    .filter(({ published }) => published.length > 0)
    .map(({ spec, published }) => printedExperiment(spec, published));
  const summary = "Drawn from the numbers that the papers print. Nothing here was measured by matchbench.";
  const closing = unprintedBlocks(
    papers.filter(({ published }) => published.length === 0).map(({ spec }) => spec),
  );

  const files: File[] = [];
  const chapters: Chapter[] = [];
  for (const experiment of experiments) {
    const section = sectionOf(experiment);
    const charts = await chartsOf(experiment, "published");
    chapters.push({ section, charts });
    files.push(...sectionFiles(section, [], charts.published), ...chartFiles(section.id, charts.published));
  }
  const page = { title: "matchbench: the published results", summary, chapters, closing };
  await writeFiles([...files, ["report.html", pageHtml(page)]], folder);

  const screen = currentScreen();
  return [
    ...chapters.map(({ section }) => toText(section.title, blocksOf(section), screen)),
    toText(undefined, [{ kind: "paragraph", text: summary }, ...closing], screen),
  ].join("\n");
}
