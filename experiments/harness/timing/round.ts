/** One entrant's round: it starts afresh, builds, takes its turns, and says what it built. */
import type { BitString } from "../../../engines/core/types.js";
import type { Effort } from "../../record/spec.js";
import type { Entrant } from "../entrants/entrants.js";
import type { Counted, Failure, Job, Jobs, Kind, Runner, Turn } from "../runners/jobs.js";
import { isOurs, timedOut } from "../runners/jobs.js";
import { packSets } from "../runners/packed-sets.js";
import type { Summary } from "../runners/summary.js";
import { type Input, mismatch } from "../workload/expectations.js";
import { allowanceS, PREFIXES, RUNNER_BYTES, WARM_MS } from "./constants.js";
import { Turns, type TurnTime } from "./turns.js";

/** Times are in ms, for one set. */
export interface RoundResult extends Summary {
  readonly samples: number[];
  readonly buildMs: number;
  /** What the runner reported for its turns, as a share of what they took by our clock. */
  readonly shareOfClock: number;
}

export class Round {
  readonly turns: Turns;
  /** Set by the first job that fails. No later one runs. */
  failure: Failure | undefined;
  private spentMs = 0;
  private built = { buildMs: 0, tableBytes: 0 };

  constructor(
    private readonly entrant: Entrant,
    readonly runner: Runner,
    private readonly input: Input,
    private readonly effort: Effort,
  ) {
    this.turns = new Turns(input.sets.length, effort, (turn) => this.take(turn));
  }

  /** About what the runner holds. A process has its own copy of the text. */
  get bytes(): number {
    const textBytes = isOurs(this.entrant.address) ? 0 : this.input.text.bytes.length;
    return RUNNER_BYTES + this.built.tableBytes + textBytes;
  }

  async build(): Promise<void> {
    const { timeMs, buildMs: repeatMs = Math.min(WARM_MS, timeMs) } = this.effort;
    const [engine, sets] = [this.entrant.address, packSets(this.input.sets)];
    const job = { kind: "build", engine, sets, repeatMs, warmUp: timeMs > 0 ? PREFIXES : undefined } as const;
    this.built = (await this.ask(job, this.input.text)) ?? this.built;
  }

  /** Undefined once the entrant has failed. */
  async result(): Promise<RoundResult | undefined> {
    // A sandbox checks its text now. An engine that wrote to it is told that, and not just that it was wrong.
    const wrong = this.failure?.status === "wrong" ? this.failure : undefined;
    if (wrong) this.failure = undefined;
    const summary = await this.ask({ kind: "summarise" }, this.input.text);
    this.failure ??= wrong;
    if (summary === undefined || this.failure) return undefined;
    const { scans, ms, buildMs, clockMs } = this.turns.timed;
    return {
      ...summary,
      samples: this.turns.samples,
      buildMs: this.built.buildMs / this.input.sets.length + buildMs / scans,
      shareOfClock: (ms + buildMs) / clockMs,
    };
  }

  /** Scans once more for each set, untimed, and counts the reads. Undefined where they cannot be counted. */
  async count({ text, sets, expected }: Input): Promise<Counted["reads"]> {
    const { address: engine, record, readsDirectly } = this.entrant;
    if (readsDirectly || this.failure) return undefined;
    const timeoutS = allowanceS(this.effort.timeoutS);
    const reply = await this.runner.run({ kind: "count", engine, sets: packSets(sets) }, { text, timeoutS });
    const failure = reply.status === "ok" ? mismatch(reply.answer.tallies, expected, record) : reply;
    // A program is counted in another build, whose failure says nothing against the one that was timed.
    if (failure && !("program" in engine))
      this.failure = { ...failure, reason: `while its reads were counted: ${failure.reason}` };
    return !failure && reply.status === "ok" ? reply.answer.reads : undefined;
  }

  private async take(turn: Turn): Promise<TurnTime | undefined> {
    const before = this.spentMs;
    const scanned = await this.ask({ kind: "scan", ...turn });
    if (scanned === undefined) return undefined;
    const due = turn.slots.map((slot) => this.input.expected[slot]);
    this.failure = mismatch([scanned.tally], due, this.entrant.record, turn.passes);
    return this.failure ? undefined : { ...scanned, clockMs: this.spentMs - before };
  }

  /** The timeout is for all of the entrant's jobs in the round together. */
  private async ask<K extends Kind>(
    job: Job<K> & { kind: K },
    text?: BitString,
  ): Promise<Jobs[K]["answer"] | undefined> {
    if (this.failure) return undefined;
    const { timeoutS } = this.effort;
    const begun = performance.now();
    const reply = await this.runner.run(job, { text, timeoutS: Math.max(0, timeoutS - this.spentMs / 1000) });
    this.spentMs += performance.now() - begun;
    if (reply.status === "ok") return reply.answer;
    // The runner knew only the time that was left. What it has to add follows a semicolon.
    this.failure = reply.status === "timeout" ? timedOut(timeoutS, /;.*/.exec(reply.reason)?.[0]) : reply;
    return undefined;
  }
}
