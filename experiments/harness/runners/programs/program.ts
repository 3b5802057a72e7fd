/** One running program: its requests, its replies and its end. */
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { formatBits } from "../../../../engines/core/bit-string.js";
import { UnsupportedError } from "../../../../engines/core/errors.js";
import type { BitString, Unit } from "../../../../engines/core/types.js";
import { describeIssue } from "../../../record/issues.js";
import { REPLIES, type ReplyTo, type Request } from "./protocol.js";

/** With a process group of its own, a program can be ended together with whatever it started. */
export const HAS_GROUPS: boolean = process.platform !== "win32";

const SIGNALS: Readonly<Record<string, string>> = {
  SIGSEGV: "a bad memory access",
  SIGBUS: "a bad memory access",
  SIGFPE: "an arithmetic fault",
  SIGILL: "an illegal instruction",
};
/** What a program prints is passed on up to this many characters, so that one in a loop fills no disk. */
const MOST_OUTPUT = 20_000;
/** Several times the longest true reply, which is a trace. */
const LONGEST_LINE = 2 ** 22;

export class Program {
  /** Settles with the reason, once the program is gone. */
  readonly ended: Promise<string>;
  readonly pid: number | undefined;
  private readonly child: ChildProcessWithoutNullStreams;
  private waiting: { resolve: (line: string) => void; reject: (error: Error) => void } | undefined;
  private end: string | undefined;
  private printed = 0;
  private lastWords = "";
  /** Standard output since its last newline. */
  private unfinished = "";
  /** True if, since the last request, a line held what may be a reply after something else. */
  private hasBuriedReply = false;

  constructor([file, ...args]: readonly string[]) {
    const child = spawn(file, args, { detached: HAS_GROUPS });
    this.child = child;
    this.pid = child.pid;
    child.stdin.on("error", () => {});
    child.stderr.on("data", (data: Buffer) => this.pass(data.toString()));
    child.stdout.setEncoding("utf8").on("data", (output: string) => this.hear(output));
    child.stdout.on("end", () => this.unfinished && this.hear("\n"));
    // What it started may hold its pipes open.
    child.once("exit", () => this.killGroup());
    this.ended = new Promise<string>((resolve) => {
      child.once("error", (error: NodeJS.ErrnoException) =>
        resolve(`could not be started (${error.code}). Check its #! line, and that it is executable`),
      );
      child.once("close", (code, signal) => {
        const how = signal
          ? `crashed with ${signal}${SIGNALS[signal] ? `, ${SIGNALS[signal]}` : ""}`
          : `exited with code ${code}`;
        resolve(this.lastWords ? `${how}, after printing: ${this.lastWords}` : how);
      });
    }).then((reason) => {
      this.end = reason;
      this.waiting?.reject(new Error(reason));
      return reason;
    });
  }

  get isRunning(): boolean {
    return this.end === undefined;
  }

  /** What its output shows of why a reply has not come, as the end of a sentence. */
  get whyNoReply(): string {
    if (this.unfinished !== "")
      return "; it printed without a newline, and a reply must be a line of its own";
    return this.hasBuriedReply
      ? "; its reply must start a line, so end what it prints before with a newline"
      : "";
  }

  describe(): Promise<ReplyTo<"describe">> {
    return this.ask("describe", []);
  }

  async load({ bytes, bitLength }: BitString, unit: Unit): Promise<void> {
    await this.ask("text", [unit === "bit" ? bitLength : bytes.length], bytes);
  }

  build(slot: number, patterns: readonly BitString[], unit: Unit): Promise<ReplyTo<"build">> {
    const spell = (pattern: BitString): string => {
      if (unit === "bit") return formatBits(pattern);
      if (pattern.bitLength % 8 === 0) return Buffer.from(pattern.bytes).toString("hex");
      throw new UnsupportedError(`it matches whole bytes, and a pattern has ${pattern.bitLength} bits`);
    };
    return this.ask("build", [slot, ...patterns.map(spell)]);
  }

  scan(passes: number, slots: readonly number[]): Promise<ReplyTo<"scan">> {
    return this.ask("scan", [passes, ...slots]);
  }

  async kill(): Promise<void> {
    if (this.isRunning) this.killGroup();
    for (const stream of [this.child.stdout, this.child.stderr]) stream.destroy();
    await this.ended;
  }

  private killGroup(): void {
    try {
      if (HAS_GROUPS && this.pid !== undefined) process.kill(-this.pid, "SIGKILL");
      else this.child.kill("SIGKILL");
    } catch {
      // The group is empty already.
    }
  }

  private hear(output: string): void {
    // A carriage return alone ends a line too, as after a progress bar.
    const lines = output.split(/\r\n?|\n/);
    lines[0] = this.unfinished + lines[0];
    this.unfinished = lines.pop() ?? "";
    for (const line of lines) {
      if (line.startsWith("{")) this.waiting?.resolve(line);
      else {
        this.hasBuriedReply ||= line.endsWith("}");
        this.pass(`${line}\n`);
      }
    }
    if (this.unfinished.length <= LONGEST_LINE) return;
    this.waiting?.reject(
      new Error(`it printed over 4 MB without a newline, beginning: ${this.unfinished.slice(0, 40)}`),
    );
    this.unfinished = "";
  }

  private pass(output: string): void {
    this.lastWords = output.trim().split("\n").at(-1)?.slice(0, 200) || this.lastWords;
    if (this.printed < MOST_OUTPUT) process.stderr.write(output.slice(0, MOST_OUTPUT));
    this.printed += output.length;
  }

  private async ask<R extends Request>(
    request: R,
    words: readonly (string | number)[],
    body?: Uint8Array,
  ): Promise<ReplyTo<R>> {
    if (this.end !== undefined) throw new Error(this.end);
    const line = await new Promise<string>((resolve, reject) => {
      this.waiting = { resolve, reject };
      this.hasBuriedReply = false;
      this.child.stdin.write(`${[request, ...words].join(" ")}\n`);
      if (body) this.child.stdin.write(body);
    });
    let json: Record<string, unknown>;
    try {
      json = JSON.parse(line);
    } catch {
      throw new Error(`its reply to ${request} is not JSON: ${line.slice(0, 100)}`);
    }
    if (json.unsupported !== undefined) throw new UnsupportedError(String(json.unsupported));
    if (json.error !== undefined) throw new Error(String(json.error));
    const reply = REPLIES[request].safeParse(json);
    if (!reply.success)
      throw new Error(`its reply to ${request} is faulty: ${describeIssue(reply.error.issues[0])}`);
    return reply.data as ReplyTo<R>;
  }
}
