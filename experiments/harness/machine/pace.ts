const ZEROS = new Uint8Array(2 ** 18);

/**
 * The time in ms of a fixed search, about 1 ms, which is native and so needs no warm-up. A busy neighbour on the core
 * slowed it up to 1.8 times, and KMP 1.7 times. Without it, `diff` flagged 6% of the cells of ten unchanged runs.
 */
export function pace(): number {
  const begun = performance.now();
  for (let i = 0; i < 16; i++) ZEROS.indexOf(1);
  return performance.now() - begun;
}
