/** Blocks as GitHub-flavoured Markdown. */
import type { Block, Entry, Table } from "../content/blocks.js";
import { detailsOf, outcomeOf } from "../content/verdicts.js";
import { plain } from "../plain.js";

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

function inline(text: string): string {
  return plain(text).replace(/[&<>\\`*_[\]|~$]/g, (char) => ENTITIES[char] ?? `\\${char}`);
}

/** Text that starts a line, where it could also open a heading, a list or a code block. */
function line(text: string): string {
  return inline(text)
    .trim()
    .replace(/^[#+=-]/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

function entryText({ text, superscript, spread, bold }: Entry): string {
  const raised = superscript ? `<sup>${inline(superscript)}</sup>` : "";
  return (bold ? `**${inline(text).trim()}**` : inline(text)) + raised + (spread ? ` ${spread}` : "");
}

export function tableText({ title, caption, columns, rows, notes }: Table): string {
  const grid = [
    columns.map(({ headings }) => inline(headings.join(", "))),
    columns.map(({ align }) => (align === "left" ? ":--" : "--:")),
    ...rows.map((row) => row.map(entryText)),
  ];
  const body = grid.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
  return [`## ${inline(title)}`, line(caption), body, ...notes.map(line)].filter(Boolean).join("\n\n");
}

function blockText(block: Block): string {
  switch (block.kind) {
    case "table":
      return tableText(block);
    case "heading":
      return `## ${inline(block.text)}`;
    case "paragraph":
      return line(block.text);
    case "command":
      // An indented block has no fence that the command could close.
      return `To repeat it:\n\n    ${block.text}`;
    case "picture":
      return `![${inline(block.text)}](${block.file})`;
    case "code":
      return `${line(block.text)}\n\n${block.lines.map((each) => `    ${each}`).join("\n")}`;
    case "list":
      return block.items.map((item) => `- ${line(item)}`).join("\n");
    case "verdicts":
      return block.verdicts
        .map((each) =>
          [`- **${outcomeOf(each)}**: ${inline(each.statement)}`, ...detailsOf(each).map(line)].join(
            "\n  - ",
          ),
        )
        .join("\n");
  }
}

export function toMarkdown(title: string, blocks: readonly Block[]): string {
  return `${[`# ${inline(title)}`, ...blocks.map(blockText)].join("\n\n")}\n`;
}
