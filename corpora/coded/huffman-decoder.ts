/**
 * Decodes a Huffman code by table. One lookup of 12 bits gives up to three bytes, and one read of the text serves
 * two lookups. Only the rare codewords of more than 12 bits are searched for.
 */
import { canonicalValues } from "./huffman.js";

const INDEX_BITS = 12;
const MOST_BYTES = 3;
/** Bytes are written four at a time. */
const SLACK_BYTES = 4;
/** V8 optimises a function that is called again and again better than one long loop. */
const SLICE_BITS = 2 ** 16;

export class HuffmanDecoder {
  /** From the low end: 5 bits for the bits used, 3 for the number of bytes, then the bytes. 0 for a long codeword. */
  private readonly table = new Int32Array(2 ** INDEX_BITS);
  /** The bytes in the order of their codewords, and those codewords at the top of a 32-bit word. */
  private readonly bytes: number[];
  private readonly tops: Uint32Array;
  private written = 0;

  constructor(private readonly lengths: Uint8Array) {
    const values = canonicalValues(lengths);
    this.bytes = [...lengths.keys()].sort((a, b) => lengths[a] - lengths[b]);
    this.tops = Uint32Array.from(this.bytes, (byte) => values[byte] << (32 - lengths[byte]));
    const fill = (prefix: number, used: number, count: number, decoded: number): void => {
      const free = INDEX_BITS - used;
      this.table.fill((decoded << 8) | (count << 5) | used, prefix << free, (prefix + 1) << free);
      for (const byte of this.bytes) {
        const bits = lengths[byte];
        if (bits > free || count === MOST_BYTES) return;
        fill((prefix << bits) | values[byte], used + bits, count + 1, decoded | (byte << (8 * count)));
      }
    };
    fill(0, 0, 0, 0);
  }

  /** The room that decoding so many bits may need. */
  roomFor(bits: number): number {
    return Math.floor(bits / this.lengths[this.bytes[0]]) + SLACK_BYTES;
  }

  /** Decodes the bits from `from` up to `to`, and returns the number of bytes. A cut codeword is left out. */
  decode(text: DataView, from: number, to: number, into: DataView): number {
    this.written = 0;
    let bit = from;
    while (bit < to - 32) bit = this.decodeSlice(text, bit, Math.min(to - 32, bit + SLICE_BITS), into);
    while (bit < to) {
      let word = 0;
      for (let at = bit >> 3, j = 0; j < 4; j++, at++)
        word = (word << 8) | (at < text.byteLength ? text.getUint8(at) : 0);
      const byte = this.firstByteOf(word << (bit & 7));
      bit += this.lengths[byte];
      if (bit <= to) into.setUint8(this.written++, byte);
    }
    return this.written;
  }

  private decodeSlice(text: DataView, from: number, to: number, into: DataView): number {
    const { table } = this;
    let written = this.written | 0;
    let bit = from | 0;
    while (bit < to) {
      const word = text.getInt32(bit >> 3) << (bit & 7);
      const first = table[word >>> 20];
      if (first === 0) {
        const byte = this.firstByteOf(word);
        into.setUint8(written++, byte);
        bit = (bit + this.lengths[byte]) | 0;
        continue;
      }
      // A shift takes only the low five bits of its count. A second entry of 0 adds nothing.
      const second = table[(word << first) >>> 20];
      into.setInt32(written, first >> 8, true);
      written = (written + ((first >> 5) & 7)) | 0;
      into.setInt32(written, second >> 8, true);
      written = (written + ((second >> 5) & 7)) | 0;
      bit = (bit + ((first + second) & 31)) | 0;
    }
    this.written = written;
    return bit;
  }

  /** A binary search for the last codeword that is not above the word. */
  private firstByteOf(word: number): number {
    let rank = 0;
    for (let step = 128; step > 0; step >>= 1) if (this.tops[rank + step] <= word >>> 0) rank += step;
    return this.bytes[rank];
  }
}
