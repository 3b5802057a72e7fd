/** The builds and scans of an engine in V8, timed by tinybench. */
import { Bench } from "tinybench";
import { buildMatcher, type ConfiguredEngine } from "../../../engines/core/build.js";
import type { BitString, Matcher } from "../../../engines/core/types.js";
import { viewOf } from "../../../engines/core/view.js";
import { emptyTally, sameTallies, type Tally, tallyInto } from "../../../engines/suite/tally.js";
import { UnstableMatches } from "./jobs.js";
import { middle, type Subject } from "./timing.js";

const WARM_UP_BYTES = 2 ** 18;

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
    matchers = sets.map((set) => buildMatcher(configured, set, hints));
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

  return {
    builds: (iterations, timeMs) => durations(build, iterations, timeMs),
    // The compiler warms up on a prefix, so that a slow engine does not spend whole passes on it.
    warmUp(timeMs: number): number {
      const prefix = viewOf(text.bytes.subarray(0, WARM_UP_BYTES));
      const prefixBits = Math.min(text.bitLength, 8 * prefix.byteLength);
      let turn = 0;
      const prefixScan = (): void => matchers[turn++ % matchers.length].scan(prefix, onMatch, prefixBits);
      return (middle(durations(prefixScan, 1, timeMs)) * matchers.length * text.bitLength) / prefixBits;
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
