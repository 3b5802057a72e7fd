/** The builds and scans of an engine in V8, timed by tinybench. */
import { Bench, type BenchOptions, type Statistics } from "tinybench";
import { buildMatcher, type ConfiguredEngine } from "../../../../engines/core/build.js";
import type { BitString, Matcher, OnMatch } from "../../../../engines/core/types.js";
import { viewOf } from "../../../../engines/core/view.js";
import { emptyTally, type Tally, tallyInto } from "../../../../engines/suite/tally.js";
import type { Scanned, Turn, WarmUp } from "../jobs.js";

type Sets = readonly (readonly BitString[])[];

const CACHE_LINE_BYTES = 64;
const WORD_BYTES = 8;
/** Past the length up to which `auto` takes a short cut. */
const PIECE_BYTES = 512;

/** Times `task` at least `iterations` times, and for at least `time` ms. */
function timed(task: () => void, limits: BenchOptions, beforeEach?: () => void): Statistics {
  const bench = new Bench({ ...limits, warmup: false, throws: true });
  const { result } = bench.add("task", task, { async: false, beforeEach }).runSync()[0];
  if (result.state !== "completed") throw new Error(`the timing ended as ${result.state}`);
  return result.latency;
}

/** So that no scan finds just its own bytes in the cache. It returns a sum, or the reads would be optimised away. */
function readThrough(bytes: Uint8Array): number {
  let sum = 0;
  for (let at = 0; at < bytes.length; at += CACHE_LINE_BYTES) sum ^= bytes[at];
  return sum;
}

export class Scanner {
  readonly matchers: Matcher[] = [];
  private readonly tally: Tally = emptyTally();
  private readonly onMatch: OnMatch;
  private readonly view: DataView;
  private readonly sink = new Uint8Array(1);

  constructor(
    private readonly configured: ConfiguredEngine,
    private readonly text: BitString,
    private readonly sets: Sets,
  ) {
    this.onMatch = tallyInto(this.tally, configured.engine.unit);
    this.view = viewOf(text.bytes);
  }

  /**
   * Builds the sets in rotation for `time` ms, and returns the time for all of them: by the fastest build of a lone set,
   * and else by the median one. V8 compiles faster code for a closure that was made only once, so a lone set is built
   * at least twice. Built once, published MAG took 0.76 to 0.90 of the time that it takes beside other sets.
   */
  build(time: number): number {
    const { configured, sets, matchers } = this;
    const hints = { textLength: this.text.bytes.length, sample: this.text.bytes };
    let done = 0;
    const build = (): void => {
      const slot = done++ % sets.length;
      // The old tables may be freed before the new ones are made.
      delete matchers[slot];
      matchers[slot] = buildMatcher(configured, sets[slot], hints, "refuse");
    };
    const { min, p50 } = timed(build, { iterations: Math.max(sets.length, time > 0 ? 2 : 1), time });
    return sets.length === 1 ? min : p50 * sets.length;
  }

  /**
   * Scans ever longer prefixes of the text, and then many times a short piece of it.
   *
   * V8 compiles a long loop while it runs, and if the code after that loop has never run, each of the next two thousand
   * calls drops out of the compiled code there. Each prefix gets a pattern, as V8 would otherwise compile the loop again
   * at the first match. The functions around the loop are compiled only after some thousand calls, which the pieces make.
   */
  warmUp({ mostBytes, pieces, mostMs }: WarmUp): void {
    const { sets, text } = this;
    let longest = 0;
    for (const set of sets) for (const { bytes } of set) longest = Math.max(longest, bytes.length);
    const copy = text.bytes.slice(0, 2 * longest + mostBytes);
    const end = performance.now() + mostMs;
    // An engine that reads memory directly would take another way through a copy, so it meets its matches in the whole.
    const { readsDirectly } = this.configured.engine;
    if (readsDirectly) this.matchers[0].scan(this.view, this.onMatch, text.bitLength);
    const sizes = readsDirectly ? 0 : 1 + Math.log2(mostBytes / CACHE_LINE_BYTES);
    for (let turn = 0; turn < sizes * WORD_BYTES + pieces && performance.now() < end; turn++) {
      const isPrefix = turn < sizes * WORD_BYTES;
      const extra = isPrefix ? CACHE_LINE_BYTES << (turn / WORD_BYTES) : PIECE_BYTES;
      // Lengths vary, so that an engine that reads whole words meets every tail and alignment.
      const part = (isPrefix ? copy : text.bytes).subarray(0, 2 * longest + extra - (turn % WORD_BYTES));
      const slot = turn % sets.length;
      const { bytes } = sets[slot][turn % sets[slot].length];
      if (isPrefix && 2 * bytes.length <= part.length) part.set(bytes, part.length >> 1);
      this.matchers[slot].scan(viewOf(part), this.onMatch, Math.min(text.bitLength, 8 * part.length));
    }
  }

  /** Each scan follows an untimed read of the text. Without it, `qf` at m = 1,024 ran 2.6 times as fast with 3 patterns as with 200. */
  scan({ passes, slots }: Turn): Scanned {
    const { tally, view, onMatch, text } = this;
    Object.assign(tally, emptyTally());
    let done = 0;
    let matcher: Matcher;
    const next = (): void => {
      matcher = this.matchers[slots[done++ % slots.length]];
      this.sink[0] = readThrough(text.bytes);
    };
    const iterations = passes * slots.length;
    const { mean } = timed(() => matcher.scan(view, onMatch, text.bitLength), { iterations, time: 0 }, next);
    return { ms: mean * iterations, buildMs: 0, tally };
  }
}
