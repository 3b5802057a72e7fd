import {
  type EngineAddress,
  isOurs,
  type Job,
  type Kind,
  type Reply,
  type Runner,
  type RunOptions,
} from "./jobs.js";
import { ProgramRunner } from "./programs/program-runner.js";
import { Sandbox } from "./threads/sandbox.js";
import { ThreadRunner } from "./threads/thread-runner.js";

/** Our own code runs in a thread of this process, a user's module in a sandbox, and a program by itself. */
export class Runners {
  private readonly open = new Set<Runner>();
  private readonly named = new Map<string, Runner>();
  private readonly idle: Sandbox[] = [];

  /** A runner for this engine, or without one for the checker. It is the caller's until `release`. */
  start(engine?: EngineAddress): Runner {
    const runner =
      engine === undefined || isOurs(engine)
        ? new ThreadRunner()
        : "program" in engine
          ? new ProgramRunner()
          : (this.idle.pop() ?? new Sandbox());
    this.open.add(runner);
    return runner;
  }

  /** The thread for our own code that goes by this name. It lasts until `close`. */
  shared(name: string): Runner {
    const runner = this.named.get(name) ?? this.start();
    this.named.set(name, runner);
    return runner;
  }

  async release(runner: Runner): Promise<void> {
    if ([...this.named.values()].includes(runner)) return;
    if (runner instanceof Sandbox && (await runner.endThread())) this.idle.push(runner);
    else await this.end(runner);
  }

  /** Does one job in a fresh runner. Its process is not kept, as it may have started before the run was pinned to a core. */
  async once<K extends Kind>(
    job: Job<K> & { kind: K; engine: EngineAddress },
    options: RunOptions,
  ): Promise<Reply<K>> {
    const runner = this.start(job.engine);
    return runner.run(job, options).finally(() => this.end(runner));
  }

  async close(): Promise<void> {
    await Promise.all([...this.open].map((runner) => runner.close()));
  }

  private async end(runner: Runner): Promise<void> {
    await runner.close();
    this.open.delete(runner);
  }
}
