/** Shrinks a failing case until no smaller one nearby fails. */
import type { Unit } from "../core/types.js";
import { type Case, LETTERS, renamed, symbolsIn } from "./cases.js";

/** Makes a case with fewer symbols, or plainer ones, so shrinking ends. */
type Edit = () => Case;

const MOST_ALIGNMENTS = 8;
const MERGED_LETTERS = 3;

/** `fails` may be slow or may give up: the smallest failing case so far is returned. */
export async function shrink(
  start: Case,
  unit: Unit,
  fails: (example: Case) => Promise<boolean>,
  giveUp: () => boolean = () => false,
): Promise<Case> {
  // Letters come first too, so that a case is readable even if time runs out.
  const passes = unit === "bit" ? CUTS : [allToLetters, ...CUTS, plainerLetters];
  let best = start;
  for (let before: Case | undefined; best !== before; ) {
    before = best;
    for (const pass of passes) {
      // After a success the pass goes on from the same place, as the bolder edits have just failed.
      for (let edits = pass(best), next = 0; next < edits.length; ) {
        if (giveUp()) return best;
        const candidate = edits[next]();
        if (await fails(candidate)) {
          best = candidate;
          edits = pass(best);
        } else next++;
      }
    }
  }
  return best;
}

function fewerPatterns(example: Case): Edit[] {
  const { patterns } = example;
  return spans(patterns.length)
    .slice(1)
    .map(([from, to]) => () => ({ ...example, patterns: patterns.toSpliced(from, to - from) }));
}

function shorterText(example: Case): Edit[] {
  const { text } = example;
  return spans(text.length).map(([from, to]) => () => ({ ...example, text: without(text, from, to) }));
}

function shorterPatterns(example: Case): Edit[] {
  const { text, patterns } = example;
  return patterns.flatMap((pattern, index) =>
    spans(pattern.length)
      .slice(1)
      .flatMap(([from, to]) => {
        const cut: Edit = () => ({ ...example, patterns: patterns.with(index, without(pattern, from, to)) });
        // A fault often needs the pattern to occur, or nearly, so it is cut where it lies in the text too.
        const alignments = Array.from(
          { length: Math.min(text.length - to, MOST_ALIGNMENTS) + 1 },
          (_, at): Edit =>
            () => ({ ...cut(), text: without(text, at + from, at + to) }),
        );
        return [...alignments, cut];
      }),
  );
}

const CUTS = [fewerPatterns, shorterText, shorterPatterns];

/** Renames the symbols to a, b, c and so on, where there are letters enough to keep them apart. */
function allToLetters(example: Case): Edit[] {
  const used = symbolsIn(example);
  if (used.length > LETTERS.length || used.every((symbol) => LETTERS.includes(symbol))) return [];
  return [() => renamed(example, (symbol) => LETTERS[used.indexOf(symbol)])];
}

/** Renames one symbol throughout: to a, b or c, or else to the first letter that is free. */
function plainerLetters(example: Case): Edit[] {
  const used = symbolsIn(example);
  const free = LETTERS.find((letter) => !used.includes(letter));
  return used.flatMap((symbol) =>
    (LETTERS.includes(symbol) ? LETTERS.slice(0, LETTERS.indexOf(symbol)) : LETTERS)
      .filter((letter, rank) => rank < MERGED_LETTERS || letter === free)
      .map((letter) => () => renamed(example, (each) => (each === symbol ? letter : each))),
  );
}

/** The whole, then halves, quarters and so on, down to single places. */
function spans(length: number): [number, number][] {
  const all: [number, number][] = [];
  for (let size = length; size > 0; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let to = length; to > 0; to -= size) all.push([Math.max(0, to - size), to]);
  }
  return all;
}

function without(symbols: Uint8Array, from: number, to: number): Uint8Array {
  const rest = new Uint8Array(symbols.length - (to - from));
  rest.set(symbols.subarray(0, from));
  rest.set(symbols.subarray(to), from);
  return rest;
}
