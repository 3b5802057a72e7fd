/** How rows are named, ordered and told apart along a spec's axes. */

import { byteSize, distinct, groupBy, whole } from "../../record/numbers.js";
import { axisValue, type Row } from "../../record/rows.js";
import type { Axis } from "../../record/terms.js";

/** An axis, or `family`: the engine without its swept parameter. */
export type Facet = Axis | "family";

/** More lines than this cannot be followed, so a chart makes them dots, in a panel for each x. */
export const MOST_LINES = 12;

export const isEngine = (facet: Facet): boolean => facet === "engine" || facet === "family";

/** Beside a `parameter` axis, `engine` means the family, or each value would be an engine of its own. */
export function facetsOf(axes: readonly Axis[], all: readonly Axis[]): Facet[] {
  return axes.map((axis) => (axis === "engine" && all.includes("parameter") ? "family" : axis));
}

export function facetValue(row: Row, facet: Facet): string | number | undefined {
  return facet === "family" ? row.entrant.family : axisValue(row, facet);
}

export function keyOf(row: Row, facets: readonly Facet[]): string {
  return JSON.stringify(facets.map((facet) => facetValue(row, facet)));
}

export function varies(rows: readonly Row[], facet: Facet): boolean {
  return rows.some((row) => facetValue(row, facet) !== facetValue(rows[0], facet));
}

/** The further axes that it takes to give each row a place of its own. */
export function missingAxes(rows: readonly Row[], used: readonly Facet[]): Axis[] {
  const everywhere = (axis: Axis): boolean => rows.every((row) => axisValue(row, axis) !== undefined);
  const places = (facets: readonly Facet[]): number => new Set(rows.map((row) => keyOf(row, facets))).size;
  const added: Axis[] = [];
  for (const axis of (["engine", "gamma", "sigma", "corpus", "n", "m", "r"] as const).filter(everywhere)) {
    if (places([...used, ...added, axis]) > places([...used, ...added])) added.push(axis);
  }
  return added;
}

/** A group for each combination of values. The first facet changes slowest, and values keep the spec's order. */
export function splitBy<T extends Row>(rows: readonly T[], facets: readonly Facet[]): T[][] {
  const orders = facets.map((facet) => distinct(rows.map((row) => facetValue(row, facet))));
  const rank = (row: Row, at: number): number => orders[at].indexOf(facetValue(row, facets[at]));
  return [...groupBy(rows, (row) => keyOf(row, facets)).values()].sort(
    ([a], [b]) => facets.map((_, at) => rank(a, at) - rank(b, at)).find((gap) => gap !== 0) ?? 0,
  );
}

/** The facet's short name, as over a column of its values. */
export function facetName(facet: Facet, rows: readonly Row[]): string {
  if (facet === "parameter") {
    return distinct(rows.flatMap(({ entrant }) => entrant.swept?.name ?? [])).join(", ") || "parameter";
  }
  return { family: "engine", gamma: "γ", sigma: "σ" }[facet as string] ?? facet;
}

/** The same with a word that says what it is, as over a table's first columns. */
export function facetHeading(facet: Facet, rows: readonly Row[]): string {
  const headings: Partial<Record<Facet, string>> = {
    m: "length m",
    r: "patterns r",
    n: "text n",
    gamma: "zeros γ",
    sigma: "letters σ",
    corpus: "text",
  };
  return headings[facet] ?? facetName(facet, rows);
}

export function valueText(row: Row, facet: Facet): string {
  const value = facetValue(row, facet) ?? "–";
  if (typeof value === "string") return row.names.get(value) ?? value;
  if (facet === "n") return byteSize(value);
  return Number.isInteger(value) ? whole(value) : String(value);
}

/** Values that speak for themselves, such as `english, m = 8`. */
export function labelOf(row: Row, facets: readonly Facet[]): string {
  const label = (facet: Facet): string =>
    typeof facetValue(row, facet) === "number"
      ? `${facetName(facet, [row])} = ${valueText(row, facet)}`
      : valueText(row, facet);
  return facets.map(label).join(", ");
}
