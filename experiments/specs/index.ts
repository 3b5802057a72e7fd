import { type Spec, specSchema } from "../record/spec.js";
import { binarySpecs } from "./binary.js";
import { conpairSpecs } from "./conpair.js";
import { magSpecs } from "./mag.js";
import { sbiSpecs } from "./sbi.js";
import { singhSpecs } from "./singh.js";

/** The papers' experiments, in the order in which `experiment all` runs them. */
export const paperSpecs: readonly Spec[] = [
  ...sbiSpecs,
  ...binarySpecs,
  ...magSpecs,
  ...conpairSpecs,
  ...singhSpecs,
].map((spec) => specSchema.parse(spec));
