/** The one q-gram hash of all the filters. A table of 2^b slots is indexed by its top b bits. */

export const LONGEST_GRAM = 16;

/** Reads the q bytes at `at` and no others, as up to four words, of which the last two may overlap. */
export function hashGram(text: DataView, at: number, q: number): number {
  if (q < 4) return hashWords(shortGram(text, at, q), 0);
  const first = text.getInt32(at, true);
  if (q === 4) return hashWords(first, 0);
  let hash = hashWords(first, text.getInt32((at + q - 4) | 0, true));
  if (q > 8) hash = (hash + Math.imul(text.getInt32((at + 4) | 0, true), 0xc2b2ae3d | 0)) | 0;
  if (q > 12) hash = (hash + Math.imul(text.getInt32((at + 8) | 0, true), 0x27d4eb2f)) | 0;
  return hash;
}

/** The hash of a q-gram of up to 8 bytes that is already in two words. */
export function hashWords(first: number, last: number): number {
  return (Math.imul(first, 0x9e3779b1 | 0) + Math.imul(last, 0x85ebca77 | 0)) | 0;
}

/** A q-gram of under 4 bytes as a little-endian number. */
export function shortGram(text: DataView, at: number, q: number): number {
  if (q === 1) return text.getUint8(at);
  const pair = text.getUint16(at, true);
  return q === 2 ? pair : pair | (text.getUint8(at + 2) << 16);
}

/** The least b with 2^b ≥ `count`, and at least 1. */
export function bitsFor(count: number): number {
  return 32 - Math.clz32(Math.max(1, Math.min(count, 2 ** 31) - 1));
}
