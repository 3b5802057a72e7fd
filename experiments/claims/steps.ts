/** Cells held against those one step before them on an axis. */
import type { Check } from "../record/claim.js";
import { distinct } from "../record/numbers.js";
import type { Row } from "../record/rows.js";
import type { Where } from "../record/terms.js";

/** For each row but those at the axis's least value, where the cell before it stands. */
export function stepsBefore(rows: readonly Row[], axis: NonNullable<Check["step"]>): Map<Row, Where> {
  const stopOf = ({ point }: Row): number | undefined => point[axis === "n" ? "fullN" : axis];
  const stops = distinct(rows.flatMap((row) => stopOf(row) ?? [])).sort((a, b) => a - b);
  return new Map(
    rows.flatMap((row): [Row, Where][] => {
      const before = stops.findLast((stop) => stop < (stopOf(row) ?? -Infinity));
      return before === undefined ? [] : [[row, { [axis]: [before] }]];
    }),
  );
}
