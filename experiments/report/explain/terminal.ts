/** An explanation as aligned rows: the text, and under it the bytes that each engine reads, from the top down. */
import { counted } from "../../record/numbers.js";
import { type Screen, toText } from "../formats/text.js";
import { type Explanation, glyphOf, isPrintable, type Move, type Walk } from "./explanation.js";

/** Reads that follow on in one direction, or one match. */
interface Line {
  from: number;
  to: number;
  direction: "" | "→" | "←";
  readonly match?: string;
  /** The bytes read up to its end. */
  total: number;
}

const MARGIN = 7;
const NOTE_WIDTH = 30;

function linesOf(moves: readonly Move[]): Line[] {
  const lines: Line[] = [];
  let total = 0;
  for (const { at, length, match } of moves) {
    total += match ? 0 : length;
    const last = lines.at(-1);
    const direction = last?.to === at ? "→" : last?.from === at + length ? "←" : "";
    if (last && !match && !last.match && direction && [direction, ""].includes(last.direction))
      Object.assign(last, {
        from: Math.min(last.from, at),
        to: Math.max(last.to, at + length),
        direction,
        total,
      });
    else lines.push({ from: at, to: at + length, direction: "", match, total });
  }
  return lines;
}

/** A text too long for the screen is shown a band at a time. */
function rowsOf(text: Uint8Array, { moves }: Walk, screen: Screen): string[] {
  const cell = text.every(isPrintable) ? 1 : 3;
  const band = Math.max(10, Math.floor((screen.width - MARGIN - NOTE_WIDTH) / cell / 10) * 10);
  const lines = linesOf(moves);
  return Array.from({ length: Math.ceil(text.length / band) }, (_, number) => {
    const places = Array.from(text.keys()).slice(number * band, (number + 1) * band);
    const row = (label: string, show: (at: number) => string, note: string = ""): string =>
      `${label.padStart(MARGIN - 2)}  ${places.map((at) => show(at).padEnd(cell)).join("")}  ${note}`.trimEnd();
    const ruler = places.filter((at) => at % 10 === 0).map((at) => String(at).padEnd(10 * cell));
    const inBand = lines.filter(({ from, to }) => to > places[0] && from < places[0] + band);
    return [
      `${" ".repeat(MARGIN)}${ruler.join("")}`.trimEnd(),
      row("reads", (at) => glyphOf(text[at])),
      ...inBand.map(({ from, to, direction, match, total }) =>
        row(
          match ? "" : String(total),
          (at) => (at < from || at >= to ? "·" : match ? "^" : glyphOf(text[at])),
          match ?? direction,
        ),
      ),
      "",
    ];
  }).flat();
}

export function explanationText({ text, patterns, walks }: Explanation, screen: Screen): string {
  const paragraph = (title: string | undefined, words: string): string =>
    toText(title, [{ kind: "paragraph", text: words }], screen);
  const key = `Searching ${counted(text.length, "byte")} for ${patterns.join(", ")}. Each row shows the next bytes that the engine reads, an arrow their order, and at the left how many it has read so far. Bytes beyond ASCII are in hex.`;
  const parts = walks.map((walk) =>
    [paragraph(walk.name, walk.idea), ...rowsOf(text, walk, screen)].join("\n"),
  );
  const totals = walks.map(
    ({ name, bytesRead, matches }) =>
      `${name}: ${counted(bytesRead, "byte")} read, ${matches} ${matches === 1 ? "match" : "matches"}.`,
  );
  return [
    paragraph(undefined, key),
    ...parts,
    toText(undefined, [{ kind: "list", items: totals }], screen),
  ].join("\n");
}
