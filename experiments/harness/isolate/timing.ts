/** Times one engine's builds and scans, inside a fresh isolate. */
import { Bench } from "tinybench";
import type { ConfiguredEngine } from "../../../engines/core/build.js";
import { buildMatcher } from "../../../engines/core/build.js";
import type { BitString, Matcher } from "../../../engines/core/types.js";
import { viewOf } from "../../../engines/core/view.js";
import { emptyTally, sameTallies, type Tally, tallyInto } from "../../../engines/suite/tally.js";
import { joinParameters } from "../parameters-used.js";
import type { Timed } from "./jobs.js";

const WARM_UP_BYTES = 2 ** 18;
/** A pass longer than this gains nothing from a whole pass of warm-up. */
const LONG_PASS_MS = 250;
/** Short passes are grouped so that the time allowed yields about this many samples. */
const SAMPLES = 8;
const STEADY = 1.25;
const MOST_ROUNDS = 10;

/** Raised when two passes over the same input disagree. */
export class UnstableMatches extends Error {}

/** The durations of `task` in ms, sorted: at least `iterations` of them, over at least `timeMs`. */
function durations(task: () => void, iterations: number, timeMs: number): number[] {
  const bench = new Bench({ iterations, time: timeMs, warmup: false, throws: true, retainSamples: true });
  const { result } = bench.add("task", task, { async: false }).runSync()[0];
  if (result.state !== "completed" || result.latency.samples === undefined)
    throw new Error(`the timing ended as ${result.state}`);
  return result.latency.samples;
}

const middle = (sorted: readonly number[]): number => sorted[(sorted.length - 1) >> 1];
const average = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

/**
 * Repeats a round of warm-up until one shows no pause for compiling and no gain on the last, and returns the
 * time of a pass. On a short text, compiling would otherwise fill most of the timed samples.
 */
export function settle(round: () => readonly number[], timeMs: number): number {
  let last = Infinity;
  for (let rounds = 1; ; rounds++) {
    const sorted = round();
    const steady = average(sorted) <= STEADY * sorted[0] && last <= STEADY * sorted[0];
    if (steady || sorted[0] >= timeMs || rounds === MOST_ROUNDS) return middle(sorted);
    last = sorted[0];
  }
}

export function timeEngine(
  configured: ConfiguredEngine,
  text: BitString,
  sets: readonly (readonly BitString[])[],
  { iterations, timeMs }: { iterations: number; timeMs: number },
): Timed {
  const hints = { textLength: text.bytes.length, sample: text.bytes };
  let matchers: Matcher[] = [];
  const build = (): void => {
    matchers = sets.map((set) => buildMatcher(configured, set, hints));
  };
  const [firstBuildMs] = durations(build, 1, 0);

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
    if (!sameTallies(found, firstFound))
      throw new UnstableMatches("two scans of the same text gave different matches");
  };

  // The compiler warms up on a prefix, so that a slow engine does not spend whole passes on it.
  const prefix = viewOf(text.bytes.subarray(0, WARM_UP_BYTES));
  const prefixBits = Math.min(text.bitLength, 8 * prefix.byteLength);
  let turn = 0;
  const prefixScan = (): void => matchers[turn++ % matchers.length].scan(prefix, onMatch, prefixBits);
  let passMs = (middle(durations(prefixScan, 1, timeMs / 2)) * matchers.length * text.bitLength) / prefixBits;
  if (timeMs > 0 && passMs < LONG_PASS_MS) passMs = settle(() => durations(pass, 1, timeMs / 4), timeMs);

  const passes = Math.max(1, Math.floor(timeMs / SAMPLES / Math.max(passMs, 1e-4)));
  const group = (): void => {
    for (let i = 0; i < passes; i++) pass();
  };
  const samples = durations(group, iterations, timeMs).map((ms) => ms / passes / sets.length);
  const description = describe(matchers);
  // Builds are repeated last, so that their garbage is not collected during the scans.
  const buildMs = firstBuildMs < timeMs / 2 ? middle(durations(build, 3, timeMs / 8)) : firstBuildMs;
  return { samples, buildMs: buildMs / sets.length, tallies: found, ...description };
}

/** Sizes and facts are means over the sets. A parameter that differs between sets lists its values. */
function describe(matchers: readonly Matcher[]): Pick<Timed, "tableBytes" | "parameters" | "facts"> {
  const meanOf = (read: (matcher: Matcher) => unknown): number | undefined => {
    const values = matchers.map(read);
    return values.every((value) => Number.isFinite(value) && Number(value) >= 0)
      ? average(values as number[])
      : undefined;
  };
  const facts = Object.keys(matchers[0].facts ?? {}).map((name) => [
    name,
    meanOf((matcher) => matcher.facts?.[name]),
  ]);
  return {
    tableBytes: meanOf((matcher) => matcher.tableBytes),
    parameters: joinParameters(matchers.map((matcher) => matcher.parameters ?? {})),
    facts: Object.fromEntries(facts.filter(([, value]) => value !== undefined)),
  };
}
