/** The records that the reader has met and the search has not passed yet, so that their number stays small. */
import type { OnRecord } from "../../corpora/read/decoder.js";

export class Records {
  private starts: number[] = [];
  private names: (string | number)[] = [];
  private current = 0;
  private count = 0;

  readonly add: OnRecord = (start, name) => {
    this.starts.push(start);
    this.count++;
    // BED has no empty fields, and a bare number could be another chromosome's name.
    this.names.push(name === "" ? `unnamed_${this.count}` : name);
  };

  get start(): number {
    return this.starts[this.current];
  }

  /** Where the next record starts, if the reader has come that far. */
  get end(): number {
    return this.starts[this.current + 1] ?? Infinity;
  }

  get name(): string | number {
    return this.names[this.current];
  }

  /** Moves on to the record that holds the byte at `offset`. */
  seek(offset: number): void {
    while (this.end <= offset) this.current++;
  }

  /** Forgets those that end before `offset`. */
  dropBefore(offset: number): void {
    this.seek(offset);
    this.starts = this.starts.slice(this.current);
    this.names = this.names.slice(this.current);
    this.current = 0;
  }
}
