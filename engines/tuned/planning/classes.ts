/** The classes of length that a set has patterns in. A group is a run of them. */
import type { Group } from "../filters/filter.js";
import type { PatternSet } from "../pattern-set.js";
import type { TextProfile } from "./text-profile.js";

/** A class begins at the first pattern of at least each of these lengths. */
const CLASS_LENGTHS = [1, 2, 3, 4, 5, 6, 8, 12, 16, 24, 32, 64];

export class Classes {
  readonly count: number;
  /** The rank at which each begins, and then the number of ranks. */
  private readonly borders: number[];
  /** By class and q: the mean share of the text that one of its q-grams has. */
  private readonly shares: number[][];

  constructor(
    private readonly set: PatternSet,
    private readonly profile: TextProfile,
  ) {
    this.borders = [...new Set([...CLASS_LENGTHS, Infinity].map((length) => set.firstOfAtLeast(length)))];
    this.count = this.borders.length - 1;
    this.shares = this.borders.map(() => []);
  }

  /** The classes from `from` up to `to`. */
  group(from: number, to: number): Group {
    const { set, profile, borders } = this;
    const share = (q: number): number => {
      let sum = 0;
      for (let c = from; c < to; c++) sum += this.shareOf(c, q) * (borders[c + 1] - borders[c]);
      return sum / (borders[to] - borders[from]);
    };
    return { set, profile, first: borders[from], end: borders[to], share };
  }

  /** Grams too rare for the sample are at least as common as independent letters would make them. */
  private shareOf(c: number, q: number): number {
    const { profile, borders, shares } = this;
    shares[c][q] ??= Math.max(
      profile.meanShare(borders[c], borders[c + 1], q),
      q > 1 ? this.shareOf(c, 1) ** q : 0,
    );
    return shares[c][q];
  }
}
