/** Shrinks a failing case until no smaller one nearby fails. */
import type { Case } from "./cases.js";

/** `fails` may be slow or may give up: the smallest failing case so far is returned. */
export async function shrink(
  start: Case,
  fails: (example: Case) => Promise<boolean>,
  giveUp: () => boolean = () => false,
): Promise<Case> {
  let best = start;
  for (let improved = true; improved; ) {
    improved = false;
    for (const candidate of smaller(best)) {
      if (giveUp()) return best;
      if (await fails(candidate)) {
        best = candidate;
        improved = true;
        break;
      }
    }
  }
  return best;
}

/** Every candidate has fewer symbols, or plainer ones, so shrinking ends. The boldest cuts come first. */
function* smaller(example: Case): Generator<Case> {
  const { text, patterns } = example;
  for (const [from, to] of spans(patterns.length)) {
    if (to - from < patterns.length) yield { ...example, patterns: patterns.toSpliced(from, to - from) };
  }
  for (const [from, to] of spans(text.length)) yield { ...example, text: without(text, from, to) };
  for (const [index, pattern] of patterns.entries()) {
    for (const [from, to] of spans(pattern.length)) {
      if (to - from === pattern.length) continue;
      const cut = patterns.with(index, without(pattern, from, to));
      yield { ...example, patterns: cut };
      // A fault often needs the pattern to occur, or nearly, so it is cut where it lies in the text too.
      for (let at = 0; at <= Math.min(text.length - to, MOST_ALIGNMENTS); at++) {
        yield { ...example, patterns: cut, text: without(text, at + from, at + to) };
      }
    }
  }
  yield* plainer(example);
}

const MOST_ALIGNMENTS = 8;
const PLAIN = [0x61, 0x62, 0x63];

/** Renames a byte to a, b or c throughout. */
function* plainer(example: Case): Generator<Case> {
  const used = new Set([example.text, ...example.patterns].flatMap((symbols) => [...symbols]));
  if (Math.max(...used) <= 1) return; // Bits must stay bits.
  for (const symbol of used) {
    for (const plain of PLAIN.filter((letter) => !PLAIN.includes(symbol) || letter < symbol)) {
      const rename = (symbols: Uint8Array): Uint8Array =>
        symbols.map((each) => (each === symbol ? plain : each));
      yield { ...example, text: rename(example.text), patterns: example.patterns.map(rename) };
    }
  }
}

/** The whole, then halves, quarters and so on, down to single places. */
function* spans(length: number): Generator<[number, number]> {
  for (let size = length; size > 0; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let to = length; to > 0; to -= size) yield [Math.max(0, to - size), to];
  }
}

function without(symbols: Uint8Array, from: number, to: number): Uint8Array {
  const rest = new Uint8Array(symbols.length - (to - from));
  rest.set(symbols.subarray(0, from));
  rest.set(symbols.subarray(to), from);
  return rest;
}
