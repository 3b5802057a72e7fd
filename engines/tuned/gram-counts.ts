import { mix } from "./pattern-set.js";

/** Reads up to three bytes beyond the gram. */
export function hashGram(view: DataView, at: number, q: number): number {
  let hash = 0;
  let left = q;
  for (; left > 4; left -= 4) hash = mix(hash, view.getInt32(at + q - left, true));
  return mix(mix(hash, view.getInt32(at + q - left, true) << (32 - 8 * left)), 0);
}

/** Counts by 32-bit hash, in open addressing. */
export class GramCounts {
  private readonly cells: Int32Array;
  private readonly shift: number;

  constructor(capacity: number) {
    this.shift = Math.clz32(capacity - 1) - 1;
    this.cells = new Int32Array(2 ** (33 - this.shift));
  }

  add(hash: number): void {
    const cell = this.find(hash);
    this.cells[cell] = hash;
    this.cells[cell + 1]++;
  }

  get(hash: number): number {
    return this.cells[this.find(hash) + 1];
  }

  private find(hash: number): number {
    const { cells } = this;
    let cell = (hash >>> this.shift) << 1;
    while (cells[cell + 1] !== 0 && cells[cell] !== hash) cell = (cell + 2) & (cells.length - 1);
    return cell;
  }
}
