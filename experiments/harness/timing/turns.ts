/** Who scans when, and how much, within one round. */
import { type Random, shuffled } from "../../../corpora/random.js";
import type { Effort } from "../../record/spec.js";
import type { Scanned, Turn } from "../runners/jobs.js";
import { LONG_SCAN_MS, TURN_MS, WARM_MS } from "./constants.js";

type Limits = Pick<Effort, "iterations" | "timeMs">;

/** What a runner reports of a turn, and how long the turn took by our own clock. */
export interface TurnTime extends Pick<Scanned, "ms" | "buildMs"> {
  readonly clockMs: number;
}

/** One entrant's turns in one round. A pass scans the text once for each set, and may take several turns. */
export class Turns {
  /** For each pass, or each turn of several passes: the time of one scan. */
  readonly samples: number[] = [];
  /** The sums over the timed turns. */
  readonly timed = { scans: 0, ms: 0, buildMs: 0, clockMs: 0 };
  /** The warm-up that is left. It has one scan at least, which shows a matcher that works only once. */
  private warmMs: number;
  private scansThatFit = 1;
  private nextSet = 0;
  private pass = { ms: 0, clockMs: 0 };
  /** For one scan, in the fastest pass. */
  private leastClockMs = Infinity;

  /** `take` gives nothing once the entrant has failed. */
  constructor(
    readonly sets: number,
    private readonly limits: Limits,
    private readonly take: (turn: Turn) => Promise<TurnTime | undefined>,
  ) {
    this.warmMs = Math.min(WARM_MS, limits.timeMs);
  }

  /**
   * How much of its timing the entrant has had. It is done at 1, once its pass is whole. V8 may pause to compile at any
   * call, so a short pass is never the only one, and scans count at the pace of the fastest pass.
   */
  private get progress(): number {
    const { iterations, timeMs } = this.limits;
    const { scans, clockMs } = this.timed;
    const countedMs = this.samples.length > 0 ? scans * this.leastClockMs : clockMs;
    const passes = Math.max(iterations, timeMs > 0 && (clockMs / scans) * this.sets < LONG_SCAN_MS ? 2 : 1);
    return Math.min(scans / (passes * this.sets), timeMs > 0 ? countedMs / timeMs : 1);
  }

  /** Takes turns until it has had this share of its timing. A share of 0 warms it up. */
  async catchUp(share: number): Promise<void> {
    while (this.warmMs >= 0 || this.progress < share || (share === 1 && this.nextSet > 0)) {
      const { sets, nextSet, scansThatFit } = this;
      const length = Math.min(scansThatFit, sets - nextSet);
      const passes = length === sets ? Math.floor(scansThatFit / sets) : 1;
      const time = await this.take({ passes, slots: Array.from({ length }, (_, i) => nextSet + i) });
      if (time === undefined) return;
      this.note(time, passes, length);
    }
  }

  private note({ ms, buildMs, clockMs }: TurnTime, passes: number, length: number): void {
    const { timed, sets } = this;
    const turnMs = Math.min(TURN_MS, this.limits.timeMs);
    this.scansThatFit = Math.max(1, Math.floor((turnMs * passes * length) / clockMs));
    const isWarmUp = this.warmMs >= 0 && (passes * length > 1 || clockMs < LONG_SCAN_MS);
    this.warmMs = isWarmUp ? this.warmMs - clockMs : -1;
    if (isWarmUp) return;
    timed.scans += passes * length;
    timed.ms += ms;
    timed.buildMs += buildMs;
    timed.clockMs += clockMs;
    this.pass.ms += ms;
    this.pass.clockMs += clockMs;
    this.nextSet = (this.nextSet + length) % sets;
    if (this.nextSet > 0) return;
    this.samples.push(this.pass.ms / (passes * sets));
    this.leastClockMs = Math.min(this.leastClockMs, this.pass.clockMs / (passes * sets));
    this.pass = { ms: 0, clockMs: 0 };
  }
}

/** All advance by the same small steps, in a new order at each, so that they meet the same machine. */
export async function takeTurns(all: readonly Turns[], { timeMs }: Limits, random: Random): Promise<void> {
  const steps = Math.max(1, Math.ceil(timeMs / TURN_MS), ...all.map(({ sets }) => sets));
  for (let step = 0; step <= steps; step++)
    for (const turns of shuffled(all, random)) await turns.catchUp(step / steps);
}
