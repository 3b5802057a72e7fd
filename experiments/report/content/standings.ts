/** The one table that answers `compare`: a row for each engine, with the fastest first. */
import { isOwn } from "../../record/names.js";
import { counted, figure, groupBy, listOf } from "../../record/numbers.js";
import { type Row, rowsOf } from "../../record/rows.js";
import type { Experiment } from "../../record/run.js";
import { contestOf, fastestFirst, rankingOf, type TimedRow } from "./advice.js";
import { labelOf, missingAxes, splitBy, valueText } from "./axes.js";
import { type Column, type Entry, left, right, type Table } from "./blocks.js";
import { handicapsOf, inputHandicapsOf, settingOf, textsOf } from "./captions.js";
import { matchesPerSet } from "./matches.js";
import { runtimeOf } from "./runtimes.js";
import { notesOf, STOPPED, spreadOf } from "./table.js";
import { estimateOf, GAPS, type Gap } from "./values.js";

/** The engines behind these are named in a note. */
const MOST_ROWS = 6;

interface Figures extends Column {
  /** From one engine's rows. */
  entryOf(rows: readonly Row[]): Entry;
}

const engineOf = (row: Row): string => valueText(row, "engine");

/** Why some of the rows have no time. Wrong matches come before any other cause. */
function gapIn(rows: readonly Row[]): Gap | undefined {
  const faulty =
    rows.find(({ cell }) => cell?.status === "wrong") ?? rows.find(({ cell }) => cell?.status !== "ok");
  return faulty && GAPS[faulty.cell?.status ?? "missing"];
}

function speedEntry(row: Row): Entry {
  const speed = estimateOf(row, "speed", "measured");
  return speed
    ? { text: figure(speed.value), spread: spreadOf(row, "speed") }
    : { text: gapIn([row])?.mark ?? "" };
}

const msOf = (heading: string, metric: "build" | "total"): Figures => ({
  ...right(heading),
  entryOf: ([row]) => ({ text: figure(estimateOf(row, metric, "measured")?.value ?? Number.NaN) }),
});

const ONE_CASE: readonly Figures[] = [
  { ...right("MB/s"), entryOf: ([row]) => speedEntry(row) },
  msOf("build ms", "build"),
  msOf("build + one scan ms", "total"),
  { ...left("runs as"), entryOf: ([{ entrant }]) => ({ text: runtimeOf(entrant) }) },
];

/** The speeds in one case of a sweep, which has no room for their intervals. */
function speedsIn(heading: string, race: readonly Row[], timed: readonly TimedRow[]): Figures {
  const best = timed.find(({ row }) => race.includes(row))?.row;
  return {
    ...right(heading),
    entryOf: (rows) => {
      const [row] = rows.filter((each) => race.includes(each));
      const { text, spread } = speedEntry(row);
      return { text, spread: spread === STOPPED ? spread : undefined, bold: row === best };
    },
  };
}

/** Each engine's time over several cases, as a multiple of the leader's, with a mark if it lacks some. */
function multiplesIn(heading: string, races: readonly Row[], timed: readonly TimedRow[]): Figures {
  const ranking = rankingOf(timed.filter(({ row }) => races.includes(row)));
  return {
    ...right(heading),
    entryOf: (rows) => {
      const place = ranking.find(({ engine }) => engine === engineOf(rows[0]));
      const mark = gapIn(rows.filter((row) => races.includes(row)))?.mark;
      return place ? { text: `${figure(place.slowdown)}×`, spread: mark } : { text: mark ?? GAPS.wrong.mark };
    },
  };
}

function caseText(experiment: Experiment, rows: readonly Row[]): string {
  const { m, r } = rows[0].point;
  const { unit, patterns } = experiment.spec;
  const matches = matchesPerSet(experiment);
  const length = `${patterns.source === "file" && r > 1 ? "at least " : ""}${counted(m, unit)}`;
  const found =
    matches === undefined
      ? ""
      : `, with ${Number.isInteger(matches) ? counted(matches, "occurrence") : `${figure(matches)} occurrences`}`;
  return `${textsOf(experiment, rows, "measured")}: ${counted(r, "pattern")} of ${length}${found}.`;
}

/**
 * One case shows speeds and build times, and a sweep along one axis the speed in each case. With more axes, a column
 * sums up several cases, such as those of one text.
 */
export function standingsOf(experiment: Experiment): Table {
  const all = rowsOf(experiment);
  const { wrong } = contestOf(experiment);
  const timed = fastestFirst(all.filter((row) => !wrong.includes(engineOf(row))));
  const axes = missingAxes(all, ["engine"]);
  const along = axes.slice(0, 1);
  const overall = multiplesIn("overall", all, timed);
  const swept = splitBy(all, along).map((rows) =>
    (axes.length > 1 ? multiplesIn : speedsIn)(labelOf(rows[0], along), rows, timed),
  );
  const columns = axes.length === 0 ? ONE_CASE : [...swept, overall];

  const order = rankingOf(timed).map(({ engine }) => engine);
  const placeOf = (engine: string): number => (order.includes(engine) ? order.indexOf(engine) : order.length);
  const winners = [...groupBy(timed, ({ row }) => row.point).values()].map(([{ engine }]) => engine);
  const engines = [...groupBy(all, engineOf)].sort(([a], [b]) => placeOf(a) - placeOf(b));
  const shown = engines.filter(
    ([engine, [{ entrant }]], at) => at < MOST_ROWS || isOwn(entrant.label) || winners.includes(engine),
  );
  const others = engines.filter((each) => !shown.includes(each));
  const behind = others.map(([engine, own]) => `${engine} ${overall.entryOf(own).text}`);
  const rows = shown.map(([engine, own]) => [
    { text: engine },
    ...columns.map(({ entryOf }) => entryOf(own)),
  ]);
  const shownRows = shown.flatMap(([, own]) => own);
  const gaps = new Set(all.flatMap((row) => gapIn([row]) ?? []));
  // Only a speed's spread is an interval.
  const marked = axes.length > 1 ? [] : rows.map((row) => row.slice(0, axes.length === 0 ? undefined : -1));
  const what = axes.length > 1 ? "Scan time" : "Speed in MB/s, and overall the time";
  return {
    kind: "table",
    id: "standings",
    title: "",
    caption:
      axes.length === 0
        ? caseText(experiment, all)
        : `${what} as a multiple of the leader's. ${settingOf(experiment, all, "measured")}`,
    columns: [left("engine"), ...columns],
    keys: 1,
    rows,
    notes: [
      behind.length > 0 ? `The others' times, as multiples of the leader's: ${listOf(behind)}.` : [],
      notesOf(marked, gaps, shownRows, "speed"),
      (axes.length === 0 ? inputHandicapsOf : handicapsOf)(experiment, shownRows),
      experiment.preparation ?? [],
    ].flat(),
  };
}
