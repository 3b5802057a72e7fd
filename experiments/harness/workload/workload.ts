/** The input of one point: its text and its pattern sets, the same for a seed whatever else runs. */

import type { Coder } from "../../../corpora/coded/code.js";
import { CodedText } from "../../../corpora/coded/coded-text.js";
import { splitSource } from "../../../corpora/coded/coders.js";
import { reverseComplement } from "../../../corpora/patterns/dna.js";
import { fold, isFolding } from "../../../corpora/patterns/folding.js";
import { generatePatterns } from "../../../corpora/patterns/generate.js";
import { drawFromList } from "../../../corpora/patterns/lists.js";
import { below, seededRandom } from "../../../corpora/random.js";
import { bitAt, bitsOf } from "../../../engines/core/bit-string.js";
import type { BitString } from "../../../engines/core/types.js";
import type { Point } from "../../record/run.js";
import type { Plan } from "./plan.js";
import type { LoadedText } from "./texts.js";

export interface Workload {
  readonly text: BitString;
  readonly sets: readonly (readonly BitString[])[];
  /** Where engines search the text in a code. */
  readonly coded?: CodedText;
}

/** A shorter text than the corpus has a code of its own. */
export function workloadOf(corpus: LoadedText, n: number, sets: Workload["sets"]): Workload {
  const text = prefixOf(corpus, n);
  const { coded } = corpus;
  return {
    text,
    sets,
    coded: coded && n < corpus.bytes.length ? new CodedText(coded.coder, text.bytes) : coded,
  };
}

function prefixOf(text: BitString, n: number): BitString {
  return { bytes: text.bytes.subarray(0, n), bitLength: Math.min(text.bitLength, 8 * n) };
}

/**
 * Neither n nor r enters the seed. Every text length has the same patterns, cut from the shortest
 * text, and a larger set extends a smaller one, so a sweep changes one thing at a time.
 */
export function patternSets(
  { experiment, inputs }: Plan,
  point: Point,
  corpus: BitString,
  seed: number,
  count: number,
): Workload["sets"] {
  const { unit, patterns } = experiment.spec;
  const { source, maxLength, list = "words" } = patterns;
  if (source === "file") return [inputs.get(point.corpus)?.patterns ?? []];
  const shortest = experiment.points.reduce(
    (least, other) => (other.corpus === point.corpus ? Math.min(least, other.n) : least),
    point.n,
  );
  const text = source === "absent" || patterns.cutFromWhole ? corpus : prefixOf(corpus, shortest);
  const isWhole = wholeWordsOf(inputs, point.corpus);
  const prepared = (pattern: BitString): BitString[] => {
    if (isFolding(patterns)) fold(pattern.bytes, patterns);
    return patterns.dna ? [pattern, bitsOf(reverseComplement(pattern.bytes))] : [pattern];
  };
  const draw = (set: number, length: number, longest: number | undefined, r: number): BitString[] => {
    const random = seededRandom(seed, "patterns", length, set);
    return source === "list"
      ? drawFromList(list, length, longest ?? Infinity, r, random).map(bitsOf)
      : generatePatterns(text, { source, unit, length, maxLength: longest, count: r, random, isWhole });
  };
  return Array.from({ length: count }, (_, set) => {
    const { m, r } = point;
    const drawn =
      patterns.fixedRest && maxLength
        ? [...draw(set, m, m, 1), ...draw(set, maxLength, maxLength, r).slice(1)]
        : draw(set, m, maxLength, r);
    return drawn.flatMap(prepared);
  });
}

/** A text that is also searched in a code of words gets the same patterns, so that the two can be compared. */
function wholeWordsOf(inputs: Plan["inputs"], corpus: string): Coder["isWhole"] {
  const { original } = splitSource(inputs.get(corpus)?.request.source ?? corpus);
  return [...inputs.values()]
    .map(({ request }) => splitSource(request.source))
    .find((source) => source.original === original && source.coder?.isWhole)?.coder?.isWhole;
}

/** Writes the spec's planted occurrences into the text, and returns the function that takes them out. */
export function plant(
  { experiment }: Plan,
  point: Point,
  { text, sets }: Workload,
  seed: number,
): () => void {
  const { unit, patterns } = experiment.spec;
  const random = seededRandom(seed, "plant", point.n, point.m, point.r);
  const step = unit === "bit" ? 1 : 8;
  const saved: { at: number; bytes: Uint8Array }[] = [];
  for (const set of sets) {
    for (let i = 0; i < patterns.plant; i++) {
      const pattern = set[below(random, set.length)];
      if (pattern.bitLength > text.bitLength) continue;
      const start = step * below(random, Math.floor((text.bitLength - pattern.bitLength) / step) + 1);
      const at = Math.floor(start / 8);
      saved.push({ at, bytes: text.bytes.slice(at, at + pattern.bytes.length + 1) });
      for (let j = 0; j < pattern.bitLength; j++) {
        const differs = bitAt(text.bytes, start + j) ^ bitAt(pattern.bytes, j);
        text.bytes[Math.floor((start + j) / 8)] ^= differs << (7 - ((start + j) & 7));
      }
    }
  }
  return (): void => {
    for (const { at, bytes } of saved.reverse()) text.bytes.set(bytes, at);
  };
}
