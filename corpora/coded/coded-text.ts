/** A text in a code, with the way back from a place in the code to the original. */
import { InputError } from "../../engines/core/errors.js";
import { allocateText } from "../../engines/core/text-memory.js";
import type { BitString } from "../../engines/core/types.js";
import type { Corpus } from "../types.js";
import { counted } from "../wording.js";
import { type Code, type Coder, encode } from "./code.js";
import { joinSource } from "./coders.js";

/** Keeps a place in a Huffman code within 31 bits. The way back takes five bytes for each byte of the code. */
const MOST_BYTES = 250_000_000;

export class CodedText {
  readonly code: Code;
  readonly text: BitString;
  /** For each byte of the code: the bits at which codewords begin, and where the first of them stands in the original. */
  private index: { starts: Uint8Array; firsts: Int32Array } | undefined;
  private headed: BitString | undefined;

  constructor(
    readonly coder: Coder,
    readonly original: Uint8Array,
  ) {
    if (original.length > MOST_BYTES) {
      throw new InputError(
        `${coder.name}: codes at most ${counted(MOST_BYTES, "byte")}. Code a part of the text, made with \`matchbench corpus cat FILE --size 250MB\`.`,
      );
    }
    this.code = coder.codeFor(original);
    this.text = encode(this.code, original, allocateText);
  }

  /** The text as a decoder gets it. Undefined for a code that has no header. */
  get withHeader(): BitString | undefined {
    const { header } = this.code;
    if (header === undefined || this.headed) return this.headed;
    const bytes = allocateText(header.length + this.text.bytes.length);
    bytes.set(header);
    bytes.set(this.text.bytes, header.length);
    this.headed = { bytes, bitLength: 8 * header.length + this.text.bitLength };
    return this.headed;
  }

  /** The offset in the original of the codeword that begins at this bit, or -1 if none does. */
  offsetOf(bit: number): number {
    this.index ??= this.indexed();
    const byte = Math.floor(bit / 8);
    const upToHere = this.index.starts[byte] >> (7 - (bit & 7));
    if ((upToHere & 1) === 0) return -1;
    // Codewords that share a byte stand for one letter each.
    let offset = this.index.firsts[byte];
    for (let earlier = upToHere >> 1; earlier !== 0; earlier &= earlier - 1) offset++;
    return offset;
  }

  private indexed(): { starts: Uint8Array; firsts: Int32Array } {
    const starts = new Uint8Array(this.text.bytes.length);
    const firsts = new Int32Array(starts.length);
    let bit = 0;
    this.code.spell(this.original, (at, _value, bits) => {
      const byte = Math.floor(bit / 8);
      if (starts[byte] === 0) firsts[byte] = at;
      starts[byte] |= 0x80 >> (bit & 7);
      bit += bits;
    });
    return { starts, firsts };
  }
}

/** Codes a corpus, and gives the name and the origin that it then has. */
export function inCode(coder: Coder, corpus: Corpus): Pick<Corpus, "name" | "origin"> & { coded: CodedText } {
  if (corpus.bitLength % 8 !== 0)
    throw new InputError(`${coder.name}: codes whole bytes, and this text ends within one. Leave it out.`);
  const coded = new CodedText(coder, corpus.bytes);
  const percent = Math.round((100 * coded.text.bytes.length) / corpus.bytes.length);
  return {
    name: joinSource(coder, corpus.name),
    origin: `${corpus.origin}, in ${coder.title}, at ${percent}% of its size`,
    coded,
  };
}
