import { z } from "zod";

export const claimSchema = z.strictObject({ id: z.string(), statement: z.string() });
