/** All that a report says of one experiment, and of the run as a whole, but for the charts. */

import { describeList } from "../../../corpora/patterns/lists.js";
import { differencesOf } from "../../claims/differences.js";
import { makeOf } from "../../record/machines.js";
import { byteSize, counted, distinct, groupBy, whole } from "../../record/numbers.js";
import { type Row, rowsOf } from "../../record/rows.js";
import type { Experiment, Machine, Run, Verdict } from "../../record/run.js";
import { setsAt } from "../../record/spec.js";
import { faultsIn } from "../../record/variants.js";
import { shellCommand } from "../plain.js";
import { adviceOf, answerOf } from "./advice.js";
import { labelOf, missingAxes } from "./axes.js";
import { baselineAnswers, baselineTables } from "./baseline.js";
import { bestOfAnswer } from "./best-of.js";
import { type Block, headedList, paragraphs, type Table } from "./blocks.js";
import { tableSpecsOf } from "./defaults.js";
import { fallbackWarnings } from "./fallbacks.js";
import { fixedTableOf } from "./fixed-table.js";
import { matchesTables, unmatchedWarnings } from "./matches.js";
import { cacheText, roundsText, twoSpeedsText, unitWarnings } from "./noise.js";
import { saidOnce } from "./said-once.js";
import { tableOf } from "./table.js";
import { usageOf } from "./usage.js";
import { GAPS, type Source } from "./values.js";
import { verdictBlocks } from "./verdicts.js";
import { versusTables } from "./versus.js";

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly paper?: string;
  /** What the paper's algorithm does. */
  readonly summary?: string;
  readonly answers: readonly string[];
  /** What a reader must know before the numbers. */
  readonly warnings: readonly string[];
  readonly tables: readonly Table[];
  /** Those of them that hold the answer. */
  readonly leadTables: readonly Table[];
  /** Our figures again, laid out just as the paper's own tables. */
  readonly plainTables: readonly Table[];
  /** The cells that have no time, the corpora and the method. */
  readonly details: readonly Block[];
  readonly verdicts: readonly Verdict[];
  readonly advice: readonly Block[];
}

const MOST_REASONS = 3;
const MOST_PLACES = 4;

export function failuresOf(experiment: Experiment, rows: readonly Row[] = rowsOf(experiment)): string[] {
  const swept = missingAxes(rowsOf(experiment), ["engine"]);
  const failed = rows.flatMap((row) => {
    const variants = faultsIn(row).map(({ variant: { label }, fault }) => ({
      row: { ...row, entrant: { ...row.entrant, label } },
      ...fault,
    }));
    const { cell } = row;
    return cell && cell.status !== "ok"
      ? [{ row, status: cell.status, reason: cell.reason }, ...variants]
      : variants;
  });
  return [...groupBy(failed, ({ row, status }) => `${status} ${row.entrant.label}`).values()].flatMap(
    (group) => {
      const start = `${labelOf(group[0].row, ["engine"])}, ${GAPS[group[0].status].meaning}`;
      const reasons = [...groupBy(group, ({ reason }) => reason)];
      const lines = reasons.slice(0, MOST_REASONS).map(([reason, cells]) => {
        const places = cells.slice(0, MOST_PLACES).map(({ row }) => labelOf(row, swept));
        if (cells.length > MOST_PLACES) places.push(`${cells.length - MOST_PLACES} more`);
        return `${start}${swept.length > 0 ? ` (${places.join("; ")})` : ""}: ${reason}`;
      });
      const others = reasons.slice(MOST_REASONS).flatMap(([, cells]) => cells).length;
      return others > 0 ? [...lines, `${start}: ${counted(others, "more cell")}; see results.csv`] : lines;
    },
  );
}

const PATTERN_SOURCES = {
  text: "cut from the text",
  random: "random",
  absent: "absent from the text",
  near: "cut from the text, with one letter changed",
  "near-end": "cut from the text, with the last letter changed",
  words: "distinct words of the text",
  list: "drawn from a list",
  file: "from a file",
} as const;

