/**
 * Aho-Corasick: one automaton for the whole set reads each byte of the text once.
 *
 * Exactly n reads, and O(n + matches) time on any input. Its tables grow with the patterns' total length,
 * and it slows as they outgrow the caches. It wins on very short patterns and on repetitive text, and loses
 * to the filters wherever patterns are long enough to let them skip.
 *
 * Source: Aho and Corasick, "Efficient String Matching: An Aid to Bibliographic Search".
 */

import type { Matcher, OnMatch, SetEngine } from "../core/types.js";
import { Automaton } from "../shared/automaton.js";
import { inSlices } from "../shared/slices.js";

export const ahoCorasick: SetEngine = {
  id: "aho-corasick",
  unit: "byte",
  takes: "set",
  source: 'Aho and Corasick, "Efficient String Matching: An Aid to Bibliographic Search"',
  compile(patterns: readonly Uint8Array[]): Matcher {
    const automaton = new Automaton(patterns);
    return {
      tableBytes: automaton.tableBytes,
      scan(text: DataView, onMatch: OnMatch): void {
        let state = 0;
        inSlices(text.byteLength, (from, to) => {
          state = automaton.run(text, from, to, state, onMatch);
          return to;
        });
      },
    };
  },
};
