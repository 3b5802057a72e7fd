/** The run record: what `run.json` holds. Every table, chart and verdict is drawn from it alone. */
import { z } from "zod";
import { claimKindSchema } from "./claim.js";
import { inCurrentForm } from "./older-specs.js";
import { effortSchema, specSchema } from "./spec.js";
import { idSchema } from "./terms.js";

export const FORMAT_VERSION = 1;

const size = z.number().min(0);

const machineSchema = z.object({
  /** The version of matchbench and a hash of its source. Another build counts as another machine. */
  build: z.string().optional(),
  cpu: z.string(),
  cores: size,
  memoryBytes: size,
  platform: z.string(),
  node: z.string(),
  v8: z.string(),
  /** True when the run was kept on one core. */
  pinned: z.boolean().optional(),
  /** Of the last level, where the system says. */
  cacheBytes: size.optional(),
  /** True where a limit on address space made WebAssembly check its bounds in code, which is slower. */
  wasmBoundsChecks: z.boolean().optional(),
});

const corpusSchema = z.object({
  /** Unique within the experiment. */
  name: z.string(),
  origin: z.string(),
  synthetic: z.boolean(),
  bytes: size,
  /** Of the text as loaded, before any occurrence is planted. */
  sha256: z.string(),
});

const pointSchema = z.object({
  corpus: z.string(),
  /** The bytes scanned. */
  n: size,
  /** The n of the spec, before the scale shrank it or the corpus ran out. */
  fullN: size,
  /** The shortest pattern, in the experiment's unit. */
  m: size,
  r: size,
  gamma: size.optional(),
  sigma: size.optional(),
});

export const reportsSchema = z.enum(["positions", "count", "disjoint"]);

const variantSchema = z.object({
  label: z.string(),
  /** What tells it from the rest of its family, such as its q. */
  mark: z.string(),
  sha256: z.string().optional(),
});

const entrantSchema = z.object({
  /** Unique within the experiment, such as `bm`, `mag:q=4` or `./mine.ts`. */
  label: z.string(),
  /** The label without its swept parameter. It names the line in a chart along that parameter. */
  family: z.string(),
  swept: z.object({ name: z.string(), value: z.number() }).optional(),
  unit: z.enum(["byte", "bit"]),
  takes: z.enum(["one", "set"]),
  /** Left out for `positions`. Of the others, only the count is checked. */
  reports: reportsSchema.optional(),
  /** Of a C engine or a user's own, with what it imports or includes. */
  sha256: z.string().optional(),
  /** Of a C engine, with the flags. */
  compiler: z.string().optional(),
  /** What a program says of its own. */
  version: z.string().optional(),
  /** In a best-of run, the members of a family, which is one entrant. */
  variants: z.array(variantSchema).optional(),
});

const failureSchema = z.object({
  status: z.enum(["unsupported", "timeout", "wrong", "error"]),
  reason: z.string(),
});

const cellBase = z.object({
  /** An index into the experiment's points. */
  point: z.int().min(0),
  /** An entrant's label. */
  engine: z.string(),
  /** An index into the run's machines. */
  machine: z.int().min(0),
  /** An index into the entrant's variants: the one that was timed. */
  variant: z.int().min(0).optional(),
  /** For each variant: its time in the pilot, in ms for a build and a scan of the whole text, or how it failed. */
  pilot: z.array(z.union([size, failureSchema])).optional(),
});

