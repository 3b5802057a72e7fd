/** Tables as LaTeX floats, to `\input` into a document that loads booktabs. */
import type { Entry, Table } from "../content/blocks.js";
import { plain } from "../plain.js";
import { fitColumns, headingRows, superscriptWidths } from "./grid.js";

/** What fits the text block of the article class in `\footnotesize`. */
const PAGE_CHARACTERS = 88;
/** And what fits in `\scriptsize` with one between the columns. */
const DENSE_CHARACTERS = 96;
const PAGE_ROWS = 44;
/** LaTeX can hold only so many floats before it must set them. */
const MOST_FLOATS = 16;

const pairs = (chars: string, commands: string, form: (name: string) => string): [string, string][] =>
  commands.split(" ").map((name, at) => [chars[at], form(name)]);

const COMMANDS = new Map<string, string>([
  ...[..."#$%&_{}"].map((char): [string, string] => [char, `\\${char}`]),
  ...pairs(
    "\\~^<>|`…",
    "backslash asciitilde asciicircum less greater bar asciigrave ellipsis",
    (name) => `\\text${name}{}`,
  ),
  ...pairs(
    "±×÷≈≤≥·→γσρΘΣµ⌈⌉⌊⌋",
    "pm times div approx le ge cdot to gamma sigma rho Theta Sigma mu lceil rceil lfloor rfloor",
    (name) => `$\\${name}$`,
  ),
  ...pairs("−′²³", "- ' ^2 ^3", (name) => `$${name}$`),
  ...pairs("–—‘’“”", "-- --- ` ' `` ''", (name) => name),
  ["†", "\\dag{}"],
  ['"', "\\texttt{\\char34}"],
]);

/** pdfLaTeX sets accented Latin letters as they are, but for those that its default font encoding lacks. */
const SETTABLE = /[ -~]|(?![ÐÞðþ])[À-ÿ]/;

function latex(text: string): string {
  const spell = (char: string): string =>
    `[U+${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}]`;
  return [...plain(text).replace(/([-'])(?=\1)/g, "$1\0")]
    .map((char) =>
      char === "\0" ? "{}" : (COMMANDS.get(char) ?? (SETTABLE.test(char) ? char : spell(char))),
    )
    .join("");
}

/** `room` is the longest superscript in the column, in characters. */
function entryText({ text, superscript = "", spread, bold }: Entry, room: number): string {
  const raised = room > 0 ? `\\textsuperscript{\\makebox[${room / 2}em][l]{${latex(superscript)}}}` : "";
  return (
    (bold ? `\\textbf{${latex(text)}}` : latex(text)) +
    raised +
    (spread ? `\\,{\\tiny ${latex(spread)}}` : "")
  );
}

/** A leading `[` or `*` would be read as an argument of the command that ends the row before. */
const rowText = (cells: readonly string[]): string => `${cells.join(" & ").replace(/^\s*[[*]/, "{}$&")} \\\\`;

function tabular(table: Table): string[] {
  const levels = headingRows(table);
  const rooms = superscriptWidths(table);
  const head = levels.flatMap((row, level) => {
    if (level === levels.length - 1) return [rowText(row.map(({ text }) => latex(text)))];
    const rules = row.map(({ text, start, span }) =>
      text ? `\\cmidrule(lr){${start + 1}-${start + span}}` : "",
    );
    return [
      rowText(row.map(({ text, span }) => `\\multicolumn{${span}}{c}{${latex(text)}}`)),
      rules.join(""),
    ];
  });
  return [
    `\\begin{tabular}{${table.columns.map(({ align }) => align[0]).join("")}}`,
    "\\toprule",
    ...head,
    "\\midrule",
    ...table.rows.flatMap((row, line) => [
      ...(line === table.ruleAbove ? ["\\midrule"] : []),
      rowText(row.map((entry, at) => entryText(entry, rooms[at]))),
    ]),
    "\\bottomrule",
    "\\end{tabular}",
  ];
}

function floatsOf(table: Table, prefix: string): string[] {
  const isSmall = table.isDense && fitColumns(table, PAGE_CHARACTERS, 3).length > 1;
  const parts = (
    isSmall ? fitColumns(table, DENSE_CHARACTERS, 1) : fitColumns(table, PAGE_CHARACTERS)
  ).flatMap((part) =>
    Array.from({ length: Math.ceil(part.rows.length / PAGE_ROWS) }, (_, page) => ({
      ...part,
      rows: part.rows.slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS),
      ruleAbove: part.ruleAbove && part.ruleAbove - page * PAGE_ROWS,
    })),
  );
  // LaTeX numbers the float itself, so a paper's number moves to the end.
  const name = table.title
    .replace(/\.$/, "")
    .replace(
      /^(Table [\dIVX]+): (.)(.*)/,
      (_, number, first, rest) => `${first.toUpperCase()}${rest}, after ${number} of the paper`,
    );
  return parts.map((part, at) => {
    const title = name + (parts.length > 1 ? ` (${at + 1} of ${parts.length})` : "");
    // What holds for all the parts is said once, above the first and below the last.
    const notes = at === parts.length - 1 ? table.notes : [];
    return [
      "\\begin{table}[htbp]",
      `\\centering\\${isSmall ? "scriptsize" : "footnotesize"}\\setlength{\\tabcolsep}{${isSmall ? 2 : 2.7}pt}`,
      `\\caption{${latex(at === 0 ? `${title}. ${table.caption}` : `${title}.`)}}`,
      `\\label{tab:${prefix}-${table.id}${at > 0 ? `-${at + 1}` : ""}}`,
      "\\smallskip",
      ...tabular(part),
      ...(notes.length > 0 ? [`\\par\\smallskip\\parbox{\\linewidth}{${latex(notes.join(" "))}}`] : []),
      "\\end{table}",
    ].join("\n");
  });
}

/** Labels start with `tab:` and the `prefix`. `remarks` become comments at the top. */
export function toLatex(tables: readonly Table[], prefix: string, remarks: readonly string[]): string {
  const comments = ["Needs \\usepackage{booktabs}.", ...remarks].map((text) => `% ${plain(text)}`);
  const floats = tables
    .flatMap((table) => floatsOf(table, prefix))
    .map((float, at) => (at > 0 && at % MOST_FLOATS === 0 ? `\\clearpage\n${float}` : float));
  return `${[comments.join("\n"), ...floats].join("\n\n")}\n`;
}
