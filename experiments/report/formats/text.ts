/** Blocks as text for a terminal. */
import { styleText } from "node:util";
import CliTable from "cli-table3";
import type { Verdict } from "../../record/run.js";
import type { Block, Entry, Table } from "../content/blocks.js";
import { detailsOf, findingOf, isScored, outcomeOf } from "../content/verdicts.js";
import { plain, wrap } from "../plain.js";
import { fitColumns, headingRows } from "./grid.js";
import { raised } from "./superscript.js";

export interface Screen {
  readonly width: number;
  readonly styled: boolean;
}

/** Standard output. A pipe gets no escape codes, and the same width wherever it runs. */
export function currentScreen(): Screen {
  const { isTTY, columns } = process.stdout;
  if (!isTTY) return { width: 120, styled: false };
  return { width: Math.max(60, Math.min(columns || 120, 160)), styled: process.stdout.hasColors() };
}

type Style = "bold" | "green" | "red" | "yellow";
const VERDICT_STYLES: Readonly<Record<Verdict["verdict"], Style>> = {
  reproduced: "green",
  "not reproduced": "red",
  inconclusive: "yellow",
};
const SIDES = ["top", "bottom", "left", "right", "mid"];
const NO_BORDERS = Object.fromEntries(
  SIDES.flatMap((a) => [a, ...SIDES.map((b) => `${a}-${b}`)]).map((name) => [name, ""]),
);

export function paint(style: Style, text: string, { styled }: Screen): string {
  return styled ? styleText(style, text, { validateStream: false }) : text;
}

/** Wrapped text whose later lines hang under the end of `lead`. */
export function prose(text: string, screen: Screen, lead = ""): string {
  const lines = wrap(plain(text), Math.min(screen.width, 110) - lead.length, (line) => line.length);
  return lead + lines.join(`\n${" ".repeat(lead.length)}`);
}

function grid(table: Table, screen: Screen, marksBest: boolean): string {
  const layout = new CliTable({
    chars: { ...NO_BORDERS, middle: " " },
    style: { head: [], border: [], compact: true, "padding-left": 0, "padding-right": 1 },
  });
  const headings = headingRows(table);
  for (const row of headings) {
    layout.push(
      row.map(({ text, start, span }) => ({
        content: plain(text),
        colSpan: span,
        hAlign: span > 1 ? "center" : table.columns[start].align,
      })),
    );
  }
  const widths = (part: (entry: Entry) => string): number[] =>
    table.columns.map((_, at) => table.rows.reduce((most, row) => Math.max(most, part(row[at]).length), 0));
  const spreads = widths(({ spread = "" }) => spread);
  const superscripts = widths(({ superscript }) => raised(superscript));
  for (const row of table.rows) {
    layout.push(
      row.map(({ text, superscript, spread = "", bold }, at) => {
        const shown = plain(text) + raised(superscript);
        const strong = marksBest ? `[${shown}]` : paint("bold", shown, screen);
        const gap = marksBest && at >= table.keys ? " " : "";
        const tail = spreads[at] > 0 ? ` ${spread.padEnd(spreads[at])}` : "";
        const room = " ".repeat(superscripts[at] - raised(superscript).length);
        return { content: (bold ? strong : shown + gap) + room + tail, hAlign: table.columns[at].align };
      }),
    );
  }
  const lines = layout.toString().split("\n");
  const rule = "─".repeat(lines[headings.length - 1].length - 1);
  if (table.ruleAbove) lines.splice(headings.length + table.ruleAbove, 0, rule);
  lines.splice(headings.length, 0, rule);
  return lines.map((line) => line.trimEnd()).join("\n");
}

/** `gap` stands between the caption, the figures and the notes. */
export function tableText(table: Table, screen: Screen, gap: string = "\n\n"): string {
  // Where there is no bold, brackets show the best value.
  const marksBest =
    !screen.styled && table.rows.some((row) => row.slice(table.keys).some(({ bold }) => bold));
  const notes = table.notes.map((note) => (marksBest ? note.replace("Bold: ", "In brackets: ") : note));
  const parts = fitColumns(table, screen.width, marksBest ? 4 : 2);
  return [
    [table.title && paint("bold", prose(table.title, screen), screen), prose(table.caption, screen)]
      .filter(Boolean)
      .join("\n"),
    parts.map((part) => grid(part, screen, marksBest)).join("\n\n"),
    ...(notes.length > 0 ? [notes.map((note) => prose(note, screen)).join("\n")] : []),
  ].join(gap);
}

function verdictText(verdict: Verdict, screen: Screen): string {
  const label = paint(VERDICT_STYLES[verdict.verdict], `  ${outcomeOf(verdict)}`, screen);
  return [
    label,
    ...[verdict.statement, ...detailsOf(verdict)].map((line) => prose(line, screen, "    ")),
  ].join("\n");
}

/** The outcome and the claim, and beneath them what was found. */
export function briefVerdictText(verdict: Verdict, screen: Screen): string {
  // Where the scale is the reason, the line beneath says so.
  const outcome = `${outcomeOf({ ...verdict, atThisScale: false })}${isScored(verdict) ? "" : " (not scored)"}`;
  const claim = prose(`${outcome}: ${verdict.statement}`, screen, "  ").slice(2 + outcome.length);
  const found = findingOf(verdict).map((line) => prose(line, screen, "  "));
  return [paint(VERDICT_STYLES[verdict.verdict], outcome, screen) + claim, ...found].join("\n");
}

function blockText(block: Block, screen: Screen): string {
  switch (block.kind) {
    case "table":
      return `${tableText(block, screen)}\n`;
    case "heading":
      return paint("bold", prose(block.text, screen), screen);
    case "picture":
    case "paragraph":
      return `${prose(block.text, screen)}\n`;
    case "command":
      return `To repeat it: ${block.text}\n`;
    case "code":
      return `${[prose(block.text, screen), ...block.lines.map((line) => `  ${line}`)].join("\n")}\n`;
    case "list":
      return `${block.items.map((item) => prose(item, screen, "  - ")).join("\n")}\n`;
    case "verdicts":
      return `${block.verdicts.map((verdict) => verdictText(verdict, screen)).join("\n")}\n`;
  }
}

export function toText(title: string | undefined, blocks: readonly Block[], screen: Screen): string {
  const lines = blocks.map((block, at) => {
    const overTable = block.kind === "heading" && blocks[at + 1]?.kind === "table";
    return blockText(block, screen) + (overTable ? "\n" : "");
  });
  if (title === undefined) return lines.join("\n");
  const heading = prose(title, screen);
  return [paint("bold", heading, screen), "═".repeat(heading.split("\n")[0].length), ...lines].join("\n");
}
