/** How one isolate warms up and times an engine, be it a module or a program. */
import type { Matcher } from "../../../engines/core/types.js";
import type { Tally } from "../../../engines/suite/tally.js";
import type { Timed } from "./jobs.js";
import { joinParameters } from "./parameters-used.js";

type Soon<T> = T | Promise<T>;
type Summary = Omit<Matcher, "scan">;

/**
 * An engine with its text and sets. A build or a pass covers all the sets. Durations are in ms and sorted: at
 * least `iterations` of them, over at least `timeMs`.
 */
export interface Subject {
  builds(iterations: number, timeMs: number): Soon<number[]>;
  /** Returns about the time of a pass. */
  warmUp(timeMs: number): Soon<number>;
  /** Each duration is that of `passes` passes. */
  scans(passes: number, iterations: number, timeMs: number): Soon<number[]>;
  /** `buildMsInScans` is the building that each pass does, which its duration leaves out. */
  findings(): { tallies: Tally[]; matchers: readonly Summary[]; buildMsInScans?: number };
}

/** A pass longer than this gains nothing from a whole pass of warm-up. */
export const LONG_PASS_MS = 250;
/** Short passes are grouped so that the time allowed yields about this many samples. */
const SAMPLES = 8;
/** Passes within this factor of the best one so far had no pause for compiling. */
const STEADY = 1.25;
/** The caches keep filling for as long as a spell's best pass beats all earlier ones by this factor. */
const GAINING = 1.04;
const MOST_SPELLS = 16;
/** One pause does not move the median of this many samples. Fewer must agree this well, or more are taken. */
const ROBUST = { samples: 5, agreeing: 1.15, mostGoes: 3 };

const middle = (sorted: readonly number[]): number => sorted[(sorted.length - 1) >> 1];
const average = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

/**
 * Repeats a spell of warm-up until two in a row show no pause and no gain, and returns the time of a pass.
 * V8 compiles a scan in several goes, and a text near the size of the cache takes many passes to settle there.
 */
export async function settle(
  spell: () => Soon<readonly number[]>,
  timeMs: number,
  expectedMs: number,
): Promise<number> {
  let best = Infinity;
  for (let spells = 1, quiet = 0; ; spells++) {
    const sorted = await spell();
    const isGaining = best > GAINING * sorted[0];
    best = Math.min(best, sorted[0]);
    quiet = average(sorted) <= STEADY * best && !isGaining ? quiet + 1 : 0;
    // A first pass that is long against expectation may be all compiling.
    const isLong = best >= timeMs && (spells > 1 || expectedMs >= timeMs);
    if (quiet === 2 || isLong || spells === MOST_SPELLS) return middle(sorted);
  }
}

/**
 * Takes samples, sorted, and adds more while a pause could decide their median: V8 compiles a function that is seldom
 * called only after many passes. None is dropped. `warmMs` is what a sample took in the warm-up.
 */
export async function sampled(go: () => Soon<readonly number[]>, warmMs: number): Promise<number[]> {
  const all: number[] = [];
  for (let goes = 1; ; goes++) {
    all.push(...(await go()));
    all.sort((a, b) => a - b);
    const agree = all[all.length >> 1] <= ROBUST.agreeing * Math.min(warmMs, all[0]);
    if (agree || all.length >= ROBUST.samples || goes === ROBUST.mostGoes) return all;
  }
}

export async function timeSubject(
  subject: Subject,
  sets: number,
  { iterations, timeMs, buildMs: buildsMs }: { iterations: number; timeMs: number; buildMs?: number },
): Promise<Timed> {
  const [firstBuildMs] = await subject.builds(1, 0);
  let passMs = await subject.warmUp(timeMs / 2);
  const isShort = timeMs > 0 && passMs < LONG_PASS_MS;
  if (isShort) passMs = await settle(() => subject.scans(1, 1, timeMs / 4), timeMs, passMs);
  const passes = Math.max(1, Math.floor(timeMs / SAMPLES / Math.max(passMs, 1e-4)));
  const go = (): Soon<number[]> => subject.scans(passes, iterations, timeMs);
  const samples = (await (isShort ? sampled(go, passes * passMs) : go())).map((ms) => ms / passes / sets);
  const { tallies, matchers, buildMsInScans = 0 } = subject.findings();
  const description = describe(matchers);
  // Builds are repeated last, so that their garbage is not collected during the scans.
  let buildMs = firstBuildMs;
  // The fastest build has no compiling, collecting or fresh pages in it, which set in at different sizes.
  if (buildsMs !== undefined) [buildMs] = await subject.builds(3, buildsMs);
  else if (firstBuildMs < timeMs / 2) buildMs = middle(await subject.builds(3, timeMs / 8));
  return { samples, buildMs: (buildMs + buildMsInScans) / sets, tallies, ...description };
}

/** Sizes and facts are means over the sets. A parameter that differs between sets lists its values. */
function describe(matchers: readonly Summary[]): Pick<Timed, "tableBytes" | "parameters" | "facts"> {
  const meanOf = (read: (matcher: Summary) => unknown): number | undefined => {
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
