/**
 * The search of Multibom, Multibsom, DAWG-MATCH and MultiBDM. A reader takes each window backward, but never below
 * the bytes that an Aho-Corasick automaton has consumed. The automaton then reads forward from the first byte that
 * may begin a pattern, and reports the matches. So each byte is read at most once in each direction.
 */
import type { Matcher, OnMatch, ParameterValues } from "../core/types.js";
import { Automaton } from "../shared/automaton.js";
import { inSlices } from "../shared/slices.js";
import type { BackwardReader } from "./backward-reader.js";

/** The automaton's state, and the first byte that it has not consumed. */
interface Progress {
  state: number;
  consumed: number;
}

export class BackAndForth implements Matcher {
  readonly tableBytes: number;
  readonly parameters: ParameterValues;
  private readonly automaton: Automaton;

  /** The automaton reads on past a window for as long as it is within a prefix of `longPrefix` bytes or more. */
  constructor(
    patterns: readonly Uint8Array[],
    private readonly reader: BackwardReader,
    private readonly longPrefix: number = reader.length,
  ) {
    this.automaton = new Automaton(patterns);
    this.tableBytes = this.reader.tableBytes + this.automaton.tableBytes;
    this.parameters = this.reader.parameters;
  }

  scan(text: DataView, onMatch: OnMatch): void {
    const progress: Progress = { state: 0, consumed: 0 };
    inSlices(text.byteLength - this.reader.length + 1, (from, to) =>
      this.search(text, from, to, progress, onMatch),
    );
  }

  private search(text: DataView, from: number, to: number, progress: Progress, onMatch: OnMatch): number {
    const { automaton, longPrefix } = this;
    const { depth } = automaton;
    const { length } = this.reader;
    const n = text.byteLength | 0;
    let { state, consumed } = progress;
    let start = from | 0;
    while (start < to) {
      const end = (start + length) | 0;
      const resume = this.readBackward(text, consumed, end);
      if (resume > consumed) state = 0;
      if (resume < end) state = automaton.run(text, resume, end, state, onMatch);
      // Within a prefix of ℓ bytes or more, a window would have nothing new to read.
      for (consumed = end; depth[state] >= longPrefix && consumed < n; consumed++)
        state = automaton.run(text, consumed, consumed + 1, state, onMatch);
      start = consumed < n ? consumed - depth[state] : n;
    }
    progress.state = state;
    progress.consumed = consumed;
    return start;
  }

  /** Where the automaton has to resume: `floor` if the reader accepts all the way down to it. */
  private readBackward(text: DataView, floor: number, end: number): number {
    const { edges, marked, coder, opening } = this.reader;
    let at = end;
    let resume = end;
    let state = 0;
    if (end - coder.q >= floor) {
      at = (end - coder.q) | 0;
      const entry = opening[coder.code(text, at)];
      resume = (end - (entry & 15)) | 0;
      state = entry >>> 4;
      if (state === 0) return resume;
    }
    while (at > floor) {
      state = edges.next(state, text.getUint8(--at));
      if (state === 0) return resume;
      if (marked === undefined || marked[state] !== 0) resume = at;
    }
    return floor;
  }
}
