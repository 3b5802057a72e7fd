import { type Spec, specSchema } from "../record/spec.js";
import { binarySpecs, randomBitsInC } from "./binary.js";
import { codedSpecs } from "./coded.js";
import { conpairSpecs } from "./conpair.js";
import { classics, setEngines } from "./every-engine.js";
import { magSpecs } from "./mag.js";
import { peerSpecs } from "./peers.js";
import { sbiSpecs, table1InC } from "./sbi.js";
import { singhSpecs } from "./singh.js";
import { stateOfTheArt } from "./state-of-the-art.js";

/** The papers' experiments, in the order in which `experiment all` runs them. */
export const paperSpecs: readonly Spec[] = [
  ...sbiSpecs,
  ...binarySpecs,
  ...magSpecs,
  ...conpairSpecs,
  ...singhSpecs,
].map((spec) => specSchema.parse(spec));

/** The experiments that mirror no paper, or that need a C compiler. `all` leaves them out. */
export const otherSpecs: readonly Spec[] = [
  stateOfTheArt,
  setEngines,
  classics,
  ...codedSpecs,
  table1InC,
  ...randomBitsInC,
  ...peerSpecs,
].map((spec) => specSchema.parse(spec));

/** Names for several experiments at once. */
export const GROUPS: ReadonlyMap<string, { about: string; specs: readonly Spec[] }> = new Map([
  ["all", { about: "Every experiment of the five papers", specs: paperSpecs }],
  [
    "c-twins",
    { about: "table1-c, rand50-c and rand70-c", specs: otherSpecs.filter(({ id }) => id.endsWith("-c")) },
  ],
  [
    "coded",
    {
      about: "coded-huffman, coded-dna and coded-words",
      specs: otherSpecs.filter(({ id }) => id.startsWith("coded-")),
    },
  ],
]);
