/** Patterns from one column of a table. */
import { InputError } from "../../engines/core/errors.js";
import type { PatternList } from "./pattern-list.js";
import { isMeantAsSequence, withTabAfterNames } from "./primers.js";
import { decodedText, quoted, quotedList } from "./quoting.js";
import { eachRow, isFilled, type Layout, layoutsOf, type Row, SEPARATORS } from "./table.js";

interface Column {
  readonly layout: Layout;
  /** From 0. */
  readonly index: number;
  /** The patterns lie below it. */
  readonly header?: Row;
}

const UNEVEN =
  "a row with more or fewer cells than the others, so its pattern may be cut or misplaced. Put quotes around a cell that holds the separator";

/** Returns how the table was read. */
export function addTable(written: string, label: string, list: PatternList): string {
  const { column, format, dna } = list.options;
  const text = dna ? withTabAfterNames(written) : written;
  const layouts = layoutsOf(text, format === "tsv" ? ["\t"] : undefined);
  const found =
    typeof column === "string"
      ? namedColumn(layouts, column, label)
      : numberedColumn(layouts, column ?? onlyColumn(layouts[0], label, dna), label);
  const { layout, index, header = dna ? headerOfSequences(found) : undefined } = found;
  const names = dna ? nameColumn({ layout, index, header }) : undefined;
  const width = header?.cells.length ?? layout.width;
  const before = list.size;
  eachRow(text, label, layout, (row) => {
    const { cells, line } = row;
    // Files that were joined repeat their header.
    if (header && (line <= header.line || header.cells.every((cell, i) => cell === cells[i]))) return;
    if (cells.length !== width && (isFilled(cells[index]) || cells.slice(width).some(isFilled)))
      list.doubt(UNEVEN, { label, line });
    if (isFilled(cells[index]))
      list.addSpelled(
        Buffer.from(cells[index], "latin1"),
        { label, line },
        names === undefined ? "" : cells[names],
      );
  });
  if (list.size === before)
    throw new InputError(`${label} holds no patterns in column ${index + 1}. Choose another with --column.`);
  const between = text === written ? SEPARATORS[layout.separator] : "spaces";
  const table = layout.width > 1 ? `a table with ${between}` : "a table";
  if (header) return `${table}, column ${index + 1} below ${quoted(header.cells[index])}`;
  const first = layout.rows.find(({ cells }) => isFilled(cells[index]))?.cells[index] ?? "";
  return `${table}, column ${index + 1} from ${quoted(first)} on${dna ? "" : " (to leave out a header, give --column its heading)"}`;
}

/** Whether the text starts as a table in which some column holds sequences. */
export function hasSequenceColumn(head: string): boolean {
  const [layout] = layoutsOf(withTabAfterNames(head));
  const isColumn = head.includes('"') || /^\s*(seq(uence)?|primer|barcode)s?\s*\n/i.test(head);
  return (layout.fit > 0 || isColumn) && sequenceColumns(layout).length > 0;
}

/** The cells of the header, if there is one, for a message. */
export function firstFullRow({ rows, width }: Layout): string {
  const fullest = rows.find(({ cells }) => cells.length === width && cells.slice(1).some(isFilled));
  return quotedList((fullest ?? rows[0])?.cells ?? []);
}

function namedColumn(layouts: readonly Layout[], name: string, label: string): Column {
  const plain = (heading: string): string => heading.replace(/^#/, "").trim().normalize();
  const [found, ...others] = layouts.flatMap((layout) => {
    const placesIn = ({ cells }: Row): number[] => {
      const headings = cells.map((cell) => plain(decodedText(cell)));
      const where = (same: (heading: string) => boolean): number[] =>
        headings.flatMap((heading, i) => (same(heading) ? i : []));
      const exact = where((heading) => heading === plain(name));
      return exact.length > 0
        ? exact
        : where((heading) => heading.toLowerCase() === plain(name).toLowerCase());
    };
    const rows = layout.rows.filter((row) => placesIn(row).length > 0);
    // A title above the header may be the same word.
    const header = rows.find(({ cells }) => cells.slice(1).some(isFilled)) ?? rows[0];
    return header ? { layout, header, places: placesIn(header) } : [];
  });
  if (found === undefined) {
    throw new InputError(
      `${label} has no column ${quoted(Buffer.from(name))}. Its first row is ${firstFullRow(layouts[0])}. Give --column a heading, or a number from 1.`,
    );
  }
  // A table of one column has its heading under every separator, and its cells may hold the other two.
  const { layout, header, places } =
    [found, ...others].find(({ layout, header }) =>
      layout.rows.every(({ cells, line }) => line < header.line || cells.length <= header.cells.length),
    ) ?? found;
  if (places.length > 1) {
    throw new InputError(
      `${label} has the heading ${quoted(Buffer.from(name))} over columns ${places.map((i) => i + 1).join(" and ")}. Give --column one of these numbers.`,
    );
  }
  return { layout, header, index: places[0] };
}

function numberedColumn(layouts: readonly Layout[], number: number, label: string): Column {
  const layout = layouts.find(({ rows }) => number === 1 || rows.some(({ cells }) => cells.length >= number));
  if (layout) return { layout, index: number - 1 };
  throw new InputError(
    `${label} has no column ${number}. Its first row is ${firstFullRow(layouts[0])}. Give --column a heading, or a number from 1.`,
  );
}

/** The number of the one column that can be meant. */
function onlyColumn(layout: Layout, label: string, dna?: boolean): number {
  const all = Array.from({ length: layout.width }, (_, i) => i);
  const sequences = dna ? sequenceColumns(layout) : [];
  const possible =
    sequences.length > 0 ? sequences : all.filter((i) => layout.rows.some(({ cells }) => isFilled(cells[i])));
  if (possible.length <= 1) return (possible[0] ?? 0) + 1;
  throw new InputError(
    `${label} has several columns${sequences.length > 0 ? " of sequences" : ""}, and its first row is ${firstFullRow(layout)}. Choose one by its heading or number, as in --column ${possible[0] + 1}.`,
  );
}

/** Those in which, from the first sequence on, at least half of the cells are sequences. */
function sequenceColumns({ rows, width }: Layout): number[] {
  const body = rows.slice(rows.findIndex(({ cells }) => cells.some(isMeantAsSequence)));
  return Array.from({ length: width }, (_, i) => i).filter((i) => {
    const filled = body.map(({ cells }) => cells[i]).filter(isFilled);
    return filled.length > 0 && 2 * filled.filter(isMeantAsSequence).length >= filled.length;
  });
}

/** The last row above the sequences. Short codes, such as ATG, are no heading. */
function headerOfSequences({ layout: { rows }, index }: Column): Row | undefined {
  const filled = rows.filter(({ cells }) => isFilled(cells[index]));
  const isData = ({ cells }: Row): boolean =>
    isMeantAsSequence(cells[index]) || /^[ACGTUN]+$/.test(cells[index]);
  const first = filled.findIndex(isData);
  return first > 0 ? filled[first - 1] : undefined;
}

/** The column whose heading says so, or else the first that holds something other than sequences. */
function nameColumn({ layout, index, header }: Column): number | undefined {
  const sequences = [index, ...sequenceColumns(layout)];
  const others = Array.from({ length: layout.width }, (_, i) => i).filter(
    (i) => !sequences.includes(i) && layout.rows.some(({ cells }) => isFilled(cells[i])),
  );
  return others.find((i) => /name/i.test(header?.cells[i] ?? "")) ?? others[0];
}
