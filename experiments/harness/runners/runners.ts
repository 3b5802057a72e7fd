import type { EngineAddress, Runner } from "./jobs.js";
import { Programs } from "./programs/programs.js";
import { Sandbox } from "./threads/sandbox.js";
import { Workers } from "./threads/workers.js";

/** Our own code runs in this process's workers, a user's module in the sandbox, and a program by itself. */
export class Runners {
  readonly trusted: Runner = new Workers();
  private readonly sandbox: Runner = new Sandbox();
  private readonly programs: Runner = new Programs();

  of(engine: EngineAddress): Runner {
    if ("program" in engine) return this.programs;
    return engine.own ? this.sandbox : this.trusted;
  }

  async close(): Promise<void> {
    await Promise.all([this.trusted.close(), this.sandbox.close(), this.programs.close()]);
  }
}
