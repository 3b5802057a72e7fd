/** Sums up the rounds of one entrant at one point as a cell. */
import { mean, median } from "simple-statistics";
import { totalOf } from "../../../engines/suite/tally.js";
import { rounded } from "../../record/numbers.js";
import type { Cell, OkCell } from "../../record/run.js";
import type { Effort } from "../../record/spec.js";
import { ci95 } from "../../record/statistics.js";
import type { Entrant } from "../entrants/entrants.js";
import type { Counted, Failure } from "../runners/jobs.js";
import { summaryOf } from "../runners/summary.js";
import type { Input } from "../workload/expectations.js";
import { WRONG_UNIT } from "./constants.js";
import type { RoundResult } from "./round.js";

export type Measurement = (Omit<OkCell, keyof Cell> & { status: "ok" }) | Failure;

/** What is known so far of one entrant at one point. */
export interface CellSoFar {
  readonly entrant: Entrant;
  readonly rounds: (RoundResult & { pace: number[] })[];
  /** With all the sets, of which a round may time only some. */
  input?: Input;
  reads?: Counted["reads"];
  stoppedEarly?: true;
  failure?: Failure;
}

export function measurementOf(cell: CellSoFar, effort: Effort): Measurement {
  const { entrant, rounds, input, reads, stoppedEarly, failure } = cell;
  if (failure) return failure;
  const { count, checksum } = totalOf(input?.expected ?? []);
  const meanOf = (values: (number | undefined)[]): number | undefined =>
    values.includes(undefined) ? undefined : rounded(mean(values as number[]), 12);
  const builds = rounds.map(({ buildMs }) => buildMs);
  const buildSpread = ci95(builds);
  const spread = reads && ci95(reads.map(({ bytes }) => bytes));
  const { tableBytes, parameters, facts } = summaryOf(rounds);
  return {
    status: "ok",
    method: 2,
    matches: count - (input?.falseHits ?? 0),
    checksum,
    falseHits: input?.falseHits,
    buildMs: rounded(median(builds), 4),
    // Like a scan's interval, this is the range of one round, which more rounds do not narrow.
    buildCi95Ms: buildSpread && rounded(buildSpread * Math.sqrt(rounds.length), 3),
    samples: rounds.map(({ samples }) => samples.map((ms) => rounded(ms, 4))),
    stoppedEarly,
    roundPaceMs: rounded(Math.min(...rounds.map(({ pace }) => median(pace))), 3),
    bestPaceMs: rounded(Math.min(...rounds.flatMap(({ pace }) => pace)), 3),
    inspections: reads && meanOf(reads.map(({ bytes }) => bytes)),
    inspectionsCi95: spread && rounded(spread, 4),
    pairReads: reads && meanOf(reads.map(({ pairs }) => pairs)),
    linesRead: reads && meanOf(reads.map(({ lines }) => lines)),
    tableBytes,
    parameters: { ...entrant.address.parameters, ...parameters },
    facts,
    shareOfClock: doubtfulShare(cell, effort),
  };
}

/** The share of our clock's time that a program reported, where it cannot have been in nanoseconds. */
function doubtfulShare({ entrant, rounds }: CellSoFar, { timeMs }: Effort): number | undefined {
  if (!("program" in entrant.address) || entrant.record.compiler !== undefined) return undefined;
  const share = median(rounds.map(({ shareOfClock }) => shareOfClock));
  // Without a least time, a turn is one scan, which may be far shorter than the way through the pipe.
  const isFar = share > WRONG_UNIT || (timeMs > 0 && share < 1 / WRONG_UNIT);
  return isFar || share === 0 ? rounded(share, 2) : undefined;
}
