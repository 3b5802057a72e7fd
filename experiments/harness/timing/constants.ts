/** The constants of the timing method. docs/method.md has the trials behind them, under "What each part is for". */

/**
 * About how long one turn lasts, unless one scan takes longer. A shared machine changes its speed within a second, and
 * a change of turn costs about 0.1 ms.
 */
export const TURN_MS = 2;

/** Untimed turns last this long, and so do repeated builds. Without them, scans of 20 kB took up to 1.5 times as long. */
export const WARM_MS = 10;

/** A first scan that takes this long is timed. In trials, an untimed one changed no scan of over 1 ms by more than 5%. */
export const LONG_SCAN_MS = 100;

/**
 * JavaScript first scans prefixes of the text that double up to this length, each this many times, for at most this
 * long. Without them, published MAG took 4.3 times as long, and KMP 1.4 times.
 */
export const PREFIXES = { mostBytes: 2 ** 18, scans: 8, lastMs: WARM_MS, mostMs: 250 };

/** No entrant is stopped before this many rounds. With two, Student's t is 12.7, and a tenfold lead may be noise. */
export const LEAST_ROUNDS = 3;

/** The runners that are side by side hold about this share of memory, which leaves room for tables that none reports. */
export const MEMORY_SHARE = 0.25;

/** What a runner holds besides its text and its tables. An idle Node process has 40 to 50 MB. */
export const RUNNER_BYTES = 50e6;

/**
 * The points that take their rounds together hold at most this many cells, which an interruption loses, and this many
 * patterns, which take 640 bytes of heap each.
 */
export const BATCH = { mostCells: 120, mostPatterns: 200_000 };

/** Counting reads takes about this many times as long as scanning: 5 for `horspool`. Only the forecast uses it. */
export const COUNTING_FACTOR = 5;

/** Counting and checking may take this many times the timeout, which is twice what counting needs. */
export const ALLOWANCE = 10;

/** A program's time that is off the clock's by this factor is in another unit, which would put it off by 1,000. */
export const WRONG_UNIT = 100;

/** The pilot of a best-of run: its pattern sets, the start of the text that it scans, and its rounds of one pass each. */
export const PILOT = { sets: 12, textShare: 0.25, leastBytes: 2 ** 18, rounds: 3 };
