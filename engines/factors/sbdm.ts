/**
 * SBDM, Succinct Backward DAWG Matching. Backward search in an FM-index of the patterns reads a window from
 * right to left for as long as it is a factor of some pattern, and the window shifts to the longest prefix of
 * a pattern that was seen.
 *
 * About n·log(rℓ)/ℓ reads on average, for a shortest pattern of ℓ bytes, and O(nm) at worst. The index is
 * exact, so it reads less than an oracle and holds up better in large sets, but each byte costs two rank
 * queries. It takes rℓ(σ/4 + 4) bytes for σ letters.
 *
 * Source: Fredriksson, "Succinct Backward-DAWG-Matching"; a reconstruction, with a bit vector for each letter.
 */

import type { Matcher, OnMatch, ParameterValues, SetEngine } from "../core/types.js";
import type { MappedCoder } from "../shared/coders.js";
import { joinPrefixes } from "../shared/lengths.js";
import { inSlices } from "../shared/slices.js";
import * as verifier from "../shared/verify.js";
import { FmIndex } from "./fm-index.js";
import { chooseOpening, eachOpening, openingParameters } from "./opening.js";

const { matchesAt, packPatterns } = verifier;

export const sbdm: SetEngine = {
  id: "sbdm",
  unit: "byte",
  takes: "set",
  source: 'Fredriksson, "Succinct Backward-DAWG-Matching"',
  parameters: openingParameters,
  compile: (patterns: readonly Uint8Array[], given: ParameterValues): Matcher => new Sbdm(patterns, given),
};

class Sbdm implements Matcher {
  readonly tableBytes: number;
  readonly parameters: ParameterValues;
  private readonly patterns: verifier.PackedPatterns;
  private readonly index: FmIndex;
  private readonly coder: MappedCoder;
  /**
   * By q-gram, two words: its interval's first row; and 16 times the interval's size, plus the length of the
   * longest pattern prefix, short of a whole window, with which the q-gram ends.
   */
  private readonly opening: Int32Array;

  constructor(patterns: readonly Uint8Array[], given: ParameterValues) {
    this.patterns = packPatterns(patterns);
    const length = this.patterns.shortest;
    const plan = chooseOpening(patterns, length, given);
    const index = new FmIndex(joinPrefixes(patterns, length), length);
    this.index = index;
    this.coder = plan.coder;
    this.opening = new Int32Array(2 * plan.coder.size);
    eachOpening(
      plan,
      { a: 0, b: index.rows, prefix: 0 },
      (before, byte, read) => {
        const a = index.extend(byte, before.a);
        const b = index.extend(byte, before.b);
        const isPrefix = read < length && index.separatorsBefore[b] > index.separatorsBefore[a];
        return { a, b, prefix: isPrefix ? read : before.prefix };
      },
      ({ a, b }) => a < b,
      ({ a, b, prefix }, from, to) => {
        for (let code = from; code < to; code++) {
          this.opening[2 * code] = a;
          this.opening[2 * code + 1] = ((b - a) << 4) | prefix;
        }
      },
    );
    this.tableBytes = index.tableBytes + this.coder.tableBytes + this.opening.byteLength;
    this.parameters = { q: plan.coder.q };
  }

  scan(text: DataView, onMatch: OnMatch): void {
    inSlices(text.byteLength - this.patterns.shortest + 1, (from, to) =>
      this.search(text, from, to, onMatch),
    );
  }

  private search(text: DataView, from: number, to: number, onMatch: OnMatch): number {
    const { index, coder, opening } = this;
    const { separatorsBefore } = index;
    const length = this.patterns.shortest;
    const rest = length - coder.q;
    let start = from | 0;
    while (start < to) {
      const at = coder.code(text, (start + rest) | 0) << 1;
      const entry = opening[at + 1];
      let shift = length - (entry & 15);
      let a = opening[at];
      let b = (a + (entry >>> 4)) | 0;
      for (let j = rest - 1; j >= 0 && a < b; j--) {
        const byte = text.getUint8((start + j) | 0);
        a = index.extend(byte, a);
        b = index.extend(byte, b);
        if (separatorsBefore[b] > separatorsBefore[a] && j > 0) shift = j;
      }
      if (a < b) this.report(text, start, a, b, onMatch);
      start = (start + shift) | 0;
    }
    return start;
  }

  /** The window is the prefix of each pattern in the interval, so only a longer pattern needs comparing. */
  private report(text: DataView, start: number, a: number, b: number, onMatch: OnMatch): void {
    const { patterns } = this;
    const { separatorsBefore, wordAfter } = this.index;
    for (let i = separatorsBefore[a]; i < separatorsBefore[b]; i++) {
      const k = wordAfter[i];
      if (patterns.lengths[k] === patterns.shortest || matchesAt(patterns, k, text, text.byteLength, start))
        onMatch(start, k);
    }
  }
}
