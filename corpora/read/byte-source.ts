/** Chunks that can be read by the byte, put back, and fed to a zlib stream. */
import type { Gunzip, InflateRaw } from "node:zlib";
import { NOTHING } from "./decoder.js";
import type { Chunks } from "./input.js";

export class ByteSource {
  private readonly iterator: AsyncIterator<Uint8Array>;
  private unread: Uint8Array = NOTHING;

  constructor(chunks: Chunks) {
    this.iterator = chunks[Symbol.asyncIterator]();
  }

  /** Up to `most` bytes, and none only at the end. They may be overwritten by the next call. */
  async next(most: number = Infinity): Promise<Uint8Array> {
    while (this.unread.length === 0) {
      const next = await this.iterator.next();
      if (next.done) return NOTHING;
      this.unread = next.value;
    }
    const piece = this.unread.subarray(0, most);
    this.unread = this.unread.subarray(piece.length);
    return piece;
  }

  /** `count` bytes, or fewer at the end. */
  async take(count: number): Promise<Buffer> {
    const taken = Buffer.alloc(count);
    let length = 0;
    while (length < count) {
      const piece = await this.next(count - length);
      if (piece.length === 0) break;
      taken.set(piece, length);
      length += piece.length;
    }
    return taken.subarray(0, length);
  }

  /** What `stream` unpacks. The bytes after its end stay unread. */
  async *through(stream: Gunzip | InflateRaw): Chunks {
    const feed = async (): Promise<void> => {
      for (let fed = 0; !stream.destroyed; ) {
        const piece = await this.next();
        if (piece.length === 0) return void stream.end();
        // The source may reuse the chunk, so wait until zlib is done with it.
        await new Promise((resolve) => stream.write(piece, resolve));
        fed += piece.length;
        if (stream.bytesWritten === fed) continue;
        this.unread = piece.subarray(stream.bytesWritten - fed);
        return;
      }
    };
    const feeding = feed().catch((error: Error) => stream.destroy(error));
    yield* stream;
    await feeding;
  }
}