function setsText({ effort, points }: Experiment): string {
  const counts = distinct(points.map((point) => setsAt(effort, point))).sort((a, b) => a - b);
  return counts.length > 1 ? `${counts[0]} to ${counts.at(-1)} sets` : counted(counts[0] ?? 1, "set");
}

function methodOf(experiment: Experiment, [machine]: Run["machines"]): string[] {
  const { spec, corpora, entrants, patternsSha256 } = experiment;
  const { source, maxLength, plant, list = "words" } = spec.patterns;
  const patterns = [
    source === "list" ? `${PATTERN_SOURCES.list} of ${describeList(list)}` : PATTERN_SOURCES[source],
    patternsSha256 ? `SHA-256 ${patternsSha256.slice(0, 16)}…` : [],
    maxLength ? `from m to ${whole(maxLength)} ${spec.unit}s long` : [],
    plant > 0 ? `with ${counted(plant, "occurrence")} planted for each set` : [],
  ].flat();
  return [
    ...corpora.map(
      ({ name, origin, synthetic, bytes, sha256 }) =>
        `Corpus ${name}: ${origin}; ${synthetic ? "synthetic" : "real"}, ${whole(bytes)} bytes, SHA-256 ${sha256.slice(0, 16)}…`,
    ),
    `Patterns: ${patterns.join(", ")}. ${setsText(experiment)} in each case${experiment.effort.timedSets ? `, of which ${experiment.effort.timedSets} were timed` : ""}; figures are for one set.`,
    ...(experiment.preparation ?? []),
    roundsText(experiment),
    cacheText(experiment, machine),
    ...distinct(entrants.flatMap(({ compiler }) => (compiler ? `C engines: compiled by ${compiler}.` : []))),
    ...entrants.flatMap(({ label, version }) => (version ? `${label}: version ${version}.` : [])),
  ];
}

function warningsOf(experiment: Experiment, run: Run): string[] {
  const rows = rowsOf(experiment);
  const absent = rows.filter(({ cell }) => !cell).length;
  const makes = distinct(experiment.cells.map(({ machine }) => makeOf(run.machines[machine])));
  const why = run.shard ? `this is shard ${run.shard.index} of ${run.shard.count}` : "the run is incomplete";
  return [
    run.kind === "compare" ? unmatchedWarnings(experiment) : [],
    absent > 0 ? `Not measured: ${whole(absent)} of ${counted(rows.length, "cell")}; ${why}.` : [],
    makes.length > 1
      ? "The cells come from different CPUs or builds of matchbench: compare times only within a row."
      : [],
    unitWarnings(experiment),
    fallbackWarnings(experiment),
  ].flat();
}

/** How the experiment stands to its paper. */
function paperNotes(experiment: Experiment): string[] {
  const { spec, published } = experiment;
  const differences = differencesOf({ checks: spec.claims.flatMap(({ checks }) => checks) }, experiment);
  return [
    differences ? `Ours against the paper's test. ${differences}` : [],
    spec.paper && published.length === 0
      ? "No published values or chart: the paper prints no measured numbers for this experiment, and we estimate none from a plot."
      : [],
  ].flat();
}

/** True for a run of `compare` that is to choose an engine. */
export const givesAdvice = ({ spec }: Experiment, run?: Run): boolean =>
  run?.kind === "compare" && spec.baseline === undefined && !spec.bestOf;

