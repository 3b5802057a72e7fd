/** Walks as aligned rows: the text, and under it the pattern at each start that the reads deal with. */
import type { Unit } from "../../../engines/core/types.js";
import { symbolsOf } from "../../../engines/suite/naive.js";
import { counted, distinct } from "../../record/numbers.js";
import { type Screen, toText } from "../formats/text.js";
import { wrap } from "../plain.js";
import { type Example, glyphOf, glyphsOf, needsHex } from "./example.js";
import { type Move, marksOf, type Proof, proofOf, stateOf } from "./proof.js";
import { MARK_SIGNS, START_SIGNS } from "./signs.js";
import type { Walk } from "./walk.js";
import { CAUTION, conclusionOf, introductionOf, tallyOf, wordsOf } from "./words.js";

/** A line of the picture: what stands at each place of the text. */
type Line = (at: number) => string;

const MARGIN = 7;
const LEAST_WORDS_WIDTH = 32;
const OTHER_READ = "^";

/** The moves of each alignment. */
function rowsOf(moves: readonly Move[]): Move[][] {
  const rows: Move[][] = [];
  for (const move of moves) {
    const last = rows.at(-1);
    if (last && last[0].alignment[0]?.start === move.alignment[0]?.start) last.push(move);
    else rows.push([move]);
  }
  return rows;
}

function startsLine({ starts }: Proof, step: number): Line {
  return (at) => (at < starts.length ? START_SIGNS[stateOf(starts[at], step)] : "");
}

/** Each pattern lies over the starts as the row finds them, and has its marks beneath. */
function linesOf(proof: Proof, row: readonly Move[]): Line[] {
  const starts = startsLine(proof, row[0].step - 1);
  const reads: Line = (at) =>
    row.some(({ kind, from, to }) => kind !== "report" && at >= from && at < to) ? OTHER_READ : "";
  const lines = distinct(row.flatMap(({ alignment }) => alignment)).flatMap((candidate, i): Line[] => {
    const pattern = Array.from(proof.patterns[candidate.pattern], (symbol) => glyphOf(symbol, proof.unit));
    const marks = marksOf(proof, candidate, Math.min(candidate.settledAt, row[row.length - 1].step)).map(
      (mark) => MARK_SIGNS[mark],
    );
    return [
      (at) => pattern[at - candidate.start] ?? (i === 0 ? starts(at) : ""),
      (at) => marks[at - candidate.start] ?? (i === 0 ? reads(at) : ""),
    ];
  });
  return lines.length > 0 ? lines : [starts, reads];
}

/** The places that a row needs: all that it draws if they fit the width, and else those around its last move. */
function extentOf({ patterns }: Proof, row: readonly Move[], width: number): [number, number] {
  const ends = row.flatMap(({ from, to, alignment }) => [
    from,
    to,
    ...alignment.flatMap(({ start, pattern }) => [start, start + patterns[pattern].length]),
  ]);
  const [from, to] = [Math.min(...distinct(ends)), Math.max(...distinct(ends))];
  if (to - from <= width) return [from, to];
  const left = Math.max(from, Math.min(row[row.length - 1].from - (width >> 1), to - width));
  return [left, left + width];
}

/**
 * Of a text too long for the screen, a stretch is shown, and another whenever a row leaves it. The words stand
 * beside the picture, or beneath each row where that would leave the pattern no room to move.
 */
function pictureOf(proof: Proof, screen: Screen): string[] {
  const { text, patterns, unit, moves } = proof;
  const cell = needsHex(unit, text, ...patterns) ? 3 : 1;
  const room = screen.width - MARGIN;
  const widthBeside = Math.floor((room - 2 - LEAST_WORDS_WIDTH) / cell);
  const isBeside =
    widthBeside >= Math.min(text.length, 2 * Math.max(...patterns.map(({ length }) => length)));
  const width = Math.min(text.length, isBeside ? widthBeside : Math.floor(room / cell));
  const tick = unit === "bit" ? 8 : 10;
  const output: string[] = [];
  let left = Number.NaN;

  const print = (label: string, lines: readonly Line[], words: string = ""): void => {
    const drawn = lines.map((line) =>
      Array.from({ length: width }, (_, j) => line(left + j).padEnd(cell)).join(""),
    );
    const indent = isBeside ? width * cell + 2 : 0;
    const notes = words === "" ? [] : wrap(words, room - indent, ({ length }) => length);
    notes.forEach((note, i) => {
      const at = isBeside ? i : drawn.length;
      drawn[at] = (drawn[at] ?? "").padEnd(indent) + note;
    });
    output.push(
      ...drawn.map((line, i) => `${(i === 0 ? label : "").padStart(MARGIN - 2)}  ${line}`.trimEnd()),
    );
  };
  const bringIntoView = (from: number, to: number): void => {
    if (from >= left && to <= left + width) return;
    if (output.length > 0) output.push("");
    left = Math.max(0, Math.min(from < left || to <= width ? to - width : from, text.length - width));
    let ruler = "";
    for (let at = Math.ceil(left / tick) * tick; at + String(at).length <= left + width; at += tick)
      ruler = ruler.padEnd(MARGIN + (at - left) * cell) + at;
    output.push(ruler);
    print("reads", [(at) => glyphOf(text[at], unit)]);
  };

  for (const row of rowsOf(moves)) {
    bringIntoView(...extentOf(proof, row, width));
    print(String(row[row.length - 1].bytesRead), linesOf(proof, row), wordsOf(proof, row));
  }
  if (moves.length > 0) print("end", [startsLine(proof, moves.length)]);
  return output;
}

/** `unit` is the one in which the example was given. */
export function walksText(example: Example, unit: Unit, walks: readonly Walk[], screen: Screen): string {
  const paragraph = (title: string | undefined, words: string): string =>
    toText(title, [{ kind: "paragraph", text: words }], screen);
  const proofs = walks.map((walk) => proofOf(example, walk.unit, walk.steps));
  const named = example.set.map((pattern) => glyphsOf(symbolsOf(pattern, unit), unit));
  const key = [
    `Searching ${counted(symbolsOf(example.text, unit).length, unit)} for ${named.join(", ")}.`,
    "Each row puts the pattern at the first start that is still possible and that the next read touches.",
    CAUTION,
    `Beneath it, ${MARK_SIGNS.agrees} agrees, ${MARK_SIGNS.differs} differs, and ${OTHER_READ} is a read outside the pattern.`,
    `Beside it, a start is ${START_SIGNS.open} possible, ${START_SIGNS.out} ruled out or ${START_SIGNS.match} a match.`,
    "At the left are the bytes read so far. Bytes beyond ASCII are in hex.",
  ];
  const parts = walks.map((walk, i) =>
    [
      paragraph(walk.name, introductionOf(walk, proofs[i])),
      ...pictureOf(proofs[i], screen),
      "",
      paragraph(undefined, conclusionOf(walk, proofs[i])),
    ].join("\n"),
  );
  const totals = walks.map((walk, i) => `${walk.name}: ${tallyOf(walk, proofs[i], Infinity)}`);
  return [
    paragraph(undefined, key.join(" ")),
    ...parts,
    toText(undefined, [{ kind: "list", items: totals }], screen),
  ].join("\n");
}
