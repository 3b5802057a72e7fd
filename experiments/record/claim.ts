/** A claim, as checks on the run record. It holds when all its checks do. */
import { z } from "zod";
import { axisSchema, metricSchema, metricSchemaWith, whereSchema } from "./terms.js";

const reduceSchema = z.strictObject({
  by: z.enum(["mean", "growth"]).describe("The geometric mean, or the exponent of a fitted power law"),
  along: z.array(axisSchema).min(1).describe("The axes that are folded away. Growth is along the first"),
  against: metricSchema.optional().describe("Fits the growth against this metric instead of the axis"),
  offset: z.number().optional().describe("Is added to the axis, as -1 is for growth in m - 1"),
});

const checkSchema = z
  .strictObject({
    label: z.string().describe("Names the figure"),
    metric: metricSchemaWith("reads").default("time").describe("reads is inspections times n"),
    of: whereSchema.describe("The cells that are judged"),
    to: z
      .union([whereSchema, z.enum(["published", "n/(m-1)", "n*log2(rm)/m"])])
      .optional()
      .describe(
        "Divides each by the least of the cells that differ from it as named, by the printed figure, or by a formula",
      ),
    step: axisSchema
      .extract(["n", "m", "r", "gamma", "sigma"])
      .optional()
      .describe("Divides each by the cell before it on this axis"),
    place: z
      .int()
      .min(1)
      .optional()
      .describe("Divides by the second least of those cells, or the third, and so on"),
    reduce: reduceSchema.optional(),
    holds: z
      .union([z.enum(["everywhere", "mostly", "somewhere", "unrefuted"]), z.int().min(1)])
      .default("everywhere")
      .describe(
        "In how many cases the threshold must be met: all, over half, one, or this number. With unrefuted, none may surely miss it",
      ),
    atLeast: z.number().optional(),
    atMost: z.number().optional(),
    slack: z
      .number()
      .min(0)
      .optional()
      .describe("A difference from the divisor up to this size always passes"),
  })
  .refine((check) => check.atLeast !== undefined || check.atMost !== undefined, "give atLeast or atMost")
  .refine((check) => check.step === undefined || check.to === undefined, "give step or to, not both");

/** Only a `claim` is scored. */
export const claimKindSchema = z.enum(["claim", "reading", "calibration", "erratum", "cross-check", "ours"]);

export const claimSchema = z.strictObject({
  id: z.string(),
  statement: z.string(),
  quote: z.string().optional().describe("The paper's own words"),
  section: z.string().optional().describe("Where they stand"),
  kind: claimKindSchema.optional().describe("Any but the default, claim, is shown apart and not scored"),
  onShortText: z
    .union([z.number().positive(), z.literal("inconclusive")])
    .optional()
    .describe(
      "Where the scale shrinks the text: the share by which a ratio of times may then be off, or no verdict at all",
    ),
  checks: z.array(checkSchema).min(1),
});

export type Claim = z.output<typeof claimSchema>;
export type ClaimInput = z.input<typeof claimSchema>;
export type Check = z.output<typeof checkSchema>;
export type CheckInput = z.input<typeof checkSchema>;
