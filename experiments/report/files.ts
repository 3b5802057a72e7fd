/** The files that a run's report and the published report have in common. */
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "../../engines/core/errors.js";
import { distinct, groupBy } from "../record/numbers.js";
import type { Experiment } from "../record/run.js";
import { type Looks, looksOf } from "./charts/looks.js";
import type { Block } from "./content/blocks.js";
import { blocksOf, everyTableOf, openingOf, type Section } from "./content/section.js";
import { toLatex } from "./formats/latex.js";
import { tableText, toMarkdown } from "./formats/markdown.js";

export type File = readonly [name: string, content: string | Buffer];

export function looksFor(experiments: readonly Experiment[]): Looks {
  const names = ({ entrants }: Experiment): string[] =>
    entrants.flatMap(({ label, family }) => [family, label]);
  return looksOf(experiments.map((experiment) => distinct(names(experiment))));
}

export function sectionFiles(section: Section, closing: readonly Block[]): File[] {
  const remarks = [...openingOf(section), ...section.details, ...closing].flatMap((block) => {
    if (block.kind === "list") return block.items;
    return block.kind === "paragraph" || block.kind === "command" ? block.text : [];
  });
  return [
    [`${section.id}.md`, toMarkdown(section.title, blocksOf(section, closing))],
    [`${section.id}.tex`, toLatex(everyTableOf(section), section.id, [section.title, ...remarks])],
    ...section.plainTables.flatMap((table): File[] => [
      [`${section.id}-${table.id}.md`, `${tableText(table)}\n`],
      [`${section.id}-${table.id}.tex`, toLatex([table], `${section.id}-plain`, [section.title])],
    ]),
  ];
}

export async function writeFiles(files: readonly File[], folder: string): Promise<void> {
  // Many file systems take names that differ only in case for the same.
  const twins = [...groupBy(files, ([name]) => name.toLowerCase()).values()].find(({ length }) => length > 1);
  if (twins)
    throw new InputError(`Two files would be named ${twins[0][0]}. Give each chart an id of its own.`);
  await mkdir(folder, { recursive: true });
  for (const [name, content] of files) await writeFile(join(folder, name), content);
}
