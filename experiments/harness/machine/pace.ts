/**
 * How fast the core is just now, by a fixed piece of work. A neighbour on the same core slows it as it slows an
 * engine, for longer than a whole run may last, so `diff` can tell that from a change.
 */

const STEPS = 30_000;
const TRIES = 3;
/** Many short calls have V8 compile the whole function, and not just the loop that it is in. */
const WARM_UP = { calls: 3000, steps: 300 };

/** Keeps the work from being optimised away. */
const sink = Int32Array.of(1, 2, 3, 4, 5, 6);

const stir = (x: number, i: number): number => ((x ^ (x >> 3)) + i) | 0;

/**
 * Independent chains, which fill the core as a fast scan does. A turn is long, because a short one takes a cycle
 * more or less by the state of the branch predictor.
 */
function work(steps: number): void {
  let [a, b, c, d, e, f] = sink;
  for (let i = 0; i < steps; i++) {
    a = stir(stir(a, i), i);
    b = stir(stir(b, i), i);
    c = stir(stir(c, i), i);
    d = stir(stir(d, i), i);
    e = stir(stir(e, i), i);
    f = stir(stir(f, i), i);
  }
  sink.set([a, b, c, d, e, f]);
}

/** The usual pace is that of this many of the latest tries, so it follows a processor that throttles. */
const REMEMBERED = 512;

let isWarm = false;
const latest: number[] = [];

export function paceMs(): number {
  for (let i = 0; !isWarm && i < WARM_UP.calls; i++) work(WARM_UP.steps);
  isWarm = true;
  let best = Infinity;
  for (let i = 0; i < TRIES; i++) {
    const begun = performance.now();
    work(STEPS);
    best = Math.min(best, performance.now() - begun);
  }
  if (latest.push(best) > REMEMBERED) latest.shift();
  return best;
}

/** What `paceMs` gives when nothing disturbs it. */
export function usualPaceMs(): number | undefined {
  return latest.toSorted((a, b) => a - b)[latest.length >> 3];
}
