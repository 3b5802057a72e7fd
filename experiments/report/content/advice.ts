/** What `compare` opens and ends with: which engine to use, and how sure that is. */

import { geometricMean } from "simple-statistics";
import { leadOf } from "../../record/intervals.js";
import { counted, distinct, figure, groupBy, listOf } from "../../record/numbers.js";
import { type Row, rowsOf } from "../../record/rows.js";
import type { Experiment, OkCell } from "../../record/run.js";
import type { Estimate } from "../../record/statistics.js";
import { type Facet, facetHeading, missingAxes, splitBy, valueText } from "./axes.js";
import { type Block, type Entry, entries, left, right, type Table } from "./blocks.js";
import { handicapsOf, settingOf } from "./captions.js";
import { rank } from "./ranking.js";
import { estimateOf, GAPS } from "./values.js";

export interface TimedRow {
  readonly row: Row;
  readonly cell: OkCell;
  readonly engine: string;
  readonly time: Estimate;
  readonly buildMs: number;
}

/** The rows that have a time, fastest first. */
export function fastestFirst(rows: readonly Row[]): TimedRow[] {
  const timed = rows.flatMap((row) => {
    const time = estimateOf(row, "time", "measured");
    if (row.cell?.status !== "ok" || !time?.value) return [];
    return [{ row, cell: row.cell, engine: valueText(row, "engine"), time, buildMs: row.cell.buildMs }];
  });
  return timed.sort((a, b) => a.time.value - b.time.value);
}

/** How many times as long `rival` takes, from their rounds in pairs. */
function leadOver(best: TimedRow, rival: TimedRow): Estimate | undefined {
  return leadOf({ ...rival.row, cell: rival.cell }, { ...best.row, cell: best.cell });
}

/** True when the rival is slower beyond doubt. */
export function isBeaten(best: TimedRow, rival: TimedRow): boolean {
  return (leadOver(best, rival)?.low ?? 0) > 1;
}

/** The next engine, the lead over it, and how far to trust that lead. */
function standingOf([best, ...rest]: readonly TimedRow[]): [string, string, string] {
  if (rest.length === 0) return ["", "", "no rival"];
  const [next] = rest;
  if (!leadOver(best, next)) return [next.engine, "", "no interval"];
  const lead = `${figure(next.time.value / best.time.value)}×`;
  const level = rest.filter((rival) => !isBeaten(best, rival));
  if (level.length === 0) return [next.engine, lead, "clear"];
  const others = level.length > 1 ? counted(level.length, "engine") : level[0].engine;
  return [
    next.engine,
    lead,
    level.length === 1 && level[0] === next ? "within noise" : `within noise of ${others}`,
  ];
}

/** The rows at one point, and the entries that name the point. */
interface Race {
  readonly place: readonly Entry[];
  readonly rows: readonly Row[];
  readonly timed: readonly TimedRow[];
}

function choiceRow({ place, rows, timed }: Race): Entry[] {
  const absent = rows.filter(({ cell }) => !cell).length;
  const caveat = absent > 0 ? `; ${absent} not measured` : "";
  if (timed.length === 0) return [...place, ...entries("", "", "", "", "", `no time${caveat}`)];
  const [{ engine, row, time, buildMs }] = timed;
  const [next, lead, trust] = standingOf(timed);
  const speed = figure(row.point.n / 1000 / time.value);
  return [
    ...place,
    { text: engine, bold: true },
    ...entries(speed, figure(buildMs), next, lead, trust + caveat),
  ];
}

const total = ({ buildMs, time }: TimedRow): number => buildMs + time.value;

/** How many scans it takes the faster scanner to make up for its longer build. */
const scansToPay = (best: TimedRow, first: TimedRow): number =>
  Math.ceil((best.buildMs - first.buildMs) / (first.time.value - best.time.value));

/** By scan time, unless `msOf` gives another. */
export function rankingOf(
  timed: readonly TimedRow[],
  msOf: (each: TimedRow) => number = ({ time }) => time.value,
): ReturnType<typeof rank> {
  return rank(timed.map((each) => ({ engine: each.engine, point: each.row.point, ms: msOf(each) })));
}

