/**
 * Maps from bytes to a smaller alphabet of σ′ codes, made from the patterns' letter frequencies.
 *
 * Source: Susik, Grabowski and Fredriksson, "Multiple Pattern Matching Revisited", section 3.3.
 */

export function letterCounts(bytes: Uint8Array): Int32Array {
  const counts = new Int32Array(256);
  for (let i = 0; i < bytes.length; i++) counts[bytes[i]]++;
  return counts;
}

/** The indices of the weights that are not zero, heaviest first. */
export function byWeight(weights: Int32Array): number[] {
  const items: number[] = [];
  for (let item = 0; item < weights.length; item++) if (weights[item] > 0) items.push(item);
  return items.sort((a, b) => weights[b] - weights[a]);
}

/** The σ′ − 1 most frequent letters get a code each. All other bytes share the last. */
export function rankMap(counts: Int32Array, sigma: number): Uint8Array {
  const map = new Uint8Array(256).fill(sigma - 1);
  byWeight(counts).forEach((letter, rank) => {
    map[letter] = Math.min(rank, sigma - 1);
  });
  return map;
}

/**
 * The authors' way to codes of about equal weight. Letters are taken most frequent first, and the next code
 * opens whenever their running total passes a multiple of the quota. Bytes that no pattern has share the last.
 */
export function quotaMap(counts: Int32Array, sigma: number): Uint8Array {
  const map = new Uint8Array(256).fill(sigma - 1);
  const quota = counts.reduce((sum, count) => sum + count, 0) / (sigma - 1);
  let code = 0;
  let weight = 0;
  for (const letter of byWeight(counts)) {
    map[letter] = Math.min(code, sigma - 1);
    weight += counts[letter];
    if (weight < quota) continue;
    weight -= quota;
    code++;
  }
  return map;
}

/** Codes of about equal weight. Bytes that no pattern has take the code that is left lightest. */
export function packMap(counts: Int32Array, sigma: number): Uint8Array {
  return Uint8Array.from(packBins(counts, sigma));
}

/**
 * Greedy bin packing: each item, heaviest first, goes into the bin that is lightest so far. The paper names
 * no heuristic; this is the usual one. Returns each item's bin.
 */
export function packBins(weights: Int32Array, bins: number): Int32Array {
  const loads = new Float64Array(bins);
  const heap = Int32Array.from(loads.keys());
  const binOf = new Int32Array(weights.length).fill(-1);
  for (const item of byWeight(weights)) {
    const bin = heap[0];
    binOf[item] = bin;
    loads[bin] += weights[item];
    let at = 0;
    for (let child = 1; child < bins; at = child, child = 2 * child + 1) {
      if (child + 1 < bins && loads[heap[child + 1]] < loads[heap[child]]) child++;
      if (loads[heap[child]] >= loads[bin]) break;
      heap[at] = heap[child];
    }
    heap[at] = bin;
  }
  return binOf.map((bin) => (bin < 0 ? heap[0] : bin));
}
