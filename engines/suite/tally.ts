import type { Match, OnMatch, Unit } from "../core/types.js";

/** The matches of one scan: their number, and a checksum of start and index that ignores their order. */
export interface Tally {
  count: number;
  checksum: number;
}

export function emptyTally(): Tally {
  return { count: 0, checksum: 0 };
}

export function sameTallies(a: readonly Tally[], b: readonly Tally[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ count, checksum }, i) => count === b[i].count && checksum === b[i].checksum)
  );
}

export function totalOf(tallies: readonly Tally[]): Tally {
  return tallies.reduce(
    (a, b) => ({ count: a.count + b.count, checksum: (a.checksum + b.checksum) | 0 }),
    emptyTally(),
  );
}

function mix(start: number, pattern: number): number {
  let hash = Math.imul(start + 1, 0x9e3779b1) ^ Math.imul(pattern, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return hash ^ (hash >>> 13);
}

/** A callback that adds to `tally`. Bit offsets pass 2^32, so their high part counts too. */
export function tallyInto(tally: Tally, unit: Unit): OnMatch {
  if (unit === "bit") {
    return (start: number, pattern: number): void => {
      tally.count++;
      tally.checksum = (tally.checksum + mix(start, pattern + (Math.floor(start / 2 ** 31) << 24))) | 0;
    };
  }
  return (start: number, pattern: number): void => {
    tally.count++;
    tally.checksum = (tally.checksum + mix(start, pattern)) | 0;
  };
}

export function tallyOf(matches: readonly Match[], unit: Unit): Tally {
  const tally = emptyTally();
  const add = tallyInto(tally, unit);
  for (const { start, pattern } of matches) add(start, pattern);
  return tally;
}
