/**
 * The runners of a best-of run, each of which serves one variant at all the points of a batch. With hundreds of short
 * scans, a fresh start would cost more than the scans do, and V8 would still be compiling while they are timed.
 */
import { memoryForRunners } from "../machine/machine.js";
import type { EngineAddress, Runner } from "../runners/jobs.js";
import type { Runners } from "../runners/runners.js";
import { MEMORY_SHARE, RUNNER_BYTES } from "./constants.js";

export class KeptRunners {
  private readonly kept = new Map<EngineAddress | undefined, Runner>();
  /** Those beyond this many start afresh each time. */
  private readonly most: number;

  constructor(
    private readonly runners: Runners,
    textBytes: number,
  ) {
    this.most = Math.floor((MEMORY_SHARE * memoryForRunners()) / (RUNNER_BYTES + textBytes));
  }

  start(engine?: EngineAddress): Runner {
    const runner = this.kept.get(engine) ?? this.runners.start(engine);
    if (this.kept.size < this.most) this.kept.set(engine, runner);
    return runner;
  }

  shared(name: string): Runner {
    return this.runners.shared(name);
  }

  async release(runner: Runner): Promise<void> {
    if (![...this.kept.values()].includes(runner)) await this.runners.release(runner);
  }

  async close(): Promise<void> {
    await Promise.all([...this.kept.values()].map((runner) => this.runners.release(runner)));
  }
}
