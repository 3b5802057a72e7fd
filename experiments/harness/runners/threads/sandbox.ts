/**
 * Runs a user's engine in a thread of a child process, on that process's own copy of the text. A
 * worker alone is not enough: V8 ends the whole process for some failed allocations, and a stray write
 * would reach the text that the other engines scan.
 */
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import type { BitString } from "../../../../engines/core/types.js";
import { NO_GUARD_PAGES } from "../../machine/address-space.js";
import {
  type Job,
  type Kind,
  type Reply,
  type Runner,
  type RunOptions,
  timedOut,
  timerFor,
} from "../jobs.js";
import { THREADS_FOLDER } from "./thread-runner.js";

export type SandboxRequest =
  | { kind: "piece"; bytes: Uint8Array; at: number; length: number; bitLength: number }
  | { kind: "job"; job: Job; usesText: boolean; timeoutS?: number }
  | { kind: "end thread" };

export interface SandboxResponse {
  readonly reply?: Reply;
  /** True when the process is in no state for another job. */
  readonly spent?: boolean;
}

const HEAP_MB = 1024;
const PIECE_BYTES = 2 ** 23;
/** How long past its timeout a job may stay silent, as one stuck in native code does. */
const GRACE_S = 5;

export class Sandbox implements Runner {
  private child: ChildProcess | undefined;
  private loaded: BitString | undefined;
  private lastWords = "";

  async run<K extends Kind>(job: Job<K> & { kind: K }, { text, timeoutS }: RunOptions): Promise<Reply<K>> {
    const child = this.child ?? this.start();
    let response: SandboxResponse = {};
    if (text !== undefined && text !== this.loaded) {
      const { bytes, bitLength } = text;
      for (let at = 0; at < bytes.length && !response.spent; at += PIECE_BYTES) {
        response = await this.ask(child, {
          kind: "piece",
          bytes: bytes.slice(at, at + PIECE_BYTES),
          at,
          length: bytes.length,
          bitLength,
        });
      }
      this.loaded = text;
    }
    if (!response.spent)
      response = await this.ask(
        child,
        { kind: "job", job: job as Job, usesText: text !== undefined, timeoutS },
        timeoutS,
      );
    if (response.spent) await this.close();
    return response.reply as Reply<K>;
  }

  /** The next job gets a fresh thread and text in the same process, which saves 0.1 s. False if the process is gone. */
  async endThread(): Promise<boolean> {
    this.loaded = undefined;
    if (this.child && (await this.ask(this.child, { kind: "end thread" }, 0)).spent) await this.close();
    return this.child !== undefined;
  }

  async close(): Promise<void> {
    const { child } = this;
    this.child = undefined;
    this.loaded = undefined;
    if (child?.kill("SIGKILL")) await once(child, "exit");
  }

  private start(): ChildProcess {
    // What an engine prints goes to our stderr. The child's own stderr holds only V8's crash reports.
    const child = fork(join(THREADS_FOLDER, "sandbox-process.js"), {
      // On the command line, the limit overrides one in NODE_OPTIONS.
      execArgv: [
        `--max-old-space-size=${HEAP_MB}`,
        ...process.execArgv.filter((flag) => flag === NO_GUARD_PAGES),
      ],
      // Node would read these certificates at every start, and an engine has no use for them.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
      serialization: "advanced",
      stdio: ["ignore", 2, "pipe", "ipc"],
    });
    this.child = child;
    this.lastWords = "";
    child.stderr?.on("data", (data: Buffer) => {
      this.lastWords = (this.lastWords + data).slice(-20_000);
    });
    child
      .on("error", () => {})
      .once("exit", () => {
        if (this.child === child) void this.close();
      });
    return child;
  }

  private ask(child: ChildProcess, request: SandboxRequest, timeoutS = Infinity): Promise<SandboxResponse> {
    return new Promise((resolve) => {
      const settle = (response: SandboxResponse): void => {
        clearTimeout(timer);
        child.off("message", settle).off("close", onClose);
        resolve(response);
      };
      const onClose = (code: number | null, signal: string | null): void => {
        const exhausted = /out of memory|invalid size|allocation failed/i.test(this.lastWords);
        const reason = exhausted
          ? "ran out of heap memory"
          : `ended its process with ${signal ?? `code ${code}`}`;
        settle({ spent: true, reply: { status: "error", reason } });
      };
      const onSilence = (): void => settle({ spent: true, reply: timedOut(timeoutS) });
      const timer = timerFor(timeoutS + GRACE_S, onSilence);
      child.on("message", settle).on("close", onClose).send(request);
    });
  }
}
