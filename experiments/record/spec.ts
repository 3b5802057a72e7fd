/** The form of an experiment. The papers' specs and users' JSON files both take it. */
import { z } from "zod";
import { LIST_NAMES } from "../../corpora/patterns/lists.js";
import { PATTERN_FORMATS } from "../../corpora/patterns/pattern-list.js";
import { claimSchema } from "./claim.js";
import { axisSchema, idSchema, metricSchema, whereSchema } from "./terms.js";

const count = z.int().min(1);
const listOf = <T extends z.ZodType>(item: T): z.ZodArray<T> => z.array(item).min(1);

const sweepSchema = z.strictObject({
  corpus: listOf(z.string().min(1)).optional().describe("Built-in corpora, or files relative to the spec"),
  gamma: listOf(z.int().min(0).max(100))
    .optional()
    .describe("Adds random bit texts with this percentage of zeros"),
  sigma: listOf(z.int().min(1).max(256))
    .optional()
    .describe("Adds uniform random texts over this many letters"),
  n: listOf(count).optional().describe("Text lengths in bytes. Default: the whole of a real text"),
  m: listOf(count).optional().describe("Pattern lengths, in the experiment's unit"),
  r: listOf(count).optional().describe("Patterns in a set. Default: 1"),
});

const patternsSchema = z.strictObject({
  source: z
    .enum(["text", "random", "absent", "near", "near-end", "words", "list", "file"])
    .default("text")
    .describe(
      "Cut from the text; random; absent from the text; cut from it with one letter changed, or the last; its distinct words; drawn from a named list; or read from a file",
    ),
  list: z
    .enum(LIST_NAMES)
    .optional()
    .describe("The list to draw from. Its entries of at least m bytes count"),
  file: z.string().optional().describe("The pattern file, relative to the spec"),
  moreFiles: listOf(z.string()).optional().describe("Further pattern files, which are joined to it"),
  format: z.enum(PATTERN_FORMATS).optional().describe("How to read them. Default: told from the content"),
  column: z
    .union([count, z.string().min(1)])
    .optional()
    .describe("Their column, from 1 or by its heading, or their field in JSON"),
  escapes: z.boolean().optional().describe("Their lines may hold escapes"),
  ignoreCase: z.boolean().optional().describe("ASCII letters match in either case"),
  dna: z
    .boolean()
    .optional()
    .describe("Patterns match on both strands, and IUPAC codes stand for their bases"),
  encoding: z.enum(["text", "hex", "bits"]).optional().describe("How the pattern file is written"),
  cutFromWhole: z
    .boolean()
    .optional()
    .describe("Cuts them from the whole text even where the scale scans only its start"),
  maxLength: count.optional().describe("Mixes lengths from m to this; the first pattern keeps m"),
  fixedRest: z
    .boolean()
    .optional()
    .describe("Every pattern but the first has maxLength, and is the same at every m"),
  plant: z.int().min(0).default(0).describe("Occurrences written into the text for each set"),
});

const effortSchema = z.strictObject({
  shrink: z.number().min(1).describe("Divides every n"),
  sets: count.describe("Pattern sets at each point"),
  setsByLength: z
    .record(z.string().regex(/^[1-9]\d*$/), count)
    .optional()
    .describe('Other numbers of sets for some values of m, as in { "1024": 200 }'),
  timedSets: count.optional().describe("Only this many of the sets are timed. Reads are counted on all"),
  mostPatterns: count
    .optional()
    .describe("Fewer sets are drawn where they would hold more patterns than this in all"),
  isolates: count.describe(
    "Rounds, each a fresh start of the engine: the least number, if there is a budget",
  ),
  budgetS: z
    .number()
    .min(0)
    .optional()
    .describe("Rounds are added while a point's cells have had less than this each"),
  precision: z
    .number()
    .positive()
    .optional()
    .describe("Has no effect: more rounds do not narrow an interval"),
  spareRounds: z.int().min(0).optional().describe("Has no effect"),
  farBehind: z
    .number()
    .min(1)
    .optional()
    .describe("An engine that surely takes this many times another's time gets no more rounds"),
  keepIsolates: z
    .boolean()
    .optional()
    .describe("Times all the cells of a built-in engine in one thread, as smoke scale does. Only for tests"),
  iterations: count.describe("Least number of timed passes in a round"),
  timeMs: z.number().min(0).describe("Least time spent on timed passes in a round"),
  buildMs: z
    .number()
    .min(0)
    .optional()
    .describe("Builds are repeated for this long in each round, and the fastest counts. Default: 10 ms"),
  timeoutS: z.number().positive().describe("The time that one round of one engine may take"),
});

const timeUnitSchema = z
  .enum(["ms", "cs", "us"])
  .describe("Milliseconds, hundredths of a second, or microseconds");

const tableSchema = z.strictObject({
  id: idSchema,
  title: z.string(),
  metric: metricSchema.default("time"),
  timeUnit: timeUnitSchema.default("ms"),
  rows: listOf(axisSchema),
  columns: listOf(axisSchema).default(["engine"]),
  where: whereSchema.optional(),
  boldBest: z.boolean().default(false),
  ratio: z
    .tuple([z.string(), z.string()])
    .optional()
    .describe("Adds the first engine's value over the second's"),
});

