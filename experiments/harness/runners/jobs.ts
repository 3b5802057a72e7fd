/** What an isolate can be asked to do, and what it answers. */

import { messageOf, UnsupportedError } from "../../../engines/core/errors.js";
import type { SharedText } from "../../../engines/core/text-memory.js";
import type { BitString, Engine, ParameterValues, Reports, Unit } from "../../../engines/core/types.js";
import type { Case } from "../../../engines/suite/cases.js";
import type { Outcome } from "../../../engines/suite/check.js";
import type { Tally } from "../../../engines/suite/tally.js";
import type { Trace } from "../../record/trace.js";
import type { PackedSets } from "./packed-sets.js";
import type { Compiled } from "./programs/protocol.js";

/** Where an isolate finds an engine: a built-in one by id, or a user's as a bundled module. */
export interface ModuleAddress {
  readonly id: string;
  readonly url: string;
  readonly own: boolean;
  readonly parameters: ParameterValues;
}

/** An engine that is a program, whose isolate is a process. */
export interface ProgramAddress {
  readonly id: string;
  readonly program: Compiled;
  readonly unit: Unit;
  readonly takes: Engine["takes"];
  readonly reports: Reports;
  readonly parameters: ParameterValues;
}

export type EngineAddress = ModuleAddress | ProgramAddress;

/** True for a module that may run in this process, and share an isolate. */
export function isOurs(engine: EngineAddress): boolean {
  return "url" in engine && !engine.own;
}

export type Description = Pick<Engine, "unit" | "takes" | "parameters" | "readsDirectly" | "reports"> & {
  /** Of the library that does the work. */
  readonly version?: string;
};

export interface Timed {
  /** Milliseconds for one scan with one set. */
  readonly samples: number[];
  readonly buildMs: number;
  /** For each set, or from a program their sum. */
  readonly tallies: Tally[];
  readonly tableBytes?: number;
  readonly parameters: ParameterValues;
  readonly facts: Record<string, number>;
}

export interface Counted {
  /** For each set. Missing when the engine went round the view. */
  readonly reads?: { bytes: number; pairs?: number }[];
  readonly tallies: Tally[];
}

export interface Jobs {
  time: {
    ask: { engine: EngineAddress; sets: PackedSets; iterations: number; timeMs: number; buildMs?: number };
    answer: Timed;
  };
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

/** Raised when two passes over the same input disagree. */
export class UnstableMatches extends Error {
  override readonly message: string = "two scans of the same text gave different matches";
}

export function failureOf(error: unknown): Failure {
  const status =
    error instanceof UnsupportedError ? "unsupported" : error instanceof UnstableMatches ? "wrong" : "error";
  return { status, reason: messageOf(error).slice(0, 500) };
}

export function timedOut(timeoutS: number | undefined): Failure {
  return { status: "timeout", reason: `did not finish within ${timeoutS} s` };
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
  /** Jobs that give the same name share an isolate. Without one, the isolate is fresh. */
  readonly reuse?: string;
  /** Hears the share that a long job has done. */
  readonly onProgress?: (share: number) => void;
}

/** Does one job at a time, each in an isolate that it can kill. */
export interface Runner {
  run<K extends Kind>(job: Job<K> & { kind: K }, options: RunOptions): Promise<Reply<K>>;
  /** Ends every isolate. A job under way fails. The runner can be used again. */
  close(): Promise<void>;
}

/** What a worker receives. */
export interface Envelope {
  readonly job: Job;
  readonly text?: SharedText & { bitLength: number };
}
