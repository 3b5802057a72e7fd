/** The letter counts of a text, and what follows from them. */

/** Adds how often each byte occurs to `counts`. */
export function countBytes(bytes: Uint8Array, counts: Float64Array = new Float64Array(256)): Float64Array {
  for (let i = 0; i < bytes.length; i++) counts[bytes[i]]++;
  return counts;
}

/** The bytes that occur at least `least` times, in order. */
export function lettersIn(counts: Float64Array, least: number = 1): number[] {
  return [...counts.keys()].filter((byte) => counts[byte] >= least);
}

/** Order-0 entropy, in bits per byte. */
export function entropyOf(counts: Float64Array): number {
  const total = counts.reduce((sum, count) => sum + count, 0);
  return counts.reduce(
    (sum, count) => (count === 0 ? sum : sum + (count / total) * Math.log2(total / count)),
    0,
  );
}

export function countOnes(counts: Float64Array): number {
  return counts.reduce((sum, count, byte) => sum + count * byte.toString(2).replaceAll("0", "").length, 0);
}
