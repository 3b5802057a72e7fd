/** Blocks as HTML. */
import type { Verdict } from "../../record/run.js";
import type { Block, Entry, Table } from "../content/blocks.js";
import { evidenceOf, findingOf, outcomeOf } from "../content/verdicts.js";
import { plain } from "../plain.js";
import { fitColumns, headingRows, superscriptWidths } from "./grid.js";

/** For text and for quoted attributes. */
export function html(text: string): string {
  return plain(text).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

function gridHtml(table: Table): string {
  const { columns, keys } = table;
  const grouped = columns.some(({ joined }) => joined);
  const classOf = (at: number, align: string = columns[at].align): string => {
    const names = [
      align === "right" ? [] : align,
      grouped && at >= keys && !columns[at].joined ? "first" : [],
    ].flat();
    return names.length > 0 ? ` class="${names.join(" ")}"` : "";
  };
  const head = headingRows(table).map((row) =>
    row.map(
      ({ text, start, span }) =>
        `<th colspan="${span}"${classOf(start, span > 1 ? "centre" : undefined)}>${html(text)}</th>`,
    ),
  );
  const spread = columns.map((_, at) => table.rows.some((row) => row[at].spread));
  const widest = superscriptWidths(table);
  const cell = (entry: Entry, at: number): string => {
    const text = entry.bold ? `<b>${html(entry.text)}</b>` : html(entry.text);
    const raised =
      widest[at] > 0
        ? `<sup style="display:inline-block;text-align:left;min-width:${widest[at]}ch">${html(entry.superscript ?? "")}</sup>`
        : "";
    return `<td${classOf(at)}>${text}${raised}${spread[at] ? `<small>${html(entry.spread ?? "")}</small>` : ""}</td>`;
  };
  const rows = (cells: string[][], ruled?: number): string =>
    cells
      .map((row, at) => `<tr${at === ruled ? ' style="border-top:1px solid"' : ""}>${row.join("")}</tr>`)
      .join("\n");
  return `<div class="scroll" tabindex="0"><table class="numbers"><thead>${rows(head)}</thead>
<tbody>${rows(
    table.rows.map((row) => row.map(cell)),
    table.ruleAbove,
  )}</tbody></table></div>`;
}

/** In characters: what fits a laptop's screen, and a phone's. */
const WIDTHS = [150, 50];

/** A table is cut into parts that fit the screen, so that nothing has to be scrolled to. */
function tableHtml(table: Table): string {
  const [wide, narrow] = WIDTHS.map((width) => fitColumns(table, width).map(gridHtml).join("\n"));
  return `<h3>${html(table.title)}</h3>
<p class="note">${html(table.caption)}</p>
${byScreen(wide, narrow)}
${table.notes.map((note) => `<p class="note">${html(note)}</p>`).join("\n")}`;
}

export function byScreen(wide: string, narrow: string = wide): string {
  return wide === narrow ? wide : `<div class="wide">${wide}</div><div class="narrow">${narrow}</div>`;
}

/** Nothing where there is nothing to fold. */
export function folded(summary: string, body: string): string {
  return body.trim() && `<details><summary>${html(summary)}</summary>${body}</details>`;
}

export function badgeHtml(outcome: Verdict["verdict"], text: string): string {
  return `<span class="verdict ${outcome.replace(" ", "-")}">${text}</span>`;
}

function verdictHtml(verdict: Verdict): string {
  const notes = (lines: readonly string[]): string =>
    lines.map((line) => `<p class="note">${html(line)}</p>`).join("");
  return `<li>${badgeHtml(verdict.verdict, outcomeOf(verdict))}
<div>${html(verdict.statement)}${notes(findingOf(verdict))}${folded("Evidence", notes(evidenceOf(verdict)))}</div></li>`;
}

function blockHtml(block: Block): string {
  switch (block.kind) {
    case "table":
      return tableHtml(block);
    case "heading":
      return `<h3>${html(block.text)}</h3>`;
    case "picture":
    case "paragraph":
      return `<p>${html(block.text)}</p>`;
    case "command":
      return `<p>To repeat it:</p><pre><code>${html(block.text)}</code></pre>`;
    case "code":
      return `<p>${html(block.text)}</p><pre><code>${block.lines.map(html).join("\n")}</code></pre>`;
    case "list":
      return `<ul>${block.items.map((item) => `<li>${html(item)}</li>`).join("\n")}</ul>`;
    case "verdicts":
      return `<ul class="claims">${block.verdicts.map(verdictHtml).join("\n")}</ul>`;
  }
}

export function toHtml(blocks: readonly Block[]): string {
  return blocks.map(blockHtml).join("\n");
}
