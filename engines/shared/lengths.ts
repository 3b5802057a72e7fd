/** The length of the shortest pattern, ℓ. A filter looks at that many bytes of each, and verifies the rest. */
export function shortestOf(patterns: readonly Uint8Array[]): number {
  return patterns.reduce((least, { length }) => Math.min(least, length), patterns[0].length);
}

export function prefixesOf(patterns: readonly Uint8Array[], length: number): Uint8Array[] {
  return patterns.map((pattern) => pattern.subarray(0, length));
}
