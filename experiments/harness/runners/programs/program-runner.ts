/** Runs jobs in an engine that is a program. */
import { isDeepStrictEqual } from "node:util";
import {
  failureOf,
  isSpent,
  type Job,
  type Kind,
  type Reply,
  type Runner,
  type RunOptions,
  timedOut,
  timerFor,
} from "../jobs.js";
import { Answers, commandFor } from "./answers.js";
import { Program } from "./program.js";
import { watch } from "./watchdog.js";

interface Running {
  readonly command: readonly string[];
  readonly program: Program;
  readonly answers: Answers;
}

export class ProgramRunner implements Runner {
  private running: Running | undefined;

  async run<K extends Kind>(job: Job<K> & { kind: K }, { text, timeoutS }: RunOptions): Promise<Reply<K>> {
    const { running } = this;
    const command = "engine" in job ? await commandFor(job as Job) : running?.command;
    if (command === undefined) return { status: "unsupported", reason: "its reads cannot be counted" };
    // A job that names no engine goes on from the last, so it must hear that the program has ended since.
    const isUsable =
      !("engine" in job) || (running?.program.isRunning && isDeepStrictEqual(running.command, command));
    const { program, answers } = running && isUsable ? running : await this.start(command);
    let timer: NodeJS.Timeout | undefined;
    const reply = await new Promise<Reply>((resolve) => {
      timer = timerFor(timeoutS, () => resolve(timedOut(timeoutS, program.whyNoReply)));
      answers.to(job as Job, text).then(
        (answer) => resolve({ status: "ok", answer }),
        (error: unknown) => resolve(failureOf(error)),
      );
    });
    clearTimeout(timer);
    if (isSpent(reply)) await this.close();
    return reply as Reply<K>;
  }

  async close(): Promise<void> {
    const { running } = this;
    this.running = undefined;
    await running?.program.kill();
  }

  private async start(command: readonly string[]): Promise<Running> {
    await this.close();
    const program = new Program(command);
    watch(program);
    this.running = { command, program, answers: new Answers(program) };
    return this.running;
  }
}
