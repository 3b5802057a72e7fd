/** The length of the shortest pattern, ℓ. A filter looks at that many bytes of each, and verifies the rest. */
export function shortestOf(patterns: readonly Uint8Array[]): number {
  return patterns.reduce((least, { length }) => Math.min(least, length), patterns[0].length);
}

export function prefixesOf(patterns: readonly Uint8Array[], length: number): Uint8Array[] {
  return patterns.map((pattern) => pattern.subarray(0, length));
}

/** The patterns' prefixes end to end: that of pattern k starts at `k * length`. */
export function joinPrefixes(patterns: readonly Uint8Array[], length: number): Uint8Array {
  const joined = new Uint8Array(patterns.length * length);
  for (let k = 0; k < patterns.length; k++)
    for (let j = 0; j < length; j++) joined[k * length + j] = patterns[k][j];
  return joined;
}
