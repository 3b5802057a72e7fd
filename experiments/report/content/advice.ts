/** The answer that `compare` ends with: which engine to use, and how sure that is. */
import { type Row, rowsOf } from "../../record/rows.js";
import type { Experiment } from "../../record/run.js";
import type { Estimate } from "../../record/statistics.js";
import { counted, distinct, figure, groupBy, listOf } from "../numbers.js";
import { type Facet, facetName, missingAxes, splitBy, valueText } from "./axes.js";
import type { Block, Column, Entry, Table } from "./blocks.js";
import { settingOf } from "./captions.js";
import { rank } from "./ranking.js";
import { estimateOf, GAPS, hasInterval } from "./values.js";

interface Runner {
  readonly row: Row;
  readonly engine: string;
  readonly time: Estimate;
  readonly buildMs: number;
}

const left = (heading: string): Column => ({ headings: [heading], align: "left" });
const right = (heading: string): Column => ({ headings: [heading], align: "right" });
const entries = (...texts: string[]): Entry[] => texts.map((text) => ({ text }));

/** The rows that have a time, fastest first. */
function runnersOf(rows: readonly Row[]): Runner[] {
  const runners = rows.flatMap((row) => {
    const time = estimateOf(row, "time", "measured");
    if (row.cell?.status !== "ok" || !time?.value) return [];
    return [{ row, engine: row.entrant.label, time, buildMs: row.cell.buildMs }];
  });
  return runners.sort((a, b) => a.time.value - b.time.value);
}

function leadOf([best, ...rest]: readonly Runner[]): string {
  if (rest.length === 0) return "no rival";
  const [next] = rest;
  if (![best, next].every(({ row }) => hasInterval(row, "time")))
    return `no interval; next is ${next.engine}`;
  const lead = `${figure(next.time.value / best.time.value)}× ${next.engine}`;
  const level = rest.filter(({ time }) => time.low <= best.time.high);
  if (level.length === 0) return `${lead}, clear`;
  if (level[0] !== next) return `${lead}, within noise of ${level[0].engine}`;
  return `${lead}, within noise${level.length > 1 ? ` (${level.length + 1} level)` : ""}`;
}

/** The engine that is done first when building counts too, if it is not the fastest scanner. */
function oneScanOf(runners: readonly Runner[]): string {
  const total = ({ buildMs, time }: Runner): number => buildMs + time.value;
  const [best] = runners;
  const [first] = runners.toSorted((a, b) => total(a) - total(b));
  return first === best
    ? "the same"
    : `${first.engine} (${figure(total(first))} v ${figure(total(best))} ms)`;
}

function choiceTable(experiment: Experiment, rows: readonly Row[]): Table {
  const facets: Facet[] = [...missingAxes(rows, ["engine", "m", "r"]), "m", "r"];
  const body = splitBy(rows, facets).map((group) => {
    const place = entries(...facets.map((facet) => valueText(group[0], facet)));
    const runners = runnersOf(group);
    const absent = group.filter(({ cell }) => !cell).length;
    const caveat = absent > 0 ? `; ${absent} not measured` : "";
    if (runners.length === 0)
      return [...place, ...entries("none", "", "", `no engine has a time${caveat}`, "")];
    const [{ engine, row, time, buildMs }] = runners;
    const speed = figure(row.point.n / 1000 / time.value);
    const rest = entries(speed, figure(buildMs), leadOf(runners) + caveat, oneScanOf(runners));
    return [...place, { text: engine, bold: true }, ...rest];
  });
  return {
    kind: "table",
    title: "The fastest scanner for each pattern length and count",
    caption: settingOf(experiment, rows, "measured"),
    columns: [
      ...facets.map((facet) => (facet === "corpus" ? left : right)(facetName(facet, rows))),
      left("use"),
      right("MB/s"),
      right("build ms"),
      left("lead"),
      left("for one scan"),
    ],
    keys: facets.length + 1,
    rows: body,
    notes: [
      "lead: its speed over the next engine's. Where 95% intervals overlap it is within noise, and either engine will do. With one isolate there is no interval, and no lead is claimed.",
      "for one scan: the engine that takes least time to build and then scan this text once.",
    ],
  };
}

function rankingBlocks(experiment: Experiment, rows: readonly Row[]): Block[] {
  const runners = runnersOf(rows);
  const ranking = rank(
    runners.map(({ engine, row, time }) => ({ engine, point: row.point, ms: time.value })),
  );
  if (ranking.length === 0) return [];
  const byEngine = groupBy(rows, ({ entrant }) => entrant.label);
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
    title: "Ranking by geometric mean",
    caption: `Scan time as a multiple of the leader's. ${settingOf(experiment, rows, "measured")}`,
    columns: [
      right("rank"),
      left("engine"),
      right("time"),
      ...(partial ? [right("points"), left("lacks")] : []),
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
          "An engine that lacks points is held against the others only where it has a time. That flatters one which ran out of time elsewhere.",
        ]
      : [],
  };
  const [first, second] = places;
  if (!second) return [table];
  const sentences = [
    `Over ${counted(points, "point")}, ${first.engine} ranks first; ${second.engine} is next, and takes ${figure(second.slowdown)} times as long.`,
  ];
  const pair = runners.filter(({ engine }) => engine === first.engine || engine === second.engine);
  const duels = [...groupBy(pair, ({ row }) => row.point).values()].filter((duel) => duel.length === 2);
  const sure = duels.filter((duel) => duel.every(({ row }) => hasInterval(row, "time")));
  const wins = sure.filter(([a, b]) => a.engine === first.engine && a.time.high < b.time.low).length;
  if (sure.length === 0) sentences.push("No intervals compare the two, so their order may be noise.");
  else if (wins === 0) sentences.push("At no point is that lead beyond the noise.");
  else
    sentences.push(
      `The lead is beyond the noise at ${wins} of the ${counted(duels.length, "point")} they share.`,
    );
  if (first.timed < points) {
    const whole = places.find(({ timed }) => timed === points);
    const other = whole ? `; of the engines that have all, ${whole.engine} ranks first` : "";
    sentences.push(`${first.engine} has a time at only ${counted(first.timed, "point")}${other}.`);
  }
  return [table, { kind: "paragraph", text: sentences.join(" ") }];
}

export function adviceOf(experiment: Experiment): Block[] {
  const wrong = distinct(
    experiment.cells.filter(({ status }) => status === "wrong").map(({ engine }) => engine),
  );
  const rows = rowsOf(experiment).filter(({ entrant }) => !wrong.includes(entrant.label));
  const blocks: Block[] = [{ kind: "heading", text: "Which engine to use" }];
  if (wrong.length > 0)
    blocks.push({ kind: "paragraph", text: `Left out for wrong matches: ${listOf(wrong)}.` });
  if (runnersOf(rows).length === 0) {
    return [...blocks, { kind: "paragraph", text: "No engine has a time, so there is no advice." }];
  }
  return [...blocks, choiceTable(experiment, rows), ...rankingBlocks(experiment, rows)];
}
