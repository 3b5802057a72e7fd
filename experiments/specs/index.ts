import { type Spec, specSchema } from "../record/spec.js";
import { binarySpecs } from "./binary.js";
import { conpairSpecs } from "./conpair.js";
import { magSpecs } from "./mag.js";
import { peerSpecs } from "./peers.js";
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

/** The experiments that mirror no paper, or that need a C compiler. `all` leaves them out. */
export const otherSpecs: readonly Spec[] = [...peerSpecs].map((spec) => specSchema.parse(spec));
