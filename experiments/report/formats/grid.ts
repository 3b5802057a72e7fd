/** The geometry of a table, for the formats that have spanning headings or a page to fit. */
import type { Table } from "../content/blocks.js";
import { plain } from "../plain.js";

export interface Heading {
  readonly text: string;
  readonly start: number;
  span: number;
}

/** A row of headings for each level. A column with fewer levels has its headings at the bottom. */
export function headingRows({ columns }: Table): Heading[][] {
  const depth = Math.max(...columns.map(({ headings }) => headings.length));
  const paths = columns.map(({ headings }) => [...Array(depth - headings.length).fill(""), ...headings]);
  return Array.from({ length: depth }, (_, level) => {
    const row: Heading[] = [];
    paths.forEach((path, start) => {
      const shares =
        level < depth - 1 && paths[start - 1]?.every((text, at) => at > level || text === path[at]);
      if (shares) row[row.length - 1].span++;
      else row.push({ text: path[level], start, span: 1 });
    });
    return row;
  });
}

/** For each column, in characters. Every entry leaves that much room, so that the figures stay in line. */
export function superscriptWidths({ columns, rows }: Table): number[] {
  return columns.map((_, at) =>
    rows.reduce((most, row) => Math.max(most, plain(row[at].superscript ?? "").length), 0),
  );
}

function pick(table: Table, indexes: readonly number[]): Table {
  const some = <T>(items: readonly T[]): T[] => indexes.map((index) => items[index]);
  return { ...table, columns: some(table.columns), rows: table.rows.map(some) };
}

/** In characters, with `gap` added to each column. */
function widthOf(table: Table, gap: number): number {
  const widths = table.columns.map((_, at) => {
    const longest = (part: "text" | "superscript" | "spread"): number =>
      table.rows.reduce((most, row) => Math.max(most, plain(row[at][part] ?? "").length), 0);
    return longest("text") + longest("superscript") + (longest("spread") && longest("spread") + 1) + gap;
  });
  for (const { text, start, span } of headingRows(table).reverse().flat()) {
    const room = widths.slice(start, start + span).reduce((sum, width) => sum + width);
    widths[start] += Math.max(0, plain(text).length + 2 - room);
  }
  return widths.reduce((sum, width) => sum + width, -2);
}

/** Cuts a wide table into as few parts as fit, of about equal size. Each repeats the key columns. */
export function fitColumns(table: Table, limit: number, gap = 2): Table[] {
  const keys = Array.from({ length: table.keys }, (_, at) => at);
  const groups: number[][] = [];
  for (let at = table.keys; at < table.columns.length; at++) {
    if (table.columns[at].joined) groups[groups.length - 1].push(at);
    else groups.push([at]);
  }
  const cut = (most: number): Table[] => {
    const parts: number[][][] = [[]];
    for (const group of groups) {
      const last = parts[parts.length - 1];
      const fits = last.length < most && widthOf(pick(table, [keys, ...last, group].flat()), gap) <= limit;
      if (fits || last.length === 0) last.push(group);
      else parts.push([group]);
    }
    return parts.map((part) => pick(table, [keys, ...part].flat()));
  };
  const greedy = cut(groups.length);
  const even = cut(Math.ceil(groups.length / greedy.length));
  return even.length === greedy.length ? even : greedy;
}
