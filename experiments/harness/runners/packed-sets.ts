/** Pattern sets in three flat arrays, which cross to another thread far faster than many small ones. */
import type { BitString } from "../../../engines/core/types.js";

export interface PackedSets {
  readonly bytes: Uint8Array;
  readonly bitLengths: Float64Array;
  readonly setSizes: readonly number[];
}

export function packSets(sets: readonly (readonly BitString[])[]): PackedSets {
  const patterns = sets.flat();
  const bytes = new Uint8Array(patterns.reduce((sum, pattern) => sum + pattern.bytes.length, 0));
  let at = 0;
  for (const pattern of patterns) {
    bytes.set(pattern.bytes, at);
    at += pattern.bytes.length;
  }
  return {
    bytes,
    bitLengths: Float64Array.from(patterns, ({ bitLength }) => bitLength),
    setSizes: sets.map(({ length }) => length),
  };
}

export function unpackSets({ bytes, bitLengths, setSizes }: PackedSets): BitString[][] {
  let at = 0;
  let index = 0;
  const next = (): BitString => {
    const bitLength = bitLengths[index++];
    const start = at;
    at += Math.ceil(bitLength / 8);
    return { bytes: bytes.slice(start, at), bitLength };
  };
  return setSizes.map((length) => Array.from({ length }, next));
}
