/** A run as Markdown. */
import { NPM_PEERS, QUARTER, type Result } from "./contest.js";
import { type Cell, PARTS, type Part } from "./grid.js";
import { speedOf } from "./outcome.js";
import { judge, lead, timingOf } from "./targets.js";

type Column = readonly [heading: string, value: (result: Result) => string | undefined];

const TITLES: Readonly<Record<Part, string>> = {
  sets: "Sets",
  short: "Short and mixed sets",
  single: "One pattern",
  periodic: "Periodic texts (synthetic)",
};

function figure(value: number): string {
  return value >= 1000 ? value.toFixed(0) : value.toPrecision(value < 0.1 ? 2 : 3);
}

function escaped(text: string): string {
  return text.replace(/\p{Cc}/gu, " ").replace(/[\\`*_[\]<>|]/g, "\\$&");
}

export function nameOf({ text, r, m }: Cell): string {
  return `${text.name}, r = ${r}, m = ${m}`;
}

function speed(result: Result, id: string): string | undefined {
  const outcome = result.outcomes.get(id);
  if (outcome?.status !== "ok") return outcome?.status;
  return figure((speedOf(outcome) * result.cell.sets.length) / 1e6);
}

const speedColumn = (id: string): Column => [id, (result) => speed(result, id)];

/** A loss is in bold. */
function leadColumn(heading: string, leadOf: (result: Result) => number | undefined): Column {
  return [
    `÷ ${heading}`,
    (result) => {
      const ratio = leadOf(result);
      if (ratio === undefined) return undefined;
      return ratio < 0.995 ? `**${ratio.toFixed(2)}**` : figure(ratio);
    },
  ];
}

function buildColumn(heading: string, msOf: (result: Result) => number | undefined): Column {
  return [
    heading,
    (result) => {
      const ms = msOf(result);
      return ms === undefined ? undefined : figure(ms / result.cell.sets.length);
    },
  ];
}

const BUILD_COLUMNS = [
  buildColumn("auto build, cold", (result) => timingOf(result, "auto")?.buildMs),
  buildColumn("auto build", ({ warmBuildMs }) => warmBuildMs),
  buildColumn("hyperscan build", (result) => timingOf(result, "hyperscan")?.buildMs),
];

function columnsOf(part: Part): Column[] {
  const opening: Column[] = [
    ["text", ({ cell }) => escaped(cell.text.name)],
    ["r", ({ cell }) => String(cell.r)],
    ["m", ({ cell }) => String(cell.m)],
    ["matches", ({ cell, matches }) => String(Math.round(matches / cell.sets.length))],
    speedColumn("auto"),
  ];
  const against = (id: string): Column[] => [
    speedColumn(id),
    leadColumn(id, (result) => lead(result, "auto", id)),
  ];
  if (part === "periodic")
    return [...opening, speedColumn(QUARTER), speedColumn("simd"), ...against("aho-corasick")];
  return [
    ...opening,
    ...against("hyperscan"),
    ...(part === "single" ? [...against("index-of"), speedColumn("simd")] : []),
    ["best other", (result) => result.rival && `${result.rival.id} ${speed(result, result.rival.id)}`],
    leadColumn("best other", ({ rival }) => rival?.lead),
    ...["ripgrep", ...NPM_PEERS].map(speedColumn),
    ...(part === "single" ? [] : BUILD_COLUMNS),
  ];
}

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

function gridOf(part: Part, all: readonly Result[]): string[] {
  const results = all.filter(({ cell }) => cell.part === part);
  if (results.length === 0) return [];
  const columns = columnsOf(part).filter(([, value]) =>
    results.some((result) => value(result) !== undefined),
  );
  const rows = results.map((result) => columns.map(([, value]) => value(result) ?? ""));
  return [
    `### ${TITLES[part]}`,
    table(
      columns.map(([heading]) => heading),
      rows,
    ),
  ];
}

/** Cells that were wrong or failed, those with the same contender and reason together. */
function leftOut(results: readonly Result[]): string[] {
  const cells = new Map<string, string[]>();
  for (const { cell, outcomes } of results) {
    for (const [id, outcome] of outcomes) {
      if (outcome.status === "ok" || outcome.status === "unsupported") continue;
      const what = `${id} ${outcome.status === "wrong" ? "was wrong" : "failed"} (${outcome.reason})`;
      cells.set(what, [...(cells.get(what) ?? []), nameOf(cell)]);
    }
  }
  const lines = [...cells].map(([what, where]) => `- ${escaped(`${what}: ${where.join("; ")}`)}`).sort();
  return lines.length > 0 ? ["### Left out", lines.join("\n")] : [];
}

export function markdownOf(results: readonly Result[]): string {
  const targets = judge(results).map(({ about, atLeast, figure: value, cells, where }) => [
    about,
    String(atLeast),
    figure(value),
    value >= atLeast ? "met" : "**missed**",
    String(cells),
    where ? escaped(nameOf(where.cell)) : "",
  ]);
  return [
    "### Targets",
    table(["ratio of speeds", "target", "measured", "verdict", "cells", "least at"], targets),
    "Speeds below are in GB/s (10^9 bytes) and builds in ms. A ÷ column is auto's speed over the other's, in bold where auto loses.",
    ...PARTS.flatMap((part) => gridOf(part, results)),
    ...leftOut(results),
  ].join("\n\n");
}
