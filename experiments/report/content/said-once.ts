import type { Block, Table } from "./blocks.js";

const isTable = <T extends Block>(block: T): block is T & Table => block.kind === "table";

/** The sentence of a caption that names the texts and the patterns. */
const settingIn = ({ caption }: Table): string =>
  /\bOn .*; .*?(at a time|of them)\./s.exec(caption)?.[0] ?? "";

/** For blocks that are read from the top: a table leaves out the setting and the notes of the table before it. */
export function saidOnce<T extends Block>(blocks: readonly T[]): (T | Table)[] {
  const tables = blocks.filter(isTable);
  return blocks.map((block) => {
    if (!isTable(block)) return block;
    const earlier = tables.slice(0, tables.indexOf(block));
    const setting = settingIn(block);
    const isSame = setting !== "" && earlier.map(settingIn).findLast(Boolean) === setting;
    return {
      ...block,
      caption: isSame
        ? block.caption
            .split(setting)
            .map((part) => part.trim())
            .filter(Boolean)
            .join(" ")
        : block.caption,
      notes: block.notes.filter((note) => !earlier.some(({ notes }) => notes.includes(note))),
    };
  });
}
