/**
 * The search that AC-BM, Commentz-Walter and Set Horspool share: walk a trie from one end of the window,
 * report each pattern passed, then shift the window against the direction of the walk.
 */

import type { Matcher, OnMatch } from "../core/types.js";
import { shortestOf } from "../shared/lengths.js";
import { inSlices } from "../shared/slices.js";
import type { Transitions } from "../shared/transitions.js";
import { buildTrie, type Endings, reversed } from "../shared/trie.js";
import { badByteShifts, goodPrefixShifts } from "./set-shifts.js";

export interface WalkRules {
  /** The way that the window moves. */
  readonly moves: "left" | "right";
  /** `boyer-moore` takes the larger of the two shifts at the mismatch; `horspool` looks at the first byte read. */
  readonly shift: "boyer-moore" | "horspool";
}

export class TrieWalk implements Matcher {
  readonly tableBytes: number;
  /** 1 when the walk reads left to right, -1 when it reads right to left. */
  private readonly step: number;
  private readonly shortest: number;
  private readonly edges: Transitions;
  private readonly endings: Endings;
  private readonly badByte: Int32Array;
  private readonly goodPrefix: Int32Array | undefined;
  /** By byte: the shift when no pattern starts the walk with it, else the complement of the state reached. */
  private readonly opening: Int32Array;
  /** The byte at which `skip` last stopped. */
  private firstByte = 0;

  constructor(patterns: readonly Uint8Array[], { moves, shift }: WalkRules) {
    const words = moves === "left" ? patterns : patterns.map(reversed);
    const trie = buildTrie(words);
    this.step = moves === "left" ? 1 : -1;
    this.shortest = shortestOf(words);
    this.edges = trie.edges;
    this.endings = trie.endings;
    this.badByte = badByteShifts(words, this.shortest);
    this.goodPrefix = shift === "boyer-moore" ? goodPrefixShifts(trie, this.shortest) : undefined;
    this.opening = this.badByte.map((bad, byte) => {
      const state = trie.edges.next(0, byte);
      return state === 0 ? bad : ~state;
    });
    this.tableBytes =
      trie.edges.tableBytes +
      trie.endings.tableBytes +
      2 * this.badByte.byteLength +
      (this.goodPrefix?.byteLength ?? 0);
  }

  scan(text: DataView, onMatch: OnMatch): void {
    inSlices(text.byteLength - this.shortest + 1, (from, to) => this.scanSlice(text, from, to, onMatch));
  }

  /** Moves the window until a pattern starts the walk with its byte. Four windows a turn, as SBI takes four samples. */
  private skip(text: DataView, origin: number, from: number, to: number): number {
    const { opening } = this;
    const step = this.step | 0;
    let moved = from | 0;
    let byte = 0;
    while (moved < to) {
      byte = text.getUint8((origin - Math.imul(step, moved)) | 0);
      if (opening[byte] < 0) break;
      moved = (moved + opening[byte]) | 0;
      if (moved >= to) break;
      byte = text.getUint8((origin - Math.imul(step, moved)) | 0);
      if (opening[byte] < 0) break;
      moved = (moved + opening[byte]) | 0;
      if (moved >= to) break;
      byte = text.getUint8((origin - Math.imul(step, moved)) | 0);
      if (opening[byte] < 0) break;
      moved = (moved + opening[byte]) | 0;
      if (moved >= to) break;
      byte = text.getUint8((origin - Math.imul(step, moved)) | 0);
      if (opening[byte] < 0) break;
      moved = (moved + opening[byte]) | 0;
    }
    this.firstByte = byte;
    return moved;
  }

  /** `moved` is how far the window has come, so a walk can read `moved + shortest` bytes. */
  private scanSlice(text: DataView, from: number, to: number, onMatch: OnMatch): number {
    const { step, shortest, edges, endings, badByte, goodPrefix, opening } = this;
    const origin = step > 0 ? text.byteLength - shortest : shortest - 1;
    let moved = from | 0;
    while (moved < to) {
      moved = this.skip(text, origin, moved, to);
      if (moved >= to) break;
      const anchor = step > 0 ? origin - moved : origin + moved;
      const { firstByte } = this;
      let state = ~opening[firstByte];
      let badShift = 0;
      for (let depth = 1, at = anchor; ; depth++) {
        if (depth >= shortest) {
          endings.report(state, step > 0 ? anchor : at, onMatch);
          if (depth === moved + shortest) break;
        }
        at += step;
        const byte = text.getUint8(at);
        const next = edges.next(state, byte);
        if (next === 0) {
          badShift = badByte[byte] - depth;
          break;
        }
        state = next;
      }
      moved += goodPrefix === undefined ? badByte[firstByte] : Math.max(badShift, goodPrefix[state]);
    }
    return moved;
  }
}
