/** Walker's alias method: turns one random word into an index with given weights, in constant time. */
export class Weighted {
  /** For each slot, the threshold below which it keeps its own index, then the index it gives otherwise. */
  private readonly slots: Int32Array;
  private readonly spareBits: number;

  constructor(weights: readonly number[]) {
    this.spareBits = Math.min(30, Math.clz32(weights.length - 1));
    const count = 1 << (32 - this.spareBits);
    const full = 1 << this.spareBits;
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    const shares = Array.from({ length: count }, (_, i) => ((weights[i] ?? 0) * count) / total);
    const small = [...shares.keys()].filter((i) => shares[i] < 1);
    const large = [...shares.keys()].filter((i) => shares[i] >= 1);
    this.slots = Int32Array.from({ length: 2 * count }, (_, i) => (i % 2 === 0 ? full : i >> 1));
    while (small.length > 0 && large.length > 0) {
      const slot = small.pop() as number;
      const donor = large[large.length - 1];
      this.slots[2 * slot] = Math.round(shares[slot] * full);
      this.slots[2 * slot + 1] = donor;
      shares[donor] -= 1 - shares[slot];
      if (shares[donor] < 1) small.push(large.pop() as number);
    }
  }

  indexFor(word: number): number {
    const slot = word >>> this.spareBits;
    const alias = this.slots[2 * slot + 1];
    // A mask rather than a branch, which would be mispredicted half the time.
    const keep = ((word & ((1 << this.spareBits) - 1)) - this.slots[2 * slot]) >> 31;
    return alias ^ ((alias ^ slot) & keep);
  }
}

/** A table in which each letter has its share of the entries, so that a random index draws a letter. */
export function letterTable(weights: Readonly<Record<string, number>>, size: number): Uint8Array {
  const table = new Uint8Array(size);
  const total = Object.values(weights).reduce((sum, weight) => sum + weight, 0);
  let reached = 0;
  for (const [letter, weight] of Object.entries(weights)) {
    table.fill(letter.charCodeAt(0), Math.round((reached / total) * size));
    reached += weight;
  }
  return table;
}
