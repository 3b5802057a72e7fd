/** What `auto` is meant to reach, each with the figure that a run gives. */
import { geometricMean } from "simple-statistics";
import { QUARTER, type Result } from "./contest.js";
import { speedOf, type Timing } from "./outcome.js";

export interface Judged {
  readonly about: string;
  readonly atLeast: number;
  readonly figure: number;
  readonly cells: number;
  /** The cell of a least ratio. */
  readonly where?: Result;
}

interface Target {
  readonly about: string;
  readonly atLeast: number;
  readonly over: "geometric mean" | "least";
  readonly ratio: (result: Result) => number | undefined;
}

export function timingOf({ outcomes }: Result, id: string): Timing | undefined {
  const outcome = outcomes.get(id);
  return outcome?.status === "ok" ? outcome : undefined;
}

/** How many times as fast as `b` contender `a` scans, if both were right. */
export function lead(result: Result, a: string, b: string): number | undefined {
  const [ours, theirs] = [timingOf(result, a), timingOf(result, b)];
  return ours && theirs && speedOf(ours) / speedOf(theirs);
}

function buildLead(result: Result): number | undefined {
  const theirs = result.cell.part === "sets" ? timingOf(result, "hyperscan") : undefined;
  return theirs && theirs.buildMs / Number(result.warmBuildMs);
}

function leadIn(part: string, a: string, b: string): Target["ratio"] {
  return (result) => (result.cell.part === part ? lead(result, a, b) : undefined);
}

const TARGETS: readonly Target[] = [
  {
    about: "Sets: auto ÷ Hyperscan",
    over: "geometric mean",
    atLeast: 5,
    ratio: leadIn("sets", "auto", "hyperscan"),
  },
  {
    about: "Sets: auto ÷ Hyperscan",
    over: "least",
    atLeast: 0.7,
    ratio: leadIn("sets", "auto", "hyperscan"),
  },
  { about: "Sets, building: auto ÷ Hyperscan", over: "geometric mean", atLeast: 5, ratio: buildLead },
  {
    about: "Short and mixed sets: auto ÷ Hyperscan",
    over: "least",
    atLeast: 0.7,
    ratio: leadIn("short", "auto", "hyperscan"),
  },
  {
    about: "One pattern: auto ÷ index-of",
    over: "geometric mean",
    atLeast: 8,
    ratio: leadIn("single", "auto", "index-of"),
  },
  {
    about: "One pattern: auto ÷ index-of",
    over: "least",
    atLeast: 1,
    ratio: leadIn("single", "auto", "index-of"),
  },
  {
    about: "auto ÷ the best of our other engines",
    over: "least",
    atLeast: 0.9,
    ratio: ({ rival }) => rival?.lead,
  },
  {
    about: "Periodic texts: auto ÷ aho-corasick",
    over: "least",
    atLeast: 0.5,
    ratio: leadIn("periodic", "auto", "aho-corasick"),
  },
  // Quadratic time would give 0.25.
  {
    about: "Periodic texts: auto's speed at n ÷ at n/4",
    over: "least",
    atLeast: 0.7,
    ratio: leadIn("periodic", "auto", QUARTER),
  },
  {
    about: "One pattern, m = 8 to 64: simd ÷ index-of",
    over: "geometric mean",
    atLeast: 5,
    ratio: (result) => (Number(result.cell.m) >= 8 ? lead(result, "simd", "index-of") : undefined),
  },
  {
    about: "Prose, r = 1,000: aho-corasick ÷ npm's ahocorasick",
    over: "geometric mean",
    atLeast: 8,
    ratio: (result) =>
      result.cell.text.vocabulary && result.cell.r === 1000
        ? leadIn("sets", "aho-corasick", "ahocorasick")(result)
        : undefined,
  },
];

/** Targets of which the run has no cell are left out. */
export function judge(results: readonly Result[]): Judged[] {
  return TARGETS.flatMap(({ about, over, atLeast, ratio }) => {
    const counted = results.filter((result) => ratio(result) !== undefined);
    if (counted.length === 0) return [];
    const ratios = counted.map((result) => Number(ratio(result)));
    const figure = over === "least" ? Math.min(...ratios) : geometricMean(ratios);
    const where = over === "least" ? counted[ratios.indexOf(figure)] : undefined;
    return [{ about: `${about}, ${over}`, atLeast, figure, cells: ratios.length, where }];
  });
}
