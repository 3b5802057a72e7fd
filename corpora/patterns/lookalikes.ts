/** Pattern files that are read as lines, but seem to be something else. */
import { InputError } from "../../engines/core/errors.js";
import { hasMagic } from "../read/decoder.js";
import { isZip } from "../read/zip.js";
import { firstFullRow } from "./columns.js";
import { isHosts } from "./hosts.js";
import { isJson } from "./json-list.js";
import { holdsRule } from "./rule-syntax.js";
import { isFilled, type Layout, layoutsOf, type Row, uncommented } from "./table.js";

const UNREAD: readonly { name: string; sign: RegExp }[] = [
  {
    name: "YARA rules",
    sign: /^((private|global) +){0,2}rule +\w+( *:[\w ]+)?\s*(\/\/.*\s*)?\{\s*(\/[/*]|(meta|strings|condition) *:)/m,
  },
  {
    name: "ClamAV signatures",
    sign: /^(ClamAV-VDB:|[\da-f]{32,64}:(\d+|\*):\w+[.-]|\d+:[\da-f]{32,64}:\w+[.-]|[\w.-]+:\d+:(\*|[\w+,-]+):[\da-f?*{}()|-]{8}|[\w.-]+;(Engine|Target):\d)/im,
  },
  {
    name: "an Adblock filter list",
    sign: /^(\[Adblock|! Title:|(@@)?\|\|[\w*-]+\.[\w.*-]+[\^/]|([\w,-]+\.[\w.,-]+)?##[.#][\w-]+$)/m,
  },
];

/** `head` is the file's own, before it is unpacked. */
export function refuseWorkbook(head: Buffer, label: string): void {
  const isZipped =
    isZip(head) &&
    /\[Content_Types\]\.xml|xl\/(workbook|worksheets)|mimetypeapplication\/vnd\.oasis/.test(
      head.toString("latin1"),
    );
  if (!isZipped && !hasMagic(head, "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")) return;
  throw new InputError(
    `${label} is a workbook or another office file (${isZipped ? ".xlsx, .ods" : ".xls"}), which matchbench does not read. Save the sheet as CSV, and choose its column with --column.`,
  );
}

/** A sentence on a format that there is no reader for. `head` has a character for each byte. */
export function unreadFormat(head: string, label: string): string | undefined {
  const name = UNREAD.find(({ sign }) => sign.test(head))?.name;
  return (
    name &&
    `${label} looks like ${name}, which matchbench does not read. Put the plain strings in a file of their own, one a line.`
  );
}

/** What the file looks like and what to do about it, unless it looks like a plain list. */
export function lookalike(head: string, label: string): string | undefined {
  const looks = (what: string, remedy: string): string =>
    `${label} looks like ${what}, but each whole line is taken as a pattern. ${remedy}.`;
  if (isJson(head))
    return looks(
      "JSON",
      `Add --pattern-format json${/^[\s[]*(\{|\[\s*\[)/.test(head) ? ", and --column for a field" : ""}`,
    );
  const lines = head.split("\n").filter(isFilled);
  if (isHosts(lines)) return looks("a hosts file", "Add --pattern-format hosts");
  if (holdsRule(head))
    return looks("rules after a line that is none", "Add --pattern-format rules to find that line");
  const unread = unreadFormat(head, label);
  if (unread !== undefined || !/[,;\t"]/.test(head)) return unread;
  const [layout] = layoutsOf(head);
  const isNamedSo = /\.[ct]sv(\.\w+)?$/i.test(label);
  if (isNamedSo ? layout.fit > 0 : isTable(layout))
    return looks(
      "a table",
      `Its first row is ${firstFullRow(layout)}. Add --column with one of these if they are headings, or else with a number, as in --column 1`,
    );
  const inQuotes = lines.filter((line) => line.length > 2 && line.startsWith('"') && line.endsWith('"'));
  if (
    inQuotes.length > 0 &&
    (isNamedSo || inQuotes.length === lines.length || inQuotes.some((line) => /^"[^"]*([,;]|"")/.test(line)))
  )
    return looks("a column of a table, with quotes around some cells", "Add --column 1 to take them off");
  return undefined;
}

/** Nearly all rows have the same cells, and they are not just "Smith, John", "free();" or "1,000". */
function isTable(layout: Layout): boolean {
  const { fit, width, isSpaced, separator } = layout;
  const rows = uncommented(layout.rows);
  const titles = rows.findIndex(({ cells }) => cells.length > 1);
  const isFull = ({ cells }: Row): boolean =>
    cells.slice(1).some(isFilled) && !/^\D?\d{1,3}(,\d{3})+(\.\d+)?$/.test(cells.join(separator));
  const isRegular = fit > Math.max(1, titles) && fit >= 0.9 * (rows.length - titles);
  return (!isSpaced || width > 2) && isRegular && 2 * rows.filter(isFull).length > fit;
}
