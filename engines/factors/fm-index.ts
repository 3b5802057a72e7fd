/**
 * An FM-index of words of equal length: the Burrows-Wheeler transform of #word#word…$, where the separator #
 * and the terminator $ are no bytes. A string is an interval of rows, and `extend` puts a byte in front of it.
 */
import { UnsupportedError } from "../core/errors.js";
import { byWeight, letterCounts } from "../shared/alphabet-maps.js";
import { suffixArray } from "./suffix-array.js";

const SEPARATOR = 1;
const FIRST_LETTER = 2;
const MOST_RANK_BYTES = 2 ** 32;

export class FmIndex {
  readonly rows: number;
  /** By row: rank(#, row). It rises within an interval exactly when the string begins a word. */
  readonly separatorsBefore: Int32Array;
  /** The word that follows each # of the transform. */
  readonly wordAfter: Int32Array;
  /** Where each byte's part of `blocks` starts. Bytes in no word share one part that is all zero. */
  private readonly part = new Int32Array(256);
  /** For a byte c and 32 rows, two words: C[c] + rank(c, first row), and a bit for each row that holds c. */
  private readonly blocks: Int32Array;

  /** `joined` holds the words end to end. */
  constructor(joined: Uint8Array, length: number) {
    const words = joined.length / length;
    const counts = letterCounts(joined);
    const letters = byWeight(counts).sort((a, b) => a - b);
    this.rows = words * (length + 1) + 1;
    const partSize = 2 * ((this.rows >> 5) + 1);
    if (4 * partSize * (letters.length + 1) > MOST_RANK_BYTES) {
      throw new UnsupportedError(
        `an FM-index of ${joined.length} bytes over ${letters.length} letters needs more than 4 GB of rank tables`,
      );
    }
    letters.forEach((byte, i) => {
      this.part[byte] = (i + 1) * partSize;
    });
    this.blocks = new Int32Array(partSize * (letters.length + 1));
    this.separatorsBefore = new Int32Array(this.rows + 1);
    this.wordAfter = new Int32Array(words);
    this.markTransform(joined, length);
    let smaller = words + 1;
    for (let at = partSize; at < this.blocks.length; at += 2) {
      this.blocks[at] = smaller;
      smaller += countBits(this.blocks[at + 1]);
    }
  }

  get tableBytes(): number {
    return (
      this.part.byteLength +
      this.blocks.byteLength +
      this.separatorsBefore.byteLength +
      this.wordAfter.byteLength
    );
  }

  /** C[byte] + rank(byte, row): where an end of an interval goes when `byte` is put in front. */
  extend(byte: number, row: number): number {
    const { blocks } = this;
    const at = (this.part[byte] + ((row >> 5) << 1)) | 0;
    return (blocks[at] + countBits(blocks[at + 1] & ~(-1 << row))) | 0;
  }

  private markTransform(joined: Uint8Array, length: number): void {
    const symbols = new Uint16Array(this.rows);
    for (let at = 0, from = 0; at < this.rows - 1; at++)
      symbols[at] = at % (length + 1) === 0 ? SEPARATOR : joined[from++] + FIRST_LETTER;
    let separators = 0;
    suffixArray(symbols, 256 + FIRST_LETTER).forEach((suffix, row) => {
      const symbol = suffix === 0 ? 0 : symbols[suffix - 1];
      if (symbol === SEPARATOR) this.wordAfter[separators++] = (suffix - 1) / (length + 1);
      else if (symbol !== 0) this.blocks[this.part[symbol - FIRST_LETTER] + 2 * (row >> 5) + 1] |= 1 << row;
      this.separatorsBefore[row + 1] = separators;
    });
  }
}

function countBits(word: number): number {
  const twos = (word - ((word >>> 1) & 0x55555555)) | 0;
  const fours = ((twos & 0x33333333) + ((twos >>> 2) & 0x33333333)) | 0;
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
