import { InputError } from "../core/errors.js";
import type { Matcher, OnMatch } from "../core/types.js";
import { viewOf } from "../core/view.js";
import { expectType, expectWithinLimit, isBytes } from "./arguments.js";

/** A scan of a text that arrives in chunks. */
export interface MatchStream {
  /** Reports the matches that end in this chunk, with starts counted from the first. The chunk is not kept. */
  write(chunk: Uint8Array): void;
}

/**
 * A match that ends in a chunk either lies inside it or crosses its first border. The second kind is found
 * in the seam: the last bytes before the chunk, joined to its first. `lengths` are in the engine's unit,
 * of which a byte has `perByte`.
 */
export function openStream(
  matcher: Matcher,
  lengths: readonly number[],
  perByte: number,
  onMatch: OnMatch,
): MatchStream {
  const reach = Math.ceil((lengths.reduce((a, b) => Math.max(a, b), 1) - 1) / perByte);
  const seam = new Uint8Array(2 * reach);
  let kept = 0;
  let origin = 0;
  let writing = false;
  const inside: OnMatch = (start, pattern) => onMatch(origin + start, pattern);
  const across: OnMatch = (start, pattern) => {
    const fromBorder = start - kept * perByte;
    if (fromBorder < 0 && fromBorder + lengths[pattern] > 0) onMatch(origin + fromBorder, pattern);
  };
  return {
    write(chunk: Uint8Array): void {
      expectType(isBytes(chunk), "A chunk", "a Uint8Array", chunk);
      expectWithinLimit("A chunk", chunk);
      if (writing)
        throw new InputError("This stream's onMatch threw or is still running. Open a new stream.");
      writing = true;
      const head = chunk.subarray(0, reach);
      seam.set(head, kept);
      const joined = seam.subarray(0, kept + head.length);
      if (kept > 0 && head.length > 0) matcher.scan(viewOf(joined), across);
      matcher.scan(viewOf(chunk), inside);
      const latest = chunk.length > reach ? chunk : joined;
      kept = Math.min(reach, latest.length);
      seam.set(latest.subarray(latest.length - kept));
      origin += chunk.length * perByte;
      writing = false;
    },
  };
}