/** Without a run, the section holds the paper's numbers alone. */
export function sectionOf(experiment: Experiment, run?: Run): Section {
  const { spec, verdicts } = experiment;
  const source: Source = run ? "measured" : "published";
  const specs = tableSpecsOf(experiment, run?.kind ?? "experiment");
  const plainTables = specs.flatMap((table) => tableOf(experiment, table, source, "plain") ?? []);
  const own = run ? specs.flatMap((table) => tableOf(experiment, table, source) ?? []) : plainTables;
  const [baseline, versus] = [baselineTables, versusTables].map((tablesOf) =>
    run ? tablesOf(experiment) : [],
  );
  const matches = run?.kind === "compare" && !spec.bestOf ? matchesTables(experiment) : [];
  const advises = givesAdvice(experiment, run);
  // A best-of run has a table for each text, and a paper may print several.
  const leading = (spec.bestOf || plainTables.length > 0 ? specs : specs.slice(0, 1)).flatMap(
    (table) => tableOf(experiment, table, source, "narrow") ?? [],
  );
  return {
    id: spec.id,
    title: spec.title ? `${spec.id}: ${spec.title}` : spec.id,
    paper: spec.paper,
    summary: spec.summary,
    answers: [
      run ? baselineAnswers(experiment) : [],
      advises ? answerOf(experiment) : [],
      spec.bestOf ? bestOfAnswer(experiment) : [],
    ].flat(),
    warnings: run ? warningsOf(experiment, run) : [],
    tables: [
      (spec.fixedTables ?? []).map(fixedTableOf),
      baseline,
      versus,
      own.slice(0, 1),
      matches,
      own.slice(1),
    ].flat(),
    leadTables: baseline.length > 0 ? baselineTables(experiment, true) : [...versus, ...leading],
    plainTables,
    // A spec's notes are about how we measure, so they do not go with printed numbers.
    details: run
      ? [
          ...headedList("Cases without a time", failuresOf(experiment)),
          ...headedList("Set-up", [
            ...methodOf(experiment, run.machines),
            ...spec.notes,
            ...paperNotes(experiment),
          ]),
        ]
      : [],
    verdicts,
    advice: run && advises ? [...adviceOf(experiment), ...usageOf(experiment, run)] : [],
  };
}

/** With the plain tables. Where the paper's numbers stand alone, those are its only tables. */
export function everyTableOf({ tables, plainTables }: Section): Table[] {
  return [...plainTables.filter(({ id }) => !tables.some((table) => table.id === id)), ...tables];
}

export function aboutOf({ paper, summary }: Section): string[] {
  return [paper ? `Paper: ${paper}` : [], summary ?? []].flat();
}

export function openingOf(section: Section): Block[] {
  return paragraphs([...section.answers, ...aboutOf(section), ...section.warnings]);
}

/** A section from top to bottom, for the formats that are read that way. The advice comes last. */
export function blocksOf(
  section: Section,
  closing: readonly Block[] = [],
  pictures: readonly Block[] = [],
): Block[] {
  const { tables, details, verdicts, advice } = section;
  return saidOnce([
    ...openingOf(section),
    ...pictures,
    ...tables,
    ...verdictBlocks(verdicts),
    ...details,
    ...closing,
    ...advice,
  ]);
}

function machineText({
  build,
  cpu,
  cores,
  memoryBytes,
  platform,
  node,
  v8,
  pinned,
  wasmBoundsChecks,
}: Machine): string {
  return `Machine: ${cpu}, ${counted(cores, "core")}${pinned ? " (one used)" : ""}, ${byteSize(memoryBytes)}, ${platform}, Node ${node}, V8 ${v8}${wasmBoundsChecks ? ", with WebAssembly slowed by a limit on address space" : ""}${build ? `, build ${build}` : ""}`;
}

export const SMOKE_WARNING = "The smoke scale is for tests: its times mean little.";

export function runSummary(run: Run): string {
  const summary = `matchbench ${run.matchbench}, ${run.scale} scale, seed ${run.seed}, started ${run.startedAt}.`;
  return run.scale === "smoke" ? `${summary} ${SMOKE_WARNING}` : summary;
}

export function runBlocks(run: Run): Block[] {
  return [
    ...headedList("This run", [
      runSummary(run),
      ...distinct(run.machines.map(machineText)),
      ...twoSpeedsText(run),
    ]),
    { kind: "command", text: shellCommand(run.command, run.launcher, run.machines[0].platform) },
  ];
}
