/** Draws one engine's walk. Every string goes in as a text node, never as HTML. */
import { parseBits } from "../../../../engines/core/bit-string.js";
import { glyphOf, isPrintable, needsHex } from "../example.js";
import { type Candidate, isStruck, marksOf, type Proof, stateOf, stillOpen } from "../proof.js";
import { MARK_SIGNS, START_SIGNS } from "../signs.js";
import type { Walk } from "../walk.js";
import { conclusionOf, introductionOf, tallyOf, wordsOf } from "../words.js";

export interface Panel {
  readonly element: HTMLElement;
  readonly steps: number;
  show(step: number): void;
}

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

function row(name: string, cells: readonly HTMLElement[], label: string = name): HTMLElement {
  return element("div", `row ${name}`, element("span", "label", label), ...cells);
}

function rulerRow({ text, unit }: Proof): HTMLElement {
  const tick = unit === "bit" ? 8 : 5;
  const cells = Array.from(text, (_, at) =>
    at % tick === 0 ? element("span", "tick", String(at)) : element("span", ""),
  );
  return row("ruler", cells, unit);
}

/** Where the bits spell a readable text, its letters stand over them. */
function bytesRows({ text, unit }: Proof): HTMLElement[] {
  if (unit === "byte") return [];
  const { bytes } = parseBits(text.join(""));
  if (!bytes.every(isPrintable)) return [];
  return [
    row(
      "bytes",
      Array.from(bytes, (byte) => element("span", "byte", glyphOf(byte, "byte"))),
    ),
  ];
}

function startsRow({ starts }: Proof, step: number): HTMLElement {
  const cells = starts.map((candidates) => {
    const state = stateOf(candidates, step);
    return element("span", isStruck(candidates, step) ? "struck" : state, START_SIGNS[state]);
  });
  return row("starts", cells);
}

function textRow({ text, unit, moves }: Proof, step: number): HTMLElement {
  const states = Array<string>(text.length).fill("unread");
  for (const move of moves.slice(0, step)) {
    if (move.kind === "report") continue;
    for (let at = move.from; at < move.to; at++)
      states[at] = move.step === step ? "now" : states[at] === "unread" ? "once" : "again";
  }
  return row(
    "text",
    states.map((state, at) => element("span", state, glyphOf(text[at], unit))),
  );
}

/** Without a candidate the row stays empty, so that the picture keeps its height. */
function patternRow(name: string, proof: Proof, candidate: Candidate | undefined, step: number): HTMLElement {
  if (candidate === undefined) return row(name, [], "");
  const cells = marksOf(proof, candidate, step).map((mark, j) => {
    const cell = element("span", mark, glyphOf(proof.patterns[candidate.pattern][j], proof.unit));
    cell.dataset.sign = MARK_SIGNS[mark];
    return cell;
  });
  // The label has the first column.
  cells[0].style.gridColumnStart = String(candidate.start + 2);
  return row(name, cells);
}

function rowsOf(proof: Proof, step: number): HTMLElement[] {
  const open = stillOpen(proof, step);
  const drawn = step === 0 ? (proof.starts[0] ?? []) : (proof.moves[step - 1]?.alignment ?? []);
  return [
    rulerRow(proof),
    ...bytesRows(proof),
    startsRow(proof, step),
    textRow(proof, step),
    ...proof.patterns.map((_, i) =>
      patternRow(
        "pattern",
        proof,
        drawn.find(({ pattern }) => pattern === i),
        step,
      ),
    ),
    patternRow("next", proof, drawn.includes(open[0]) ? undefined : open[0], step),
  ];
}

/** Scrolls a long text as little as shows the pattern, and above all the read. */
function follow(picture: HTMLElement): void {
  const labelWidth = picture.querySelector<HTMLElement>(".label")?.offsetWidth ?? 0;
  for (const selector of [".pattern [data-sign]", ".now"]) {
    const cells = Array.from(picture.querySelectorAll<HTMLElement>(selector));
    if (cells.length === 0) continue;
    const [first, last] = [cells[0], cells[cells.length - 1]];
    const least = last.offsetLeft + last.offsetWidth - picture.clientWidth;
    picture.scrollLeft = Math.min(Math.max(picture.scrollLeft, least), first.offsetLeft - labelWidth);
  }
}

const frame = (name: string, notice: string, ...rest: HTMLElement[]): HTMLElement =>
  element("section", "walk", element("h2", "", name), element("p", "notice", notice), ...rest);

export function refusalPanel(name: string, reason: string): Panel {
  return { element: frame(name, reason), steps: 0, show(): void {} };
}

export function walkPanel(walk: Walk, proof: Proof, notice: string = ""): Panel {
  const { text, patterns, unit, moves } = proof;
  const [picture, words, tally] = [
    element("div", "picture"),
    element("p", "words"),
    element("p", "note status"),
  ];
  Object.assign(picture, {
    role: "img",
    ariaLabel: "The pattern under the text, as the next sentence describes",
  });
  words.ariaLive = "polite";
  const section = frame(
    walk.name,
    notice,
    element("p", "note idea", introductionOf(walk, proof)),
    picture,
    words,
    tally,
  );
  section.classList.toggle("hex", needsHex(unit, text, ...patterns));
  section.classList.toggle("bits", unit === "bit");
  section.style.setProperty("--symbols", String(text.length));
  return {
    element: section,
    // One more step says what all the reads prove.
    steps: moves.length + 1,
    show(step: number): void {
      picture.replaceChildren(...rowsOf(proof, step));
      if (step > moves.length) words.textContent = `Done. ${conclusionOf(walk, proof)}`;
      else words.textContent = step === 0 ? "Nothing has been read yet." : wordsOf(proof, [moves[step - 1]]);
      tally.textContent = tallyOf(walk, proof, step);
      follow(picture);
    },
  };
}
