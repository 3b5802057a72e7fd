/** The rows of a table, with the separator told from its start. Each string has a character for each byte. */
import { CsvError, parse } from "csv-parse/sync";
import { InputError } from "../../engines/core/errors.js";
import { HEAD_BYTES } from "../read/input.js";

export interface Row {
  readonly cells: readonly string[];
  /** Where it begins. */
  readonly line: number;
}

export interface Dialect {
  readonly separator: string;
  /** True where a space follows every separator, as people type them. It is then no part of a cell. */
  readonly isSpaced?: boolean;
  readonly width?: number;
}

/** The start of a table, as it reads with one separator. */
export interface Layout extends Dialect {
  readonly rows: readonly Row[];
  /** The commonest number of cells, below any title. */
  readonly width: number;
  /** How many rows have that width. It is 0 where the separator seems to be no more than a letter. */
  readonly fit: number;
}

export const SEPARATORS: Readonly<Record<string, string>> = {
  ",": "commas",
  ";": "semicolons",
  "\t": "tabs",
};
/** Besides comments, this many lines tell the separator and hold the header. */
const HEAD_LINES = 200;
/** Excel's way to declare the separator. */
const DECLARED = /^"?sep=([,;\t])"?[,;\t]*$/;

export const isFilled = (cell: string | undefined): cell is string => /[^ \t\n]/.test(cell ?? "");

/** Where every row starts with "#", they are hashtags or colours. */
export function uncommented(rows: readonly Row[]): readonly Row[] {
  const others = rows.filter(({ cells }) => !cells[0].startsWith("#"));
  return others.length > 0 ? others : rows;
}

/** Calls back with each row that holds something. */
export function eachRow(text: string, label: string, dialect: Dialect, onRow: (row: Row) => void): void {
  const { separator, isSpaced = false, width = 1 } = dialect;
  // csv-parse builds an error, which is slow, for each row unlike its first. So the first is never a title.
  const leader = `${separator.repeat(width - 1)}\n`;
  let line = 0;
  const take = (cells: string[], { lines }: { lines: number }): null => {
    const isDeclaration = line === 1 && DECLARED.test(cells.join(separator));
    if (cells.some(isFilled) && !isDeclaration)
      onRow({ cells: isSpaced ? cells.map(withoutLastSpaces) : cells, line });
    line = lines;
    return null;
  };
  try {
    parse(Buffer.from(leader + text, "latin1"), {
      delimiter: separator,
      record_delimiter: "\n",
      encoding: "latin1",
      ltrim: isSpaced,
      relax_column_count: true,
      relax_quotes: true,
      on_record: take,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError(
      `${label}, line ${line}: a quote opens a cell and is not closed. Close it. A quote within a quoted cell is written twice.`,
    );
  }
}

/** Not `trimEnd`, to which the second byte of "à" is a space. */
function withoutLastSpaces(cell: string): string {
  let end = cell.length;
  while (cell[end - 1] === " ") end--;
  return cell.slice(0, end);
}

/** One for each separator that the text may have, the likeliest first. */
export function layoutsOf(text: string, separators: readonly string[] = Object.keys(SEPARATORS)): Layout[] {
  const lines = text.slice(0, HEAD_BYTES).split("\n");
  let counted = 0;
  const head = lines.filter((line) => (line.startsWith("#") ? counted : ++counted) <= HEAD_LINES).join("\n");
  const declared = DECLARED.exec(lines[0])?.[1];
  const layouts = (declared ? [declared] : separators).map((separator) => layoutOf(head, separator));
  // Where several fit, the commas are decimal ones or lie within cells. Where none does, the order stays.
  const rarity = ({ separator, fit }: Layout): number => (fit > 0 ? ",;\t".indexOf(separator) : 0);
  return layouts.sort((a, b) => b.fit - a.fit || rarity(b) - rarity(a));
}

function layoutOf(head: string, separator: string): Layout {
  const bare = firstRows(head, { separator });
  const later = uncommented(bare).flatMap(({ cells }) => cells.slice(1).filter(isFilled));
  const unquoted = later.filter((cell) => !cell.includes(separator));
  const isSpaced =
    separator !== "\t" && unquoted.length > 0 && unquoted.every((cell) => cell.startsWith(" "));
  const rows = isSpaced ? firstRows(head, { separator, isSpaced }) : bare;
  const widths = uncommented(rows).map(({ cells }) => cells.length);
  const titles = widths.findIndex((each) => each > 1);
  const counts = new Map<number, number>();
  for (const width of widths.slice(Math.max(0, titles))) counts.set(width, (counts.get(width) ?? 0) + 1);
  const [width, count] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [1, 0];
  return {
    separator,
    isSpaced,
    rows,
    width,
    fit: width > 1 && count >= Math.min(2, widths.length) ? count : 0,
  };
}

/** Those before a quote that is not closed, as the head may end within a cell. */
function firstRows(head: string, dialect: Dialect): Row[] {
  const rows: Row[] = [];
  try {
    eachRow(head, "", dialect, (row) => rows.push(row));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return rows;
}
