/**
 * BSDM, Backward SNR DAWG Matching: take the pattern's longest stretch in which no q-gram repeats. Its suffix
 * automaton is only a table of each gram's position, and the window is read from the right through that.
 *
 * 4,096 entries. At best q reads for each shift of the stretch's length, and O(nm) at worst. It wins on patterns
 * of middling length, and gains little from long ones, since repeats end the stretch.
 *
 * Source: Faro and Lecroq, "A Fast Suffix Automata Based Algorithm for Exact Online String Matching"; a
 * reconstruction.
 */
import type { Matcher, OnMatch, ParameterValues, SingleEngine } from "../core/types.js";
import { viewOf } from "../core/view.js";
import { inSlices } from "../shared/slices.js";
import { matchesAt, type PackedPatterns, packPatterns } from "../shared/verify.js";
import { GramTable, gramLength, qParameter } from "./gram-table.js";

const BITS = 12;

/** In grams, from the pattern's gram `first`. */
interface Stretch {
  readonly first: number;
  readonly length: number;
}

export const bsdm: SingleEngine = {
  id: "bsdm",
  unit: "byte",
  takes: "one",
  source: 'Faro and Lecroq, "A Fast Suffix Automata Based Algorithm for Exact Online String Matching"',
  parameters: qParameter,
  compile(pattern: Uint8Array, given: ParameterValues): Matcher {
    const q = gramLength(pattern, given);
    const places = new GramTable(q, BITS);
    const view = viewOf(pattern);
    const letters = Array.from({ length: pattern.length - q + 1 }, (_, j) => places.hash(view, j));
    const stretch = longestWithoutRepeat(letters);
    for (let j = 0; j < stretch.length; j++) places.entries[letters[stretch.first + j]] = j + 1;
    const packed = packPatterns([pattern]);
    return {
      tableBytes: places.entries.byteLength,
      parameters: { q },
      facts: { stretch: stretch.length },
      scan: (text: DataView, onMatch: OnMatch): void =>
        inSlices(text.byteLength - pattern.length + 1, (from, to) =>
          search(text, packed, places, stretch, from, to, onMatch),
        ),
    };
  },
};

function longestWithoutRepeat(letters: readonly number[]): Stretch {
  const latest = new Map<number, number>();
  let best = { first: 0, length: 0 };
  for (let j = 0, first = 0; j < letters.length; j++) {
    first = Math.max(first, (latest.get(letters[j]) ?? -1) + 1);
    latest.set(letters[j], j);
    if (j + 1 - first > best.length) best = { first, length: j + 1 - first };
  }
  return best;
}

function search(
  text: DataView,
  packed: PackedPatterns,
  places: GramTable,
  { first, length }: Stretch,
  from: number,
  to: number,
  onMatch: OnMatch,
): number {
  const { entries } = places;
  const lastGram = first + length - 1;
  for (let start = from; ; ) {
    const at = places.seek(text, start + lastGram, to - 1 + lastGram, length);
    start = at - lastGram;
    if (start >= to) return start;
    // The gram can end only one prefix of the stretch.
    const prefix = entries[places.hit];
    let read = 1;
    while (read < prefix && entries[places.hash(text, at - read)] === prefix - read) read++;
    if (read === length && matchesAt(packed, 0, text, text.byteLength, start)) onMatch(start, 0);
    start += read === prefix && read < length ? length - read : length;
  }
}
