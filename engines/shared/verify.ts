/**
 * The verification that the filtering engines share: does pattern k stand at this start?
 *
 * Patterns lie end to end in one array of 32-bit words, so a false candidate usually costs one read of
 * the text. Only 32-bit and 8-bit reads are used, which leaves 16-bit reads to the engines' samples.
 */

export interface PackedPatterns {
  /** In bytes, by pattern. */
  readonly lengths: Int32Array;
  /** Where each pattern begins in `words`. */
  readonly offsets: Int32Array;
  /**
   * Little-endian words. A pattern's last word holds its last four bytes, and so may overlap the word
   * before. A pattern of under four bytes has one word, padded with zeros.
   */
  readonly words: Int32Array;
  readonly shortest: number;
  readonly longest: number;
}

export function packPatterns(patterns: readonly Uint8Array[]): PackedPatterns {
  const lengths = new Int32Array(patterns.length);
  const offsets = new Int32Array(patterns.length);
  let total = 0;
  let shortest = patterns[0]?.length ?? 0;
  let longest = 0;
  patterns.forEach(({ length }, k) => {
    lengths[k] = length;
    offsets[k] = total;
    total += (length + 3) >> 2;
    shortest = Math.min(shortest, length);
    longest = Math.max(longest, length);
  });
  const words = new Int32Array(total);
  patterns.forEach((pattern, k) => {
    const last = Math.max(0, pattern.length - 4);
    for (let j = 0; j < pattern.length; j += 4)
      words[offsets[k] + (j >> 2)] = wordAt(pattern, Math.min(j, last));
  });
  return { lengths, offsets, words, shortest, longest };
}

/** The little-endian word at `at`, with zeros for the bytes past the end. */
function wordAt(bytes: Uint8Array, at: number): number {
  let word = 0;
  for (let j = Math.min(3, bytes.length - 1 - at); j >= 0; j--) word = (word << 8) | bytes[at + j];
  return word;
}

/**
 * True when the whole of pattern `k` stands at `start`, which may lie outside the text at either end.
 * `n` is the text's length, which a scan reads once.
 */
export function matchesAt(
  patterns: PackedPatterns,
  k: number,
  text: DataView,
  n: number,
  start: number,
): boolean {
  const m = patterns.lengths[k];
  if (start < 0 || start > n - m) return false;
  const words = patterns.words;
  let w = patterns.offsets[k];
  if (m < 4) return shortMatchesAt(words[w], m, text, start);
  const last = start + m - 4;
  for (let at = start; at < last; at += 4) if (text.getInt32(at, true) !== words[w++]) return false;
  return text.getInt32(last, true) === words[w];
}

function shortMatchesAt(word: number, m: number, text: DataView, start: number): boolean {
  for (let j = 0; j < m; j++) if (text.getUint8(start + j) !== ((word >> (8 * j)) & 0xff)) return false;
  return true;
}