/** A row where a slower scanner is done first once building counts. */
function oneScanRows({ place, timed }: Race): Entry[][] {
  const [best] = timed;
  const [first] = timed.toSorted((a, b) => total(a) - total(b));
  if (first === best) return [];
  const scans = scansToPay(best, first);
  const payback = Number.isFinite(scans) ? counted(scans, "scan") : "never";
  const rest = entries(figure(total(first)), best.engine, figure(total(best)), payback);
  return [[...place, { text: first.engine, bold: true }, ...rest]];
}

function choiceBlocks(experiment: Experiment, rows: readonly Row[]): Block[] {
  const facets: Facet[] = [...missingAxes(rows, ["engine", "m", "r"]), "m", "r"];
  const races = splitBy(rows, facets).map((group) => ({
    place: entries(...facets.map((facet) => valueText(group[0], facet))),
    rows: group,
    timed: fastestFirst(group),
  }));
  const keys = [
    ...facets.map((facet) => (facet === "corpus" ? left : right)(facetHeading(facet, rows))),
    left("use"),
  ];
  const shared = {
    kind: "table",
    caption: settingOf(experiment, rows, "measured"),
    keys: keys.length,
  } as const;
  const scanners: Table = {
    ...shared,
    id: "fastest",
    title: "The fastest scanner for each pattern length and count",
    columns: [...keys, right("MB/s"), right("build ms"), left("next"), right("lead"), left("certainty")],
    rows: races.map(choiceRow),
    notes: [
      "A lead is clear when it holds over every other engine throughout its 95% interval. Within noise, either engine will do. A time from one round has no interval, so no lead is claimed.",
      ...handicapsOf(experiment, rows),
    ],
  };
  const oneScan: Table = {
    ...shared,
    id: "one-scan",
    title: "For a single scan, where a slower scanner is done first",
    columns: [...keys, right("ms"), left("fastest scanner"), right("its ms"), right("it pays from")],
    rows: races.flatMap(oneScanRows),
    notes: ["Times are for building and then one scan of this text. They have no interval."],
  };
  if (races.every(({ timed }) => timed.length < 2)) return [scanners];
  const same = "In every case, the fastest scanner is also done first when building counts too.";
  return [scanners, oneScan.rows.length > 0 ? oneScan : { kind: "paragraph", text: same }];
}

function rankingBlocks(experiment: Experiment, rows: readonly Row[]): Block[] {
  const timed = fastestFirst(rows);
  const ranking = rankingOf(timed);
  if (ranking.length < 2) return [];
  const byEngine = groupBy(rows, (row) => valueText(row, "engine"));
  const points = experiment.points.length;
  const places = ranking.map((place) => {
    const lacking = (byEngine.get(place.engine) ?? []).filter(({ cell }) => cell?.status !== "ok");
    const gaps = [...groupBy(lacking, ({ cell }) => GAPS[cell?.status ?? "missing"].meaning)];
    const why = gaps.map(([meaning, group]) => `${group.length} ${meaning}`).join(", ");
    return { ...place, timed: points - lacking.length, why };
  });
  const partial = places.some(({ timed }) => timed < points);
  const table: Table = {
    kind: "table",
    id: "ranking",
    title: "Ranking by geometric mean",
    caption: `Scan time as a multiple of the leader's. ${settingOf(experiment, rows, "measured")}`,
    columns: [
      right("rank"),
      left("engine"),
      right("time"),
      ...(partial ? [right("cases"), left("lacks")] : []),
    ],
    keys: 2,
    rows: places.map(({ engine, slowdown, timed, why }, at) =>
      entries(
        String(at + 1),
        engine,
        `${figure(slowdown)}×`,
        ...(partial ? [`${timed} of ${points}`, why] : []),
      ),
    ),
    notes: partial
      ? [
          "An engine that lacks cases is held against the others only where it has a time. That flatters one which ran out of time elsewhere.",
        ]
      : [],
  };
  const [first, second] = places;
  const sentences = [
    `Over ${counted(points, "case")}, ${first.engine} ranks first; ${second.engine} is next, and takes ${figure(second.slowdown)} times as long.`,
  ];
  const pair = timed.filter(({ engine }) => engine === first.engine || engine === second.engine);
  const duels = [...groupBy(pair, ({ row }) => row.point).values()].filter((duel) => duel.length === 2);
  const sure = duels.filter(([a, b]) => leadOver(a, b));
  const wins = sure.filter(([a, b]) => a.engine === first.engine && isBeaten(a, b)).length;
  if (sure.length === 0) sentences.push("No intervals compare the two, so their order may be noise.");
  else if (wins === 0) sentences.push("In no case is that lead beyond the noise.");
  else
    sentences.push(
      `The lead is beyond the noise in ${wins} of the ${counted(duels.length, "case")} they share.`,
    );
  if (first.timed < points) {
    const whole = places.find(({ timed }) => timed === points);
    const other = whole ? `; of the engines that have all, ${whole.engine} ranks first` : "";
    sentences.push(`${first.engine} has a time in only ${counted(first.timed, "case")}${other}.`);
  }
  return [table, { kind: "paragraph", text: sentences.join(" ") }];
}

