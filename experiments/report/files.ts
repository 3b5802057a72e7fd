/** The files that a run's report and the published report have in common. */
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "../../engines/core/errors.js";
import { groupBy } from "../record/numbers.js";
import type { Chart } from "./charts/draw.js";
import type { Block } from "./content/blocks.js";
import { blocksOf, everyTableOf, openingOf, type Section } from "./content/section.js";
import { toLatex } from "./formats/latex.js";
import { tableText, toMarkdown } from "./formats/markdown.js";

export type File = readonly [name: string, content: string | Buffer];

/** The page shows the `charts`, which lie beside it. */
export function sectionFiles(section: Section, closing: readonly Block[], charts: readonly Chart[]): File[] {
  const pictures = charts.map(
    ({ id, title }): Block => ({ kind: "picture", text: title, file: `${section.id}-${id}.svg` }),
  );
  const remarks = [...openingOf(section), ...section.details, ...closing].flatMap((block) => {
    if (block.kind === "list") return block.items;
    return block.kind === "paragraph" || block.kind === "command" ? block.text : [];
  });
  return [
    [`${section.id}.md`, toMarkdown(section.title, blocksOf(section, closing, pictures))],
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
