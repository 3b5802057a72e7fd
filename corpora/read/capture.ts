/** A packet capture as its IP packets, one after another, without link headers. */
import { InputError } from "../../engines/core/errors.js";
import { counted } from "../wording.js";
import type { CaptureEvents, Framing } from "./capture-framing.js";
import { type Decoder, NOTHING, type Reading, withRoom } from "./decoder.js";
import { ipPacketIn, isKnownLink } from "./link-layers.js";

export class CaptureDecoder implements Decoder, CaptureEvents {
  /** The start of a record that is not whole yet, then the latest chunk. */
  private held: Uint8Array = NOTHING;
  private heldLength: number = 0;
  private out: Uint8Array = NOTHING;
  private length: number = 0;
  /** The file offset of the next record. */
  private offset: number = 0;
  private textBytes: number = 0;
  private packets: number = 0;
  private otherFrames: number = 0;
  private unknownLink: number | undefined;

  constructor(
    private readonly framing: Framing,
    private readonly reading: Reading,
  ) {}

  push(chunk: Uint8Array): Uint8Array {
    this.held = withRoom(this.held, this.heldLength + chunk.length, this.heldLength);
    this.held.set(chunk, this.heldLength);
    this.heldLength += chunk.length;
    this.out = withRoom(this.out, this.heldLength);
    this.length = 0;
    const view = new DataView(this.held.buffer, 0, this.heldLength);
    let at = 0;
    for (;;) {
      const taken = this.framing.take(view, at, this);
      if (taken === 0) break;
      at += taken;
      this.offset += taken;
    }
    if (at > 0) this.held.copyWithin(0, at, this.heldLength);
    this.heldLength -= at;
    return this.out.subarray(0, this.length);
  }

  frame(view: DataView, start: number, end: number, linkType: number, little: boolean): void {
    const bounds = ipPacketIn(view, start, end, linkType, little);
    if (bounds === undefined) {
      this.otherFrames++;
      if (!isKnownLink(linkType)) this.unknownLink = linkType;
      return;
    }
    this.reading.onRecord?.(this.textBytes, this.packets + this.otherFrames + 1);
    this.textBytes += bounds[1] - bounds[0];
    this.out.set(this.held.subarray(bounds[0], bounds[1]), this.length);
    this.length += bounds[1] - bounds[0];
    this.packets++;
  }

  damaged(fault: string): never {
    throw new InputError(
      `${this.reading.label} is a damaged ${this.framing.name} file: at byte ${this.offset}, ${fault}. Cut it there (\`head -c ${this.offset} FILE\`) to use the packets before.`,
    );
  }

  end(): Uint8Array {
    const { label, notice } = this.reading;
    const unknown = this.unknownLink === undefined ? "" : ` (link type ${this.unknownLink} is not supported)`;
    if (this.packets === 0 && this.otherFrames + this.heldLength > 0) {
      const cause =
        this.heldLength > 0 ? "is cut off before its first whole IP packet" : "holds no IP packets";
      throw new InputError(`${label} ${cause}${unknown}. Use --format raw to take its bytes as they are.`);
    }
    const skipped =
      this.otherFrames === 0 ? "" : `; left out ${counted(this.otherFrames, "other frame")}${unknown}`;
    notice(`Took ${counted(this.packets, "IP packet")} from ${label}${skipped}.`);
    if (this.heldLength > 0) {
      notice(
        `Warning: ${label} is cut off in mid-packet. Left out its last ${counted(this.heldLength, "byte")}.`,
      );
    }
    return NOTHING;
  }
}