/** An engine that was wrong anywhere is out of the contest. */
export function contestOf(experiment: Experiment): { wrong: string[]; rows: Row[] } {
  const all = rowsOf(experiment);
  const wrong = distinct(
    all.filter(({ cell }) => cell?.status === "wrong").map((row) => valueText(row, "engine")),
  );
  return { wrong, rows: all.filter((row) => !wrong.includes(valueText(row, "engine"))) };
}

/** The end of the answer, where another engine than `leader` is the first to build and scan once. */
function oneScanClause(timed: readonly TimedRow[], leader: string): string {
  const [{ engine }] = rankingOf(timed, total);
  if (engine === leader) return "";
  const [best, first] = [leader, engine].map((name) => timed.filter((each) => each.engine === name));
  const scans = best.length === 1 && first.length === 1 ? scansToPay(best[0], first[0]) : Number.NaN;
  const payback = Number.isFinite(scans)
    ? `, and ${leader} pays for its build from ${counted(scans, "scan")}`
    : "";
  return `; for a single scan, with building counted, ${engine} is done first${payback}`;
}

/** The advice in one sentence. */
export function answerOf(experiment: Experiment): string {
  const timed = fastestFirst(contestOf(experiment).rows);
  const [first, second] = rankingOf(timed);
  if (first === undefined) return "No engine has a time, so there is no answer.";
  if (second === undefined) return `Only ${first.engine} has a time, so there is nothing to compare.`;
  const races = [...groupBy(timed, ({ row }) => row.point).values()];
  const wins = races.filter(([best]) => best.engine === first.engine);
  const lows = races.flatMap((race) => {
    const [ours, theirs] = [first, second].map(({ engine }) => race.find((each) => each.engine === engine));
    return (ours && theirs && leadOver(ours, theirs)?.low) ?? [];
  });
  const isClear = lows.length > 0 && geometricMean(lows) > 1;
  const share = races.length > 1 ? `, and the fastest in ${wins.length} of ${races.length} cases` : "";
  const lead = `${figure(second.slowdown)} times as fast as ${second.engine}${races.length > 1 ? " overall" : ""}`;
  const lacking = races.length - timed.filter(({ engine }) => engine === first.engine).length;
  const gaps = lacking > 0 ? ` (it has no time in ${counted(lacking, "case")})` : "";
  const answer = isClear
    ? `Use ${first.engine}: it is ${lead}${share}${gaps}`
    : `${first.engine} ranks first, at ${lead}${share}${gaps}, but that lead may be noise`;
  return `${answer}${oneScanClause(timed, first.engine)}.`;
}

export function adviceOf(experiment: Experiment): Block[] {
  const { wrong, rows } = contestOf(experiment);
  const blocks: Block[] = [{ kind: "heading", text: "Which engine to use" }];
  if (wrong.length > 0)
    blocks.push({ kind: "paragraph", text: `Left out for wrong matches: ${listOf(wrong)}.` });
  if (fastestFirst(rows).length === 0) {
    return [...blocks, { kind: "paragraph", text: "No engine has a time, so there is no advice." }];
  }
  return [...blocks, ...choiceBlocks(experiment, rows), ...rankingBlocks(experiment, rows)];
}
