/**
 * The one q-gram hash of all the filters. A table of 2^b slots is indexed by its top b bits.
 *
 * Hot loops call these functions through a constant of their own module (`const { hashGram } = grams`). V8
 * looks up an imported binding afresh at each call, which costs about as much as the hash.
 */

export const LONGEST_GRAM = 16;

const A = 0x9e3779b1 | 0;
const B = 0x85ebca77 | 0;
const C = 0xc2b2ae3d | 0;
const D = 0x27d4eb2f;

const short = (text: DataView, at: number, q: number): number => {
  if (q === 1) return text.getUint8(at);
  const pair = text.getUint16(at, true);
  return q === 2 ? pair : pair | (text.getUint8((at + 2) | 0) << 16);
};

/** The factors of a q-gram's first two words, for a filter that keeps those in hand. */
export const WORD_FACTORS = [A, B] as const;

/** A q-gram of under 4 bytes as a little-endian number. */
export const shortGram = short;

/** Reads the q bytes at `at` and no others, as up to four words, of which the last two may overlap. */
export function hashGram(text: DataView, at: number, q: number): number {
  if (q < 4) return Math.imul(short(text, at, q), A);
  let hash = Math.imul(text.getInt32(at, true), A);
  if (q === 4) return hash;
  hash = (hash + Math.imul(text.getInt32((at + q - 4) | 0, true), B)) | 0;
  if (q <= 8) return hash;
  hash = (hash + Math.imul(text.getInt32((at + 4) | 0, true), C)) | 0;
  return q <= 12 ? hash : (hash + Math.imul(text.getInt32((at + 8) | 0, true), D)) | 0;
}

/** The least b with 2^b ≥ `count`, and at least 1. */
export function bitsFor(count: number): number {
  return 32 - Math.clz32(Math.max(1, Math.min(count, 2 ** 31) - 1));
}
