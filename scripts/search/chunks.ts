/** Searches a text that can only be read in order: a pipe, or a file that is unpacked or converted. */
import type { TextStream } from "../../corpora/stream.js";
import type { Found, Job } from "./job.js";
import type { Listing } from "./listing.js";
import type { Records } from "./records.js";
import { openWindow } from "./window.js";

export async function* searchChunks(
  job: Job,
  text: Pick<TextStream, "chunks" | "padBits">,
  records: Records,
  listing?: Listing,
): AsyncGenerator<Found> {
  const window = await openWindow(job, {}, listing);
  const { bytes, span } = window;
  let origin = 0;
  let filled = 0;
  function* advance(padBits: number): Generator<Found> {
    yield* window.search(origin, 8 * filled - padBits);
    bytes.copyWithin(0, span, filled);
    origin += span;
    filled -= span;
    records.dropBefore(origin);
  }
  for await (const chunk of text.chunks) {
    for (let at = 0; at < chunk.length; ) {
      // A full window waits for one more byte, since only the text's end tells whether its last byte is whole.
      if (filled === bytes.length) yield* advance(0);
      const part = chunk.subarray(at, at + bytes.length - filled);
      bytes.set(part, filled);
      filled += part.length;
      at += part.length;
    }
  }
  while (filled > 0) yield* advance(text.padBits());
}
