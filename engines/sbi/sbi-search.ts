/** SBI with patterns added and removed during the search, which section 6 of its paper mentions in passing. */
import { InputError } from "../core/errors.js";
import { MAX_TEXT_BYTES } from "../core/text-memory.js";
import type { Match, OnMatch } from "../core/types.js";
import { viewOf } from "../core/view.js";
import { agrees } from "../shared/bytewise.js";
import { checkBytes, ownPattern } from "../shared/dynamic-input.js";
import { NEXT, OFFSET, OWNER, SampleLists, seek } from "../shared/sample-lists.js";
import { indexPattern } from "./sbi.js";
import { chooseShape, type IndexShape } from "./sbi-index.js";

/** Removed patterns stay in V until they outnumber the others by this many. */
const SPARE_REMOVALS = 64;

interface Index {
  readonly shape: IndexShape;
  readonly V: SampleLists;
  /** The shortest length that the shape was chosen for, and how many patterns still have it. */
  readonly m: number;
  ofLengthM: number;
  removed: number;
}

/**
 * One pass over a text, during which the set of patterns may change: between calls of `scan`, or from inside
 * `onMatch`. Matches come in order of start, then of pattern.
 *
 * A change costs O(m), amortised. One that alters the shortest length, or calls for a wider index, has V
 * rebuilt before the next sample.
 */
export class SbiSearch {
  readonly #text: DataView;
  readonly #patterns = new Map<number, Uint8Array>();
  /** Undefined while V has to be built anew. */
  #index: Index | undefined;
  #added = 0;
  #position = 0;
  #scanning = false;

  /** The text is not copied. The patterns take the indices 0, 1, …. */
  constructor(text: Uint8Array, patterns: readonly Uint8Array[] = []) {
    checkBytes("The text", text);
    if (text.length > MAX_TEXT_BYTES) {
      throw new InputError(
        `The text has ${text.length} bytes, and the limit is ${MAX_TEXT_BYTES}. Search it in parts.`,
      );
    }
    this.#text = viewOf(text);
    for (const pattern of patterns) this.add(pattern);
  }

  /** The first start that has not been searched. Inside `onMatch`, one past the start being reported. */
  get position(): number {
    return this.#position;
  }

  /** Adds a pattern, which is found at every start from `position` on. Returns its index, which is never reused. */
  add(pattern: Uint8Array): number {
    const own = ownPattern(pattern, "sbi", 1);
    const k = this.#added++;
    this.#patterns.set(k, own);
    const index = this.#index;
    if (index === undefined) return k;
    if (own.length < index.m || chooseShape("byte", index.m, this.#patterns.size).i > index.shape.i) {
      this.#index = undefined;
    } else {
      indexPattern(index.V, index.shape, k, own);
      if (own.length === index.m) index.ofLengthM++;
    }
    return k;
  }

  /** Removes the pattern with that index, which is never reported again. Returns false if there is none. */
  remove(k: number): boolean {
    const pattern = this.#patterns.get(k);
    if (pattern === undefined) return false;
    this.#patterns.delete(k);
    const index = this.#index;
    if (index === undefined) return true;
    if (pattern.length === index.m) index.ofLengthM--;
    if (index.ofLengthM === 0 || ++index.removed > this.#patterns.size + SPARE_REMOVALS)
      this.#index = undefined;
    return true;
  }

  /** Reports the matches that start from `position` up to but not at `until`, by default the end of the text. */
  scan(onMatch: OnMatch, until: number = this.#text.byteLength): void {
    if (!Number.isInteger(until) || until < 0) {
      throw new InputError(`A scan runs until a position, which is a whole number from 0 up, not ${until}.`);
    }
    if (this.#scanning) throw new InputError("An SbiSearch cannot be scanned from inside its own onMatch.");
    this.#scanning = true;
    try {
      const end = Math.min(until, this.#text.byteLength);
      while (this.#position < end) this.#step(end, onMatch);
    } finally {
      this.#scanning = false;
    }
  }

  /** Moves `position` through the next sample that has a list. Sample t covers the J starts up to t. */
  #step(end: number, onMatch: OnMatch): void {
    if (this.#patterns.size === 0) {
      this.#position = end;
      return;
    }
    this.#index ??= this.#buildIndex();
    const { V, shape } = this.#index;
    const lastSample = Math.min(end + shape.J - 2, this.#text.byteLength - shape.I);
    const t = seek(V, this.#text, this.#position + shape.J - 1, lastSample, shape.J);
    if (t > lastSample) {
      this.#position = end;
      return;
    }
    const added = this.#added;
    for (const { start, pattern } of this.#matchesAt(V, t)) {
      // A new pattern may start before this match does, so the search takes up again from `position`.
      if (this.#added !== added && start >= this.#position) break;
      if (start >= end || !this.#patterns.has(pattern)) continue;
      this.#position = start + 1;
      onMatch(start, pattern);
    }
    if (this.#added === added) this.#position = Math.min(t + 1, end);
  }

  #matchesAt({ nodes, hit }: SampleLists, t: number): Match[] {
    const matches: Match[] = [];
    for (let node = hit; node !== 0; node = nodes[node + NEXT]) {
      const pattern = this.#patterns.get(nodes[node + OWNER]);
      const start = t - nodes[node + OFFSET];
      if (pattern === undefined || start + pattern.length > this.#text.byteLength) continue;
      if (agrees(this.#text, start, pattern, 0, pattern.length))
        matches.push({ start, pattern: nodes[node + OWNER] });
    }
    return matches.length > 1 ? matches.sort((a, b) => a.start - b.start || a.pattern - b.pattern) : matches;
  }

  #buildIndex(): Index {
    const lengths = Array.from(this.#patterns.values(), ({ length }) => length);
    const m = lengths.reduce((least, length) => Math.min(least, length));
    const shape = chooseShape("byte", m, lengths.length);
    const V = new SampleLists(shape.i, lengths.length * shape.J);
    for (const [k, pattern] of this.#patterns) indexPattern(V, shape, k, pattern);
    return { shape, V, m, ofLengthM: lengths.filter((length) => length === m).length, removed: 0 };
  }
}