export const cellSchema = z.discriminatedUnion("status", [
  cellBase.extend({
    status: z.literal("ok"),
    /** 2 where the point's entrants took turns side by side. Without it, the cell is from matchbench 0.1. */
    method: z.literal(2).optional(),
    /** Over all the point's sets. Times, reads, sizes and facts are per set. */
    matches: size,
    checksum: z.number(),
    /** In a coded text, what the engine rightly found beyond the original's matches. Over all the sets. */
    falseHits: size.optional(),
    buildMs: size,
    /** Half the 95% interval of the build time over the rounds. */
    buildCi95Ms: size.optional(),
    /** Scan times in milliseconds: a list for each round. */
    samples: z.array(z.array(size).min(1)).min(1),
    /** From matchbench 0.1: indices into `samples` of slow rounds, which no figure uses. */
    setAside: z.array(z.int().min(0)).optional(),
    /** Cells that share this took their rounds in turn, and so met the same spells of the machine. */
    turns: z.string().optional(),
    /** True when the engine was so far behind that it got no more rounds. */
    stoppedEarly: z.boolean().optional(),
    /** From matchbench 0.1: the time of a fixed piece of work on the same core. */
    paceMs: z.number().min(0).optional(),
    /** The time of a fixed search: its median in the round where that was least, and its least single time. */
    roundPaceMs: size.optional(),
    bestPaceMs: size.optional(),
    /** Where a program's times cannot be nanoseconds: what it reported, as a share of the time by our clock. */
    shareOfClock: size.optional(),
    inspections: size.optional(),
    /** Half the 95% interval of `inspections` over the choice of patterns, where there are several sets. */
    inspectionsCi95: size.optional(),
    pairReads: size.optional(),
    /** The text's 64-byte lines of which any byte was read. */
    linesRead: size.optional(),
    tableBytes: size.optional(),
    parameters: z.record(z.string(), z.union([z.string(), z.number()])),
    facts: z.record(z.string(), z.number()),
  }),
  cellBase.extend(failureSchema.shape),
]);

/** A printed figure. One with neither `ms` nor `inspectionsPerByte` is a `*` in the paper. */
const publishedSchema = z.object({
  engine: z.string(),
  n: size,
  m: size,
  r: size,
  ms: size.optional(),
  inspectionsPerByte: size.optional(),
});

const verdictSchema = z.object({
  id: z.string(),
  statement: z.string(),
  quote: z.string().optional(),
  section: z.string().optional(),
  kind: claimKindSchema.optional(),
  verdict: z.enum(["reproduced", "not reproduced", "inconclusive"]),
  /** True when it is inconclusive because the scale shrank the text. */
  atThisScale: z.boolean().optional(),
  /** How this test differs from the paper's. */
  differs: z.string().optional(),
  /** What was measured, in plain words. */
  finding: z.string().optional(),
  /** Why it is inconclusive. */
  reason: z.string().optional(),
  /** What was measured, with its interval, or why nothing could be. */
  figure: z.string(),
  /** What the claim needs, such as "at least 1.8". */
  threshold: z.string(),
});

const experimentSchema = z.object({
  spec: z.preprocess(inCurrentForm, specSchema),
  effort: effortSchema,
  corpora: z.array(corpusSchema),
  /** Of the pattern file's patterns, where there is one. */
  patternsSha256: z.string().optional(),
  /** What was done to the text and the patterns before any engine saw them. */
  preparation: z.array(z.string()).optional(),
  entrants: z.array(entrantSchema),
  points: z.array(pointSchema),
  published: z.array(publishedSchema),
  /** The finished cells, in the order in which they finished. */
  cells: z.array(cellSchema),
  verdicts: z.array(verdictSchema),
});

export const runSchema = z.object({
  format: z.literal(FORMAT_VERSION),
  matchbench: z.string(),
  name: idSchema,
  /** `compare` runs end with advice on which engine to use. */
  kind: z.enum(["experiment", "compare"]),
  /** The arguments after `matchbench` that repeat the run. */
  command: z.array(z.string()),
  /** The words that started matchbench, such as `npx matchbench`. */
  launcher: z.array(z.string()).optional(),
  /** Where the command ran, relative to the run folder. The specs' paths start there. */
  workingDirectory: z.string().optional(),
  startedAt: z.string(),
  seed: z.int(),
  scale: z.enum(["smoke", "quick", "paper"]),
  shard: z.object({ index: z.int().min(1), count: z.int().min(1) }).optional(),
  machines: z.array(machineSchema).min(1),
  experiments: z.array(experimentSchema).min(1),
});

export type Run = z.output<typeof runSchema>;
export type Scale = Run["scale"];
export type Machine = z.output<typeof machineSchema>;
export type Experiment = z.output<typeof experimentSchema>;
export type CorpusRecord = z.output<typeof corpusSchema>;
export type Point = z.output<typeof pointSchema>;
export type EntrantRecord = z.output<typeof entrantSchema>;
export type VariantRecord = z.output<typeof variantSchema>;
export type FailureRecord = z.output<typeof failureSchema>;
export type Cell = z.output<typeof cellSchema>;
export type OkCell = Extract<Cell, { status: "ok" }>;
export type Published = z.output<typeof publishedSchema>;
export type Verdict = z.output<typeof verdictSchema>;
