import type { FixedTable } from "../../record/spec.js";
import { entries, left, right, type Table } from "./blocks.js";

/** A table that the spec spells out. Its first column names the rows. */
export function fixedTableOf({ id, title, caption = "", headings, rows }: FixedTable): Table {
  return {
    kind: "table",
    id,
    title,
    caption,
    columns: headings.map((heading, i) => (i === 0 ? left(heading) : right(heading))),
    keys: 1,
    rows: rows.map((row) => entries(...row)),
    notes: [],
  };
}
