import type { EngineAddress, Runner } from "./jobs.js";
import { Sandbox } from "./sandbox.js";
import { Workers } from "./workers.js";

/** Our own code runs in this process's workers, and a user's in the sandbox. */
export class Runners {
  readonly trusted: Runner = new Workers();
  private readonly sandbox: Runner = new Sandbox();

  of(engine: EngineAddress): Runner {
    return engine.own ? this.sandbox : this.trusted;
  }

  async close(): Promise<void> {
    await Promise.all([this.trusted.close(), this.sandbox.close()]);
  }
}
