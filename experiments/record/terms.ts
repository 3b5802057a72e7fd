/** The words in which tables, charts and claims speak of cells. */
import { z } from "zod";
import { FACT_PREFIX, METRIC_NAMES, type Metric } from "./metrics.js";

/** Ids become file names. */
export const idSchema = z
  .string()
  .regex(/^[A-Za-z0-9][\w.-]{0,63}$/, "use up to 64 letters, digits, dots, - and _");

/** `parameter` is the value of a swept engine parameter. */
export const axisSchema = z.enum(["engine", "corpus", "n", "m", "r", "gamma", "sigma", "parameter"]);

/** A general metric, one of `others`, or a count that an engine reports. */
export function metricSchemaWith<Other extends string = never>(
  ...others: Other[]
): z.ZodType<Metric | Other, Metric | Other> {
  const names = [...METRIC_NAMES, ...others];
  return z.union([z.enum(names), z.templateLiteral([FACT_PREFIX, z.string().min(1)])], {
    error: `give one of ${names.join(", ")}, or ${FACT_PREFIX}NAME for a count that the engine reports`,
  });
}

export const metricSchema = metricSchemaWith();

/** Keeps the cells whose value on each named axis is listed. `n` is the length before shrinking. */
export const whereSchema = z.partialRecord(axisSchema, z.array(z.union([z.string(), z.number()])).min(1));

export type Axis = z.output<typeof axisSchema>;
export type Where = z.output<typeof whereSchema>;
