/** The method's constants. In the trials, seven engines took turns with copies that lacked one part, on 20 kB and 8 MB of prose. */

/**
 * About how long one turn lasts, unless one scan takes longer. A shared machine changes its speed within a second, and
 * a change of turn costs about 0.1 ms.
 */
export const TURN_MS = 2;

/** Untimed turns last this long, and so do repeated builds. Without them, scans of 20 kB took up to 1.5 times as long. */
export const WARM_MS = 10;

/**
 * A first scan that takes this long is timed, and a pass that takes this long may be a round's only one. A pause for
 * compiling took up to 5 ms, which made a lone pass of `hash8` over 20 patterns 2.3 times as long.
 */
export const LONG_SCAN_MS = 100;

/**
 * JavaScript first scans prefixes of the text that double up to this length, and then this many short pieces, for at
 * most this long. Without the prefixes, published MAG took 4.3 times as long. Without the pieces, V8 compiled SOG's outer
 * functions at about their 1,300th and 1,500th calls, in timed scans, and `auto` took 1.5 times as long in its first 70.
 */
export const PREFIXES = { mostBytes: 2 ** 18, pieces: 2000, mostMs: 250 };

/** The runners that are side by side hold about this share of memory, which leaves room for tables that none reports. */
export const MEMORY_SHARE = 0.25;

/** What a runner holds besides its text and its tables. An idle Node process has 40 to 50 MB. */
export const RUNNER_BYTES = 50e6;

/**
 * The points that take their rounds together hold at most this many cells, which an interruption loses, and this many
 * patterns, which take 640 bytes of heap each.
 */
export const BATCH = { mostCells: 120, mostPatterns: 200_000 };

/** Counting reads takes about this many times as long as scanning: 5 for `horspool`. */
export const COUNTING_FACTOR = 5;

/** Counting and checking get twice the time that counting should need. */
export const allowanceS = (timeoutS: number): number => 2 * COUNTING_FACTOR * Math.max(timeoutS, 1);

/** A program's time that is off the clock's by this factor is in another unit, which would put it off by 1,000. */
export const WRONG_UNIT = 100;

/** The pilot of a best-of run: its pattern sets, the start of the text that it scans, and its rounds of one pass each. */
export const PILOT = { sets: 12, textShare: 0.25, leastBytes: 2 ** 18, rounds: 3 };
