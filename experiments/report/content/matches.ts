/** How many matches there were, which decides what a speed means. */
import { counted, figure, listOf, whole } from "../../record/numbers.js";
import { type Row, rowsOf } from "../../record/rows.js";
import type { Experiment } from "../../record/run.js";
import { setsAt } from "../../record/spec.js";
import { type Facet, facetHeading, labelOf, missingAxes, splitBy, valueText } from "./axes.js";
import { entries, left, right, type Table } from "./blocks.js";

const MOST_NAMED = 4;

interface Found {
  readonly row: Row;
  readonly matches: number;
}

/** For each point at which some engine found all the matches, overlaps included. */
function foundIn(experiment: Experiment): { facets: Facet[]; found: Found[] } {
  const rows = rowsOf(experiment).filter(({ entrant }) => entrant.reports !== "disjoint");
  const facets: Facet[] = [...missingAxes(rows, ["engine", "m", "r"]), "m", "r"];
  const found = splitBy(rows, facets).flatMap((group) =>
    group.flatMap((row) => (row.cell?.status === "ok" ? { row, matches: row.cell.matches } : [])).slice(0, 1),
  );
  return { facets, found };
}

export function matchesTables(experiment: Experiment): Table[] {
  const { facets, found } = foundIn(experiment);
  if (found.length === 0) return [];
  const lineOf = ({ row, matches }: Found): string[] => {
    const each = matches / setsAt(experiment.effort, row.point);
    const counts = [Number.isInteger(each) ? whole(each) : figure(each), figure((1e6 * each) / row.point.n)];
    return [...facets.map((facet) => valueText(row, facet)), ...counts];
  };
  const skipping = experiment.entrants.flatMap(({ label, reports }) => (reports === "disjoint" ? label : []));
  const caveat =
    skipping.length > 0 ? `, except ${listOf(skipping)}, whose count leaves out matches that overlap` : "";
  const keys = facets.map((facet) => (facet === "corpus" ? left : right)(facetHeading(facet, [])));
  return [
    {
      kind: "table",
      id: "matches",
      title: "Matches found",
      caption: `For one set of patterns, on average. Every engine with a time found just these${caveat}.`,
      columns: [...keys, right("matches"), right("per MB")],
      keys: keys.length,
      rows: found.map((each) => entries(...lineOf(each))),
      notes: [],
    },
  ];
}

/** For one set of patterns, in a run of one case. Undefined where no engine counted them all. */
export function matchesPerSet(experiment: Experiment): number | undefined {
  const [first] = foundIn(experiment).found;
  return first && first.matches / setsAt(experiment.effort, first.row.point);
}

/** Nothing where the patterns were made to be absent. */
export function unmatchedWarnings(experiment: Experiment): string[] {
  const { facets, found } = foundIn(experiment);
  const none = found.filter(({ matches }) => matches === 0);
  if (none.length === 0 || experiment.spec.patterns.source === "absent") return [];
  const places = none.slice(0, MOST_NAMED).map(({ row }) => labelOf(row, facets));
  const where =
    none.length === found.length
      ? ""
      : ` in ${counted(none.length, "case")} (${places.join("; ")}${none.length > MOST_NAMED ? "; …" : ""})`;
  return [
    `Warning: no pattern matched${where}, so this shows only how fast the engines find nothing. If you expected matches, check the patterns, and whether they need --ignore-case, --dna or --escapes.`,
  ];
}
