/**
 * The suffix array by prefix doubling, with a counting sort in each round. The last symbol must be 0 and
 * occur nowhere else. O(N log L) time, where L is the length of the longest repeat.
 */
export function suffixArray(symbols: Uint16Array, alphabet: number): Int32Array {
  const N = symbols.length;
  const order = new Int32Array(N);
  const starts = new Int32Array(Math.max(N, alphabet) + 1);
  let rank = new Int32Array(symbols);
  let spare = new Int32Array(N).map((_, i) => i);
  for (let h = 0, ranks = alphabet; ; h = Math.max(1, 2 * h)) {
    // `spare` is in order of the h symbols that follow the first h, so a stable sort by those completes 2h.
    starts.fill(0, 0, ranks + 1);
    for (let i = 0; i < N; i++) starts[rank[i] + 1]++;
    for (let i = 1; i < ranks; i++) starts[i] += starts[i - 1];
    for (let i = 0; i < N; i++) order[starts[rank[spare[i]]]++] = spare[i];
    ranks = rerank(order, rank, h, spare);
    if (ranks === N) return order;
    [rank, spare] = [spare, rank];
    const back = Math.max(1, 2 * h);
    for (let i = 0; i < N; i++) spare[i] = order[i] >= back ? order[i] - back : order[i] - back + N;
  }
}

/** Numbers the distinct pairs (rank, rank h further on) in order, and returns how many there are. */
function rerank(order: Int32Array, rank: Int32Array, h: number, into: Int32Array): number {
  const N = order.length;
  let count = 0;
  for (let i = 0, first = -1, second = -1; i < N; i++) {
    const at = order[i];
    const ahead = rank[at + h < N ? at + h : at + h - N];
    if (rank[at] !== first || ahead !== second) count++;
    first = rank[at];
    second = ahead;
    into[at] = count - 1;
  }
  return count;
}
