/**
 * How fast the core is just now, by a fixed piece of work. A neighbour on the same core slows it as it slows an
 * engine, for longer than a whole run may last, so `diff` can tell that from a change.
 */

const STEPS = 100_000;
const TRIES = 3;
/** Many short calls have V8 compile the whole function, and not just the loop that it is in. */
const WARM_UP = { calls: 5000, steps: 1000 };

/** Keeps the work from being optimised away. */
const sink = new Int32Array(1);

/** Independent chains, which fill the core as a fast scan does. */
function work(steps: number): void {
  let a = 1;
  let b = 2;
  let c = 3;
  let d = 4;
  for (let i = 0; i < steps; i++) {
    a = (a + i) & 0xffff;
    b ^= i << 1;
    c ^= i >> 2;
    d ^= i + 5;
  }
  sink[0] = a ^ b ^ c ^ d;
}

let isWarm = false;

export function paceMs(): number {
  for (let i = 0; !isWarm && i < WARM_UP.calls; i++) work(WARM_UP.steps);
  isWarm = true;
  let best = Infinity;
  for (let i = 0; i < TRIES; i++) {
    const begun = performance.now();
    work(STEPS);
    best = Math.min(best, performance.now() - begun);
  }
  return best;
}
