/** The replies of an engine that is a program. docs/program-engines.md describes the protocol. */
import { z } from "zod";
import { reportsSchema } from "../../../record/run.js";

/** How to start a program, and what the record says of its making. */
export interface Compiled {
  readonly command: readonly string[];
  /** A program whose scans give `reads`, made when it is first asked for. Undefined where there is none. */
  countingCommand?(): Promise<readonly string[] | undefined>;
  /** Likewise, one that ends with an error at its first bad access to memory. */
  sanitizedCommand?(): Promise<readonly string[] | undefined>;
  readonly sha256?: string;
  readonly compiler?: string;
}

const amount = z.number().min(0);

const parameterSchema = z.union([
  z.object({
    about: z.string(),
    min: z.number(),
    max: z.number(),
    fractional: z.boolean().optional(),
    default: z.number().optional(),
  }),
  z.object({ about: z.string(), choices: z.array(z.string()), default: z.string().optional() }),
]);

export const REPLIES = {
  describe: z.object({
    unit: z.enum(["byte", "bit"]),
    takes: z.enum(["one", "set"]),
    reports: reportsSchema,
    version: z.string().optional(),
    parameters: z.record(z.string(), parameterSchema).optional(),
  }),
  text: z.object({}),
  build: z.object({ ns: amount, tableBytes: amount.optional(), fallback: z.string().optional() }),
  scan: z.object({
    ns: amount,
    count: z.int().min(0),
    checksum: z.int().optional(),
    buildNs: amount.optional(),
    reads: amount.optional(),
    lines: amount.optional(),
    /** From the counting build of a C engine, on a short text: [0, place, bytes read] or [1, start, pattern]. */
    steps: z.array(z.tuple([amount, amount, amount])).optional(),
  }),
};

export type Request = keyof typeof REPLIES;
export type ReplyTo<R extends Request> = z.output<(typeof REPLIES)[R]>;
