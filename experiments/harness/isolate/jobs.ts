/** What an isolate can be asked to do, and what it answers. */

import type { BitString, Engine, ParameterValues, Unit } from "../../../engines/core/types.js";
import type { Case } from "../../../engines/suite/cases.js";
import type { Outcome } from "../../../engines/suite/check.js";
import type { Tally } from "../../../engines/suite/tally.js";
import type { PackedSets } from "./packed-sets.js";

/** Where an isolate finds an engine: a built-in one by id, or a user's as a bundled module. */
export interface EngineAddress {
  readonly id: string;
  readonly url: string;
  readonly own: boolean;
  readonly parameters: ParameterValues;
}

export type Description = Pick<Engine, "unit" | "takes" | "parameters" | "readsDirectly">;

export interface Timed {
  /** Milliseconds for one scan with one set. */
  readonly samples: number[];
  readonly buildMs: number;
  readonly tallies: Tally[];
  readonly tableBytes?: number;
  readonly parameters: ParameterValues;
  readonly facts: Record<string, number>;
}

export interface Counted {
  /** For each set. Missing when the engine went round the view. */
  readonly reads?: { bytes: number; pairs: number }[];
  readonly tallies: Tally[];
}

export interface Jobs {
  time: {
    ask: { engine: EngineAddress; sets: PackedSets; iterations: number; timeMs: number };
    answer: Timed;
  };
  count: { ask: { engine: EngineAddress; sets: PackedSets }; answer: Counted };
  expect: { ask: { sets: PackedSets; unit: Unit }; answer: Tally[] };
  describe: { ask: { engine: EngineAddress }; answer: Description | { problem: string } };
  check: { ask: { engine: EngineAddress; example: Case }; answer: Outcome };
}

export type Kind = keyof Jobs;
export type Job<K extends Kind = Kind> = { [Each in K]: { kind: Each } & Jobs[Each]["ask"] }[K];

export interface Failure {
  readonly status: "unsupported" | "timeout" | "wrong" | "error";
  readonly reason: string;
}

export type Reply<K extends Kind = Kind> =
  { readonly status: "ok"; readonly answer: Jobs[K]["answer"] } | Failure;

export interface RunOptions {
  /** From `allocateText`. It must not change while it is the same object. */
  readonly text?: BitString;
  readonly timeoutS?: number;
  /** Jobs that give the same name share an isolate. Without one, the isolate is fresh. */
  readonly reuse?: string;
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
  readonly text?: { memory: WebAssembly.Memory; length: number; bitLength: number };
}
