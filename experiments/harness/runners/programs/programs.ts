/** Runs jobs in engines that are programs, a process for each. */
import { type ChildProcess, spawn } from "node:child_process";
import {
  failureOf,
  type Job,
  type Kind,
  type Reply,
  type Runner,
  type RunOptions,
  timedOut,
  timerFor,
} from "../jobs.js";
import { answer, commandFor } from "./answers.js";
import { HAS_GROUPS, Program } from "./program.js";

/**
 * Reads the id of the process group that is running, a line at a time, and kills the last one when its input
 * ends. So not even a `kill -9` of matchbench leaves an engine spinning.
 */
const WATCHDOG = 'while read -r id; do last=$id; done; [ -z "$last" ] || kill -s KILL -- "-$last"';

export class Programs implements Runner {
  private current: { program: Program; name?: string } | undefined;
  private watchdog: ChildProcess | undefined;

  async run<K extends Kind>(
    job: Job<K> & { kind: K },
    { text, timeoutS, reuse }: RunOptions,
  ): Promise<Reply<K>> {
    const command = await commandFor(job as Job);
    if (command === undefined) return { status: "unsupported", reason: "its reads cannot be counted" };
    const name = reuse && JSON.stringify([reuse, command]);
    const { current } = this;
    const program =
      name && current?.name === name && current.program.isRunning
        ? current.program
        : await this.start(command, name);
    let timer: NodeJS.Timeout | undefined;
    const reply = await new Promise<Reply>((resolve) => {
      timer = timerFor(timeoutS, () => resolve(timedOut(timeoutS)));
      answer(program, job as Job, text).then(
        (value) => resolve({ status: "ok", answer: value }),
        (error: unknown) => resolve(failureOf(error)),
      );
    });
    clearTimeout(timer);
    if (!name || (reply.status !== "ok" && reply.status !== "unsupported")) await this.stop();
    return reply as Reply<K>;
  }

  async close(): Promise<void> {
    await this.stop();
    this.watchdog?.stdin?.end();
    this.watchdog = undefined;
  }

  private async start(command: readonly string[], name: string | undefined): Promise<Program> {
    await this.stop();
    if (HAS_GROUPS && this.watchdog === undefined) {
      this.watchdog = spawn("/bin/sh", ["-c", WATCHDOG], {
        detached: true,
        stdio: ["pipe", "ignore", "ignore"],
      });
      this.watchdog.on("error", () => {}).stdin?.on("error", () => {});
    }
    const program = new Program(command);
    this.watchdog?.stdin?.write(`${program.pid ?? ""}\n`);
    this.current = { program, name };
    return program;
  }

  private async stop(): Promise<void> {
    const { current } = this;
    this.current = undefined;
    if (current === undefined) return;
    await current.program.kill();
    this.watchdog?.stdin?.write("\n");
  }
}
