/** What a runner can be asked to do, and what it answers. */
import { messageOf, UnsupportedError } from "../../../engines/core/errors.js";
import type { SharedText } from "../../../engines/core/text-memory.js";
import type { BitString, Engine, ParameterValues, Reports, Unit } from "../../../engines/core/types.js";
import type { Case } from "../../../engines/suite/cases.js";
import type { Outcome } from "../../../engines/suite/check.js";
import type { Tally } from "../../../engines/suite/tally.js";
import type { Trace } from "../../record/trace.js";
import type { PackedSets } from "./packed-sets.js";
import type { Compiled } from "./programs/protocol.js";
import type { Summary } from "./summary.js";

/** Where a thread finds an engine: a built-in one by id, or a user's as a bundled module. */
export interface ModuleAddress {
  readonly id: string;
  readonly url: string;
  readonly own: boolean;
  readonly parameters: ParameterValues;
}

/** An engine that is a program, and so runs in a process of its own. */
export interface ProgramAddress {
  readonly id: string;
  readonly program: Compiled;
  readonly unit: Unit;
  readonly takes: Engine["takes"];
  readonly reports: Reports;
  readonly parameters: ParameterValues;
}

export type EngineAddress = ModuleAddress | ProgramAddress;

/** True for a module that may run in a thread of this process. */
export function isOurs(engine: EngineAddress): boolean {
  return "url" in engine && !engine.own;
}

export type Description = Pick<Engine, "unit" | "takes" | "parameters" | "readsDirectly" | "reports"> & {
  /** Of the library that does the work. */
  readonly version?: string;
};

/** A module first scans prefixes of the text of up to `mostBytes`, and then short `pieces` of it, for at most `mostMs`. */
export type WarmUp = Readonly<Record<"mostBytes" | "pieces" | "mostMs", number>>;

/** Scans the text with the matchers of these sets, one after the other, `passes` times over. */
export interface Turn {
  readonly passes: number;
  readonly slots: readonly number[];
}

/** The sums over a turn's scans. */
export interface Scanned {
  readonly ms: number;
  /** The building that the scans did, as SMART's form does on every call. It is no part of `ms`. */
  readonly buildMs: number;
  readonly tally: Tally;
}

export interface Counted {
  /** For each set. Missing when the engine went round the view. */
  readonly reads?: { bytes: number; pairs?: number; lines?: number }[];
  readonly tallies: Tally[];
}

export interface Jobs {
  /** Builds a matcher for each set, again and again for `repeatMs`. The answer is for one go over all the sets. */
  build: {
    ask: { engine: EngineAddress; sets: PackedSets; repeatMs: number; warmUp?: WarmUp };
    answer: { buildMs: number; tableBytes: number };
  };
  /** These two go on from the last `build`. */
  scan: { ask: Turn; answer: Scanned };
  summarise: { ask: unknown; answer: Summary };
  count: { ask: { engine: EngineAddress; sets: PackedSets }; answer: Counted };
  expect: { ask: { sets: PackedSets; unit: Unit; disjoint: boolean }; answer: Tally[] };
  trace: { ask: { engine: EngineAddress; text: BitString; set: readonly BitString[] }; answer: Trace };
  describe: { ask: { engine: EngineAddress }; answer: Description | { problem: string } };
  check: { ask: { engine: EngineAddress; example: Case }; answer: Outcome };
}

export type Kind = keyof Jobs;
export type Job<K extends Kind = Kind> = { [Each in K]: { kind: Each } & Jobs[Each]["ask"] }[K];

export interface Failure {
  readonly status: "unsupported" | "timeout" | "wrong" | "error";
  readonly reason: string;
}

export function failureOf(error: unknown): Failure {
  const status = error instanceof UnsupportedError ? "unsupported" : "error";
  return { status, reason: messageOf(error).slice(0, 500) };
}

export function timedOut(timeoutS: number | undefined, hint: string = ""): Failure {
  return { status: "timeout", reason: `did not finish within ${timeoutS} s${hint}` };
}

const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function timerFor(timeoutS: number | undefined, onTimeout: () => void): NodeJS.Timeout {
  return setTimeout(onTimeout, Math.min(1000 * (timeoutS ?? Infinity), LONGEST_TIMER_MS));
}

export type Reply<K extends Kind = Kind> =
  { readonly status: "ok"; readonly answer: Jobs[K]["answer"] } | Failure;

export interface RunOptions {
  /** From `allocateText`. It must not change while it is the same object. */
  readonly text?: BitString;
  readonly timeoutS?: number;
  /** Hears the share that a long job has done. */
  readonly onProgress?: (share: number) => void;
}

/** True when the thread or process that gave this reply is in no state for another job. */
export function isSpent({ status }: Reply): boolean {
  return status !== "ok" && status !== "unsupported";
}

/** One thread or process, which starts with its first job and does one job at a time. */
export interface Runner {
  run<K extends Kind>(job: Job<K> & { kind: K }, options: RunOptions): Promise<Reply<K>>;
  /** Ends the thread or process, as a failed job does too. A job under way fails, and the next starts afresh. */
  close(): Promise<void>;
}

/** What a worker receives. */
export interface Envelope {
  readonly job: Job;
  readonly text?: SharedText & { bitLength: number };
}
