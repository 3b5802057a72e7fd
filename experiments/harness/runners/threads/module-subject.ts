/** The builds and scans of an engine in V8, timed by tinybench. */
import { Bench } from "tinybench";
import { buildMatcher, type ConfiguredEngine } from "../../../../engines/core/build.js";
import type { BitString, Matcher } from "../../../../engines/core/types.js";
import { viewOf } from "../../../../engines/core/view.js";
import { emptyTally, sameTallies, type Tally, tallyInto } from "../../../../engines/suite/tally.js";
import { UnstableMatches } from "../jobs.js";
import { LONG_PASS_MS, type Subject } from "../timing.js";

/**
 * V8 compiles a long loop while it runs. If the code after that loop has never run, each of the next two thousand
 * calls drops out of the compiled code there. So the first scans are short: this much more than the longest pattern.
 */
const FIRST_BYTES = [67, 131, 259, 515, 1027, 2051];
const FIRST_TURNS = 8;
const WARM_UP_BYTES = 2 ** 18;
/** A pass that seems long may be all compiling, so the warm-up goes on for up to this many times its own time. */
const PATIENCE = 6;

/** The durations of `task` in ms, sorted: at least `iterations` of them, over at least `timeMs`. */
function durations(task: () => void, iterations: number, timeMs: number): number[] {
  const bench = new Bench({ iterations, time: timeMs, warmup: false, throws: true, retainSamples: true });
  const { result } = bench.add("task", task, { async: false }).runSync()[0];
  if (result.state !== "completed" || result.latency.samples === undefined)
    throw new Error(`the timing ended as ${result.state}`);
  return result.latency.samples;
}

export function subjectOf(
  configured: ConfiguredEngine,
  text: BitString,
  sets: readonly (readonly BitString[])[],
): Subject {
  const hints = { textLength: text.bytes.length, sample: text.bytes };
  let matchers: Matcher[] = [];
  const build = (): void => {
    matchers = sets.map((set) => buildMatcher(configured, set, hints, "refuse"));
  };

  const running = emptyTally();
  const onMatch = tallyInto(running, configured.engine.unit);
  const view = viewOf(text.bytes);
  const found: Tally[] = sets.map(emptyTally);
  let firstFound: Tally[] | undefined;
  const pass = (): void => {
    for (let i = 0; i < matchers.length; i++) {
      running.count = 0;
      running.checksum = 0;
      matchers[i].scan(view, onMatch, text.bitLength);
      found[i].count = running.count;
      found[i].checksum = running.checksum;
    }
    firstFound ??= structuredClone(found);
    if (!sameTallies(found, firstFound)) throw new UnstableMatches();
  };

  let longestBits = 0;
  for (const set of sets) for (const { bitLength } of set) longestBits = Math.max(longestBits, bitLength);
  let turn = 0;
  /** Each call scans the text's first bytes for the next set. */
  const prefixScan = (bytes: number): (() => void) => {
    const prefix = viewOf(text.bytes.subarray(0, bytes));
    const bits = Math.min(text.bitLength, 8 * prefix.byteLength);
    return () => matchers[turn++ % matchers.length].scan(prefix, onMatch, bits);
  };

  return {
    builds: (iterations, timeMs) => durations(build, iterations, timeMs),
    // The compiler warms up on a prefix, so that a slow engine does not spend whole passes on it.
    warmUp(timeMs: number): number {
      const firstEnd = performance.now() + timeMs;
      for (const bytes of configured.engine.readsDirectly ? [] : FIRST_BYTES) {
        const scan = prefixScan(Math.ceil(longestBits / 8) + bytes);
        for (let i = 0; i < FIRST_TURNS && performance.now() < firstEnd; i++) scan();
      }
      const share = Math.min(1, (8 * WARM_UP_BYTES) / text.bitLength);
      const scan = prefixScan(WARM_UP_BYTES);
      const end = performance.now() + PATIENCE * timeMs;
      for (;;) {
        const passMs = (durations(scan, 1, timeMs)[0] * matchers.length) / share;
        if (passMs < LONG_PASS_MS || performance.now() >= end) return passMs;
      }
    },
    scans(passes: number, iterations: number, timeMs: number): number[] {
      const group = (): void => {
        for (let i = 0; i < passes; i++) pass();
      };
      return durations(group, iterations, timeMs);
    },
    findings: () => ({ tallies: found, matchers }),
  };
}