const fixedTableSchema = z
  .strictObject({
    id: idSchema,
    title: z.string(),
    caption: z.string().optional(),
    headings: listOf(z.string()),
    rows: listOf(z.array(z.string())).describe("The first entry of each names it"),
  })
  .refine(({ headings, rows }) => rows.every(({ length }) => length === headings.length), {
    path: ["rows"],
    error: "give each row one entry for each heading",
  });

const chartSchema = z.strictObject({
  id: idSchema,
  title: z.string(),
  x: axisSchema,
  metrics: listOf(metricSchema).default(["time"]).describe("A plot for each"),
  series: listOf(axisSchema).default(["engine"]).describe("A line for each combination"),
  panels: z.array(axisSchema).default([]).describe("A panel for each combination"),
  where: whereSchema.optional(),
  timeUnit: timeUnitSchema.optional(),
  linear: z.boolean().optional().describe("Keeps both axes linear, however wide their range"),
  winners: z
    .strictObject({ without: z.array(z.string()).optional().describe("Engines that do not compete") })
    .optional()
    .describe("Draws a map of the fastest engine, with x across and the other axes down"),
  divide: z
    .record(z.string(), z.number().positive())
    .optional()
    .describe("Draws an engine at this fraction, as KMP/3"),
});

export const specSchema = z.strictObject({
  $schema: z.string().optional(),
  id: idSchema,
  title: z.string().optional(),
  paper: z.string().optional().describe("The paper that the experiment mirrors, by author and title"),
  summary: z.string().optional().describe("What the paper's algorithm does, in a sentence"),
  original: z
    .strictObject({
      text: z.string().describe("What the paper searched"),
      method: z.string().describe("How it measured"),
      reconstructed: z.array(z.string()).optional().describe("Engines whose own papers we could not read"),
    })
    .optional()
    .describe("The paper's set-up, which each verdict holds against ours"),
  names: z.record(z.string(), z.string()).optional().describe("What reports call an engine or a corpus"),
  featured: z.array(z.string()).optional().describe("The engines that charts make stand out"),
  notes: z.array(z.string()).default([]).describe("Choices that the report should state"),
  unit: z
    .enum(["byte", "bit"])
    .default("byte")
    .describe("The unit of m. With bit, byte engines get one byte per bit"),
  engines: listOf(z.string().min(1)).describe(
    "Ids or files, with parameters: mag:k=2, or mag:q=2..6 to sweep one",
  ),
  bestOf: z
    .boolean()
    .optional()
    .describe("Times only the best variant of each family at each point, chosen by a pilot"),
  families: z
    .record(z.string().min(1), listOf(z.string().min(1)))
    .optional()
    .describe(
      "With bestOf: a name for each family, and its engines. Default: sweeps, and files that differ in trailing digits",
    ),
  apart: z
    .array(z.string())
    .optional()
    .describe("Engines that tables set apart, and that never count as the best"),
  isOpenField: z.boolean().optional().describe("--engines adds to these engines, instead of replacing them"),
  engineFolder: z
    .string()
    .optional()
    .describe("Where the paths of engine files start. Default: the spec's folder"),
  sweep: sweepSchema,
  corpusFiles: z
    .record(z.string(), z.string().min(1))
    .optional()
    .describe("Files that take the place of named corpora"),
  format: z.string().optional().describe("How to read corpus files. Default: told from the content"),
  patterns: patternsSchema.prefault({}),
  dealSets: z
    .boolean()
    .default(false)
    .describe("Deals the sets out among the rounds, instead of giving each all of them"),
  scales: z
    .strictObject({
      smoke: effortSchema.partial(),
      quick: effortSchema.partial(),
      paper: effortSchema.partial(),
    })
    .partial()
    .default({})
    .describe("Overrides each scale's effort"),
  baseline: z.string().optional().describe("Gives every other engine's time as a change from this one's"),
  versus: z.string().optional().describe("Adds a table that holds this engine's speed against each other's"),
  tables: z.array(tableSchema).default([]).describe("Default: times over every swept axis"),
  charts: z.array(chartSchema).default([]).describe("Default: speed along the longest swept axis"),
  fixedTables: z.array(fixedTableSchema).optional().describe("Tables that are given whole, and shown first"),
  claims: z.array(claimSchema).default([]),
});

export { effortSchema };
export type Spec = z.output<typeof specSchema>;
export type SpecInput = z.input<typeof specSchema>;
export type Effort = z.output<typeof effortSchema>;
export type TableSpec = Spec["tables"][number];
export type FixedTable = z.output<typeof fixedTableSchema>;
export type ChartSpec = Spec["charts"][number];

/** The pattern sets at a point that has r patterns of length m in each. */
export function setsAt(effort: Effort, { m, r }: { readonly m: number; readonly r: number }): number {
  const { sets, setsByLength, mostPatterns = Infinity } = effort;
  return Math.max(1, Math.min(setsByLength?.[m] ?? sets, Math.floor(mostPatterns / r)));
}
