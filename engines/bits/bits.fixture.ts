import seedrandom from "seedrandom";
import { bitAt, parseBits } from "../core/bit-string.js";
import { readsOf } from "../suite/suite.fixture.js";

/** Rand(0/1)γ: each bit is 0 with probability γ%. */
export function randomBits(byteLength, gamma) {
  const random = seedrandom.xor128(`bits ${gamma}`);
  const bytes = new Uint8Array(byteLength);
  for (let at = 0; at < 8 * byteLength; at++) if (100 * random() >= gamma) bytes[at >> 3] |= 0x80 >> (at & 7);
  return bytes;
}

export function cutBits(bytes, start, m) {
  return parseBits(Array.from({ length: m }, (_, j) => bitAt(bytes, start + j)).join(""));
}

/** Reads for each byte of the text, over patterns of m bits cut from `source`. */
export function meanInspections(id, text, source, m, count) {
  const random = seedrandom(`patterns ${m}`);
  let reads = 0;
  for (let k = 0; k < count; k++) {
    reads += readsOf(id, text, [
      cutBits(source, Math.floor(random() * (8 * source.length - m)), m),
    ]).bytesRead;
  }
  return reads / count / text.length;
}
