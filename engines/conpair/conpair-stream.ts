/**
 * ConPair's dynamic search (sections 3 and 7): the text arrives in pieces with no known end, and patterns
 * join on the way. The paper leaves two things open. When a shorter pattern joins, the next sample is drawn
 * back so that it cannot miss that pattern. A candidate that runs past the bytes received waits for the rest.
 */
import { InputError } from "../core/errors.js";
import type { Match, OnMatch } from "../core/types.js";
import { viewOf } from "../core/view.js";
import { checkBytes, ownPattern } from "../shared/dynamic-input.js";
import { NEXT, OFFSET, OWNER, seek } from "../shared/sample-lists.js";
import { firstSample } from "./conpair.js";
import { ConPairTables, MasterRecord } from "./conpair-tables.js";

/** A piece is searched this many bytes at a time, so that its size does not set the memory held. */
const SLICE_BYTES = 65536;

/**
 * Searches a text that is written to it piece by piece. Each occurrence is reported once, by the `write`
 * that brings its last byte, with its start counted from the beginning of the stream. Memory depends on the
 * patterns alone.
 */
export class ConPairStream {
  readonly #tables = new ConPairTables([]);
  readonly #record = new MasterRecord(this.#tables);
  /** By pattern, the position at which it joined. */
  readonly #joinedAt: number[] = [];
  /** Candidates whose last byte has not arrived. */
  #waiting: Match[] = [];
  /** Holds the stream from `#origin` up to `#received`. */
  #window = new Uint8Array(0);
  #view = viewOf(this.#window);
  #origin = 0;
  #received = 0;
  #nextSample = Number.POSITIVE_INFINITY;
  #position = 0;
  #writing = false;

  /** The patterns take the indices 0, 1, …. */
  constructor(patterns: readonly Uint8Array[] = []) {
    for (const pattern of patterns) this.add(pattern);
  }

  /** The number of bytes written. Inside `onMatch`, the position just past the match being reported. */
  get position(): number {
    return this.#position;
  }

  /** Adds a pattern of two bytes or more, which is found at every start from `position` on. Returns its index. */
  add(pattern: Uint8Array): number {
    const k = this.#tables.add(ownPattern(pattern, "conpair", 2));
    this.#record.makeRoom();
    this.#joinedAt[k] = this.#position;
    this.#nextSample = Math.min(this.#nextSample, this.#position + firstSample(pattern.length));
    return k;
  }

  /** Searches the next piece, which may be reused afterwards. If `onMatch` throws, the stream is over. */
  write(piece: Uint8Array, onMatch: OnMatch): void {
    checkBytes("A piece of text", piece);
    if (this.#writing) {
      throw new InputError(
        "A ConPairStream cannot be written to from inside onMatch, or after onMatch has thrown.",
      );
    }
    this.#writing = true;
    for (let at = 0; at < piece.length; at += SLICE_BYTES) {
      this.#append(piece.subarray(at, at + SLICE_BYTES));
      this.#settleWaiting(onMatch);
      this.#sample(onMatch);
    }
    this.#position = this.#received;
    this.#writing = false;
  }

  #append(slice: Uint8Array): void {
    const held = this.#received - this.#origin;
    if (held + slice.length > this.#window.length) {
      // An occurrence that is not yet whole began within the longest pattern's length.
      const { longest } = this.#tables;
      const kept = this.#window.subarray(Math.max(0, held - longest), held);
      if (this.#window.length < 2 * longest + SLICE_BYTES) {
        this.#window = new Uint8Array(2 * longest + SLICE_BYTES);
        this.#view = viewOf(this.#window);
      }
      this.#window.set(kept);
      this.#origin = this.#received - kept.length;
    }
    this.#window.set(slice, this.#received - this.#origin);
    this.#received += slice.length;
  }

  #settleWaiting(onMatch: OnMatch): void {
    const waiting = this.#waiting;
    this.#waiting = [];
    for (const candidate of waiting) {
      if (this.#isWhole(candidate.pattern, candidate.start))
        this.#check(candidate.pattern, candidate.start, onMatch);
      else this.#waiting.push(candidate);
    }
  }

  #sample(onMatch: OnMatch): void {
    const tables = this.#tables;
    const last = this.#received - this.#origin - 2;
    while (this.#nextSample <= this.#received - 2) {
      const step = (tables.shortest - 1) | 0;
      const t = seek(tables.mTable, this.#view, (this.#nextSample - this.#origin) | 0, last | 0, step);
      this.#nextSample = this.#origin + t;
      if (t > last) return;
      this.#nextSample += step;
      // A pattern that `onMatch` adds goes to the front of its lists, so this walk does not meet it.
      const nodes = tables.mTable.nodes;
      for (let node = tables.mTable.hit; node !== 0; node = nodes[node + NEXT]) {
        this.#consider(nodes[node + OWNER], this.#origin + t + 1 - nodes[node + OFFSET], onMatch);
      }
    }
  }

  #consider(k: number, lPos: number, onMatch: OnMatch): void {
    if (lPos < this.#joinedAt[k] || this.#record.has(k, lPos)) return;
    // Recorded whatever comes of it, so that later samples do not make it wait twice.
    this.#record.add(k, lPos);
    if (this.#isWhole(k, lPos)) this.#check(k, lPos, onMatch);
    else this.#waiting.push({ start: lPos, pattern: k });
  }

  #isWhole(k: number, lPos: number): boolean {
    return lPos + this.#tables.lengths[k] <= this.#received;
  }

  #check(k: number, lPos: number, onMatch: OnMatch): void {
    if (!this.#tables.holds(k, this.#view, (lPos - this.#origin) | 0)) return;
    this.#position = lPos + this.#tables.lengths[k];
    onMatch(lPos, k);
  }
}
