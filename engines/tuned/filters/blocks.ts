/** Faro and Külekci's filter, for EPSM and MPSSEF: the fingerprint of one block of q bytes in every ⌊m/q⌋ − 1. */
import { UnsupportedError } from "../../core/errors.js";
import type { Parameter, ParameterValues } from "../../core/types.js";
import type { Filter } from "./filter.js";
import { samplingFilter } from "./sampling.js";

/** More would outgrow a 32-bit memory. */
const MOST_ENTRIES = 2 ** 27;

export const blockParameter: Readonly<Record<"q", Parameter>> = {
  q: { about: "bytes in a block that is fingerprinted", min: 1, max: 8 },
};

/** The q that was given, or else the widest up to 8 that a pattern holds twice. */
export function blockLength(shortest: number, { q = Math.min(8, shortest >> 1) }: ParameterValues): number {
  if (2 * Number(q) > shortest)
    throw new UnsupportedError(`q = ${q} needs patterns of two blocks, and one has ${shortest} bytes`);
  return Number(q);
}

/** For `count` patterns, with fingerprints of `bits` bits. */
export function blocks(count: number, shortest: number, q: number, bits: number): Filter {
  const stride = q * (Math.floor(shortest / q) - 1);
  if (count * stride > MOST_ENTRIES)
    throw new UnsupportedError(
      `the patterns have ${count * stride} blocks to index, and the limit is ${MOST_ENTRIES}`,
    );
  return samplingFilter(count, { q, stride, bits, bloom: false });
}
