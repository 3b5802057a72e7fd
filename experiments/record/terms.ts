/** The words in which tables, charts and claims speak of cells. */
import { z } from "zod";
import { METRIC_NAMES } from "./metrics.js";

/** Ids become file names. */
export const idSchema = z
  .string()
  .regex(/^[A-Za-z0-9][\w.-]{0,63}$/, "use up to 64 letters, digits, dots, - and _");

/** `parameter` is the value of a swept engine parameter. */
export const axisSchema = z.enum(["engine", "corpus", "n", "m", "r", "gamma", "sigma", "parameter"]);

export const metricSchema = z.enum(METRIC_NAMES);

/** Keeps the cells whose value on each named axis is listed. `n` is the length before shrinking. */
export const whereSchema = z.partialRecord(axisSchema, z.array(z.union([z.string(), z.number()])).min(1));

export type Axis = z.output<typeof axisSchema>;
export type Where = z.output<typeof whereSchema>;
