/**
 * Randomness in bulk. Generators use only integer arithmetic and IEEE's exactly rounded operations, never
 * `Math.pow` or `Math.log`, and write words through a `DataView`, so a seed gives the same bytes anywhere.
 */
import { below, type Random } from "../random.js";

/** Fills `text`. What it writes at a position never depends on the length of `text`. */
export type Fill = (text: Uint8Array, dice: Dice) => void;

/** Doty-Humphrey's sfc32, seeded from a slower stream. */
export class Dice {
  private readonly state: Int32Array;

  constructor(random: Random) {
    this.state = Int32Array.from({ length: 4 }, () => below(random, 2 ** 32));
  }

  /** 32 random bits, as a signed integer. */
  word(): number {
    const s = this.state;
    const b = s[1];
    const c = s[2];
    const result = (s[0] + b + s[3]++) | 0;
    s[0] = b ^ (b >>> 9);
    s[1] = c + (c << 3);
    s[2] = ((c << 21) | (c >>> 11)) + result;
    return result;
  }

  /** Uniform in 0 … bound − 1, for a bound up to 2^31. */
  below(bound: number): number {
    return (((this.word() >>> 0) / 2 ** 32) * bound) | 0;
  }

  /** Uniform in low … high. */
  between(low: number, high: number): number {
    return low + this.below(high - low + 1);
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)];
  }
}
