/** What changed between two runs, cell by cell. */

import { buildOf } from "./machines.js";
import { metricOf } from "./metrics.js";
import { type Row, rowsOf } from "./rows.js";
import type { Cell, Experiment, Run } from "./run.js";
import { setsAt } from "./spec.js";

/** A smaller change in time is never flagged: where a process's pages lie can move all the rounds of a run that far. */
export const LEAST_CHANGE = 0.1;

/** matchbench 0.1 stopped some engines after one round. A change by this factor in such a cell needs no interval. */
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
  readonly unjudged: Unjudged[];
  readonly warnings: string[];
}

/** A cell of which `diff` cannot say whether it got slower. */
export interface Unjudged {
  readonly place: string;
  readonly why: string;
  /** Where only the noise is in the way: the later time over the earlier. */
  readonly ratio?: number;
}

interface Entry {
  readonly row: Row;
  readonly cell: Cell;
  readonly place: string;
  /** Equal when the two cells had the very same text and patterns. */
  readonly input: string;
  readonly machine: string;
  readonly build: string;
}

export function diffRuns(a: Run, b: Run): Diff {
  const warnings = new Set<string>();
  const changes: Change[] = [];
  let compared = 0;
  const unjudged: Unjudged[] = [];
  if (a.seed !== b.seed) warnings.add(`The seeds differ (${a.seed}, ${b.seed}), and so do the patterns.`);
  if (a.scale !== b.scale) warnings.add(`The scales differ (${a.scale}, ${b.scale}).`);
  for (const first of a.experiments) {
    const second = b.experiments.find(({ spec }) => spec.id === first.spec.id);
    if (second === undefined) {
      unjudged.push({ place: first.spec.id, why: "the second run lacks the experiment" });
      continue;
    }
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
    const earlier = entriesOf(a, first, byName);
    for (const [key, { place }] of later)
      if (!earlier.has(key)) unjudged.push({ place, why: "the first run lacks it" });
    for (const [key, before] of earlier) {
      const after = later.get(key);
      if (after === undefined) {
        unjudged.push({ place: before.place, why: "the second run lacks it" });
        continue;
      }
      compared++;
      if (before.machine !== after.machine)
        warnings.add(`The machines differ: ${before.machine}, then ${after.machine}.`);
      if (before.build !== after.build)
        warnings.add(
          `The builds differ (${before.build}, then ${after.build}), so a change may be the harness's.`,
        );
      changes.push(...changesBetween(before, after));
      const time = timeBetween(before, after);
      if (time && "why" in time) unjudged.push(time);
      else if (time) changes.push(time);
    }
  }
  for (const { spec } of b.experiments) {
    if (!a.experiments.some((first) => first.spec.id === spec.id))
      unjudged.push({ place: spec.id, why: "the first run lacks the experiment" });
  }
  return { compared, changes, unjudged, warnings: [...warnings] };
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
        setsAt(effort, point),
        patternsSha256,
        spec.unit,
        { ...spec.patterns, file: undefined, moreFiles: undefined },
      ]),
      machine: `${cpu} (${platform}, Node ${node})`,
      build: buildOf(run.machines[cell.machine]),
    });
  }
  return entries;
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
  return changes;
}

/** Undefined where the time has not changed, or where the change of status says all. */
function timeBetween(before: Entry, after: Entry): Change | Unjudged | undefined {
  const { place } = after;
  const [x, y] = [before.cell, after.cell];
  const [old, now] = [metricOf(before.row, "speed"), metricOf(after.row, "speed")];
  if (x.status !== "ok" || y.status !== "ok" || !old || !now) {
    const isStuck = x.status === y.status && x.status !== "unsupported";
    return isStuck ? { place, why: `its status is ${x.status} in both runs` } : undefined;
  }
  const ratio = old.value / now.value;
  if (!(ratio > 0 && ratio < Infinity)) return { place, why: "a time is 0" };
  const factor = Math.max(ratio, 1 / ratio);
  const ms = (speed: number): number => after.row.point.n / 1000 / speed;
  const change = { place, kind: "time", before: ms(old.value), after: ms(now.value) } as const;
  if (x.samples.length < 2 || y.samples.length < 2) {
    const isPlain = (x.stoppedEarly || y.stoppedEarly) && factor > PLAIN_CHANGE;
    return isPlain ? change : { place, why: "one round gives no interval" };
  }
  if (factor <= 1 + LEAST_CHANGE) return undefined;
  // A narrow interval may only mean that its run missed the drift that the other met, so both get the wider one.
  if (factor > Math.max(old.high / old.value, now.high / now.value) ** 2) return change;
  return { place, why: "its intervals overlap", ratio };
}

/** What fails the gate. With `isStrict`, so does a cell that is missing, has no interval, or seems to be over the limit. */
export function failuresOf(
  { changes, unjudged }: Diff,
  percent: number,
  isStrict: boolean,
): (Change | Unjudged)[] {
  const isOver = (ratio: number): boolean => ratio > 1 + percent / 100;
  return [
    ...changes.filter((change) =>
      change.kind === "time" ? isOver(change.after / change.before) : change.regression,
    ),
    ...unjudged.filter(({ ratio = Infinity }) => isStrict && isOver(ratio)),
  ];
}
