/** What changed between two runs, cell by cell. */
import { metricOf } from "./metrics.js";
import { counted } from "./numbers.js";
import { type Row, rowsOf } from "./rows.js";
import type { Cell, Experiment, Run } from "./run.js";
import { setsAt } from "./spec.js";
import { SLOWED } from "./statistics.js";

/** Isolates of one run agree better than two runs do, so a smaller change in time is never flagged. */
export const LEAST_CHANGE = 0.1;

/**
 * A scan of this many MB/s goes as fast as the shared cache lets it, which depends on where a process's pages lie.
 * That is the same in all the rounds of a run, so such a scan's change must be larger.
 */
const CACHE_BOUND = { speed: 10_000, leastChange: 0.15 };

/** A change must also exceed the machine's own by this factor. */
const BEYOND_MACHINE = 1.05;

/** A change by this factor needs no interval. */
const PLAIN_CHANGE = 2;

export type Change = { readonly place: string } & (
  | { readonly kind: "time"; readonly before: number; readonly after: number }
  | {
      readonly kind: "matches" | "inspections" | "status";
      readonly before: string;
      readonly after: string;
      readonly regression: boolean;
    }
);

export interface Diff {
  readonly compared: number;
  readonly changes: Change[];
  readonly warnings: string[];
}

interface Entry {
  readonly row: Row;
  readonly cell: Cell;
  readonly place: string;
  /** Equal when the two cells had the very same text and patterns. */
  readonly input: string;
  readonly machine: string;
}

export function diffRuns(a: Run, b: Run): Diff {
  const warnings = new Set<string>();
  const changes: Change[] = [];
  let compared = 0;
  let excused = 0;
  if (a.seed !== b.seed) warnings.add(`The seeds differ (${a.seed}, ${b.seed}), and so do the patterns.`);
  if (a.scale !== b.scale) warnings.add(`The scales differ (${a.scale}, ${b.scale}).`);
  for (const first of a.experiments) {
    const second = b.experiments.find(({ spec }) => spec.id === first.spec.id);
    if (second === undefined) continue;
    // Two runs on one corpus each are compared even if it goes by another name.
    const byName = first.corpora.length > 1 || second.corpora.length > 1;
    for (const corpus of first.corpora) {
      const other = second.corpora.find(({ name }) => !byName || name === corpus.name);
      if (other && other.sha256 !== corpus.sha256) {
        warnings.add(
          `The corpora differ: ${corpus.name} (${corpus.bytes} bytes) and ${other.name} (${other.bytes} bytes) are not the same text. Times are compared per byte.`,
        );
      }
    }
    if (first.patternsSha256 !== second.patternsSha256) warnings.add("The pattern files differ.");
    const later = entriesOf(b, second, byName);
    for (const [key, before] of entriesOf(a, first, byName)) {
      const after = later.get(key);
      if (after === undefined) continue;
      compared++;
      if (before.machine !== after.machine)
        warnings.add(`The machines differ: ${before.machine}, then ${after.machine}.`);
      if (
        [before.cell, after.cell].some(
          (cell) => cell.status === "ok" && cell.samples.length < 2 && !cell.stoppedEarly,
        )
      ) {
        warnings.add(
          "Cells timed in one round have no interval, so their times are not compared. Use --scale quick or paper.",
        );
      }
      for (const change of changesBetween(before, after)) {
        if (change.kind === "time" && isTheMachines(change, before, after)) excused++;
        else changes.push(change);
      }
    }
  }
  for (const [run, which] of [
    [a, "first"],
    [b, "second"],
  ] as const) {
    const alone = run.experiments.reduce((sum, { cells }) => sum + cells.length, 0) - compared;
    if (alone > 0) warnings.add(`${alone} cells are only in the ${which} run.`);
  }
  if (excused > 0) {
    warnings.add(
      `The time of ${counted(excused, "cell")} changed no more than the machine's own speed did, and is not listed. To be sure, run both again while the machine is quiet.`,
    );
  }
  return { compared, changes, warnings: [...warnings] };
}

function entriesOf(run: Run, experiment: Experiment, byName: boolean): Map<string, Entry> {
  const { spec, corpora, effort, patternsSha256 } = experiment;
  const entries = new Map<string, Entry>();
  for (const row of rowsOf(experiment)) {
    const { cell, point } = row;
    if (cell === undefined) continue;
    const { cpu, platform, node } = run.machines[cell.machine];
    const n = (spec.sweep.n?.length ?? 0) > 1 ? ` n=${point.fullN}` : "";
    const shape = `${n} m=${point.m} r=${point.r} ${cell.engine}`;
    const text = corpora.find(({ name }) => name === point.corpus)?.sha256;
    entries.set(`${byName ? point.corpus : ""}${shape}`, {
      row,
      cell,
      place: `${spec.id} ${point.corpus}${shape}`,
      input: JSON.stringify([
        run.seed,
        text,
        point.n,
        setsAt(effort, point.r),
        patternsSha256,
        spec.unit,
        { ...spec.patterns, file: undefined, moreFiles: undefined },
      ]),
      machine: `${cpu} (${platform}, Node ${node})`,
    });
  }
  return entries;
}

/** Whether fixed work, done on the same machine, changed about as much in the same direction. */
function isTheMachines(time: { before: number; after: number }, before: Entry, after: Entry): boolean {
  const [x, y] = [before, after].map(({ cell }) => (cell.status === "ok" ? cell.paceMs : undefined));
  if (!x || !y || before.machine !== after.machine) return false;
  const sign = time.after > time.before ? 1 : -1;
  const machine = (y / x) ** sign;
  return machine > SLOWED && (time.after / time.before) ** sign <= BEYOND_MACHINE * machine;
}

function changesBetween(before: Entry, after: Entry): Change[] {
  const { place } = after;
  const [x, y] = [before.cell, after.cell];
  if (x.status !== "ok" || y.status !== "ok") {
    return x.status === y.status
      ? []
      : [{ place, kind: "status", before: x.status, after: y.status, regression: y.status !== "ok" }];
  }
  const changes: Change[] = [];
  if (x.matches !== y.matches || x.checksum !== y.checksum) {
    const elsewhere = x.matches === y.matches ? ", elsewhere" : "";
    changes.push({
      place,
      kind: "matches",
      before: String(x.matches),
      after: `${y.matches}${elsewhere}`,
      regression: before.input === after.input,
    });
  }
  if (x.inspections !== y.inspections) {
    changes.push({
      place,
      kind: "inspections",
      before: String(x.inspections ?? "none"),
      after: String(y.inspections ?? "none"),
      regression: false,
    });
  }
  const [old, now] = [metricOf(before.row, "speed"), metricOf(after.row, "speed")];
  if (old && now) {
    const factor = Math.max(old.value / now.value, now.value / old.value);
    const hasIntervals = x.samples.length > 1 && y.samples.length > 1;
    // An engine that was stopped early may have one round, and falling that far behind must still be seen.
    const isPlain = (x.stoppedEarly || y.stoppedEarly) && factor > PLAIN_CHANGE;
    const apart = isPlain || (hasIntervals && (old.low > now.high || now.low > old.high));
    const ms = (speed: number): number => after.row.point.n / 1000 / speed;
    const isCacheBound = Math.min(old.value, now.value) > CACHE_BOUND.speed;
    if (apart && factor > 1 + (isCacheBound ? CACHE_BOUND.leastChange : LEAST_CHANGE)) {
      changes.push({ place, kind: "time", before: ms(old.value), after: ms(now.value) });
    }
  }
  return changes;
}
