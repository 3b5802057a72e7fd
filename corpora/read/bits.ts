/** A bit string typed as 0 and 1, packed from the most significant bit. White space is ignored. */
import { InputError } from "../../engines/core/errors.js";
import { shownByte } from "../wording.js";
import { type Decoder, NOTHING, type Reading, withRoom } from "./decoder.js";
import { CR, isFiller, LF } from "./lines.js";

export class BitsDecoder implements Decoder {
  padBits: number = 0;
  private out: Uint8Array = NOTHING;
  /** The bits of an unfinished byte, behind a leading 1. */
  private pending: number = 1;
  private line: number = 1;
  private lastByte: number = 0;

  constructor(private readonly reading: Reading) {}

  push(chunk: Uint8Array): Uint8Array {
    this.out = withRoom(this.out, (chunk.length >> 3) + 1);
    let { out, pending } = this;
    let length = 0;
    for (let i = 0; i < chunk.length; i++) {
      const byte = chunk[i];
      if ((byte | 1) !== 0x31) {
        this.pass(byte, i > 0 ? chunk[i - 1] : this.lastByte);
        continue;
      }
      pending = (pending << 1) | (byte & 1);
      if (pending < 0x100) continue;
      out[length++] = pending;
      pending = 1;
    }
    this.pending = pending;
    this.lastByte = chunk.at(-1) ?? this.lastByte;
    return out.subarray(0, length);
  }

  end(): Uint8Array {
    if (this.pending === 1) return NOTHING;
    this.padBits = Math.clz32(this.pending) - 23;
    return Uint8Array.of(this.pending << this.padBits);
  }

  private pass(byte: number, previous: number): void {
    if (byte === CR || (byte === LF && previous !== CR)) this.line++;
    else if (byte !== LF && !isFiller(byte)) {
      throw new InputError(
        `${this.reading.label}, line ${this.line}: ${shownByte(byte)} is not a bit (0 or 1). Leave out --format bits to search the bits of the file's own bytes.`,
      );
    }
  }
}
