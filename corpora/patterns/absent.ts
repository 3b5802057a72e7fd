/**
 * Words that do not occur in a text, proven so in a few passes over it. Where all q-letter words fit in
 * a bitset, one pass marks those that occur. Otherwise random words are tested in batches by rolling hash.
 */
import { bitAt } from "../../engines/core/bit-string.js";
import { InputError } from "../../engines/core/errors.js";
import type { BitString, Unit } from "../../engines/core/types.js";
import { below, type Random } from "../random.js";
import { countBytes, lettersIn } from "../statistics.js";
import { counted } from "../wording.js";

/** Even over two letters, a text holds next to none of the words of this length. */
const LONGEST_WORD = 64;
const BITSET_WORDS = 2 ** 28;
const BLOCK = 1 << 16;
const HASH_BASE = 0x2c9277b5;
const FILTER_BITS = 22;
/** A rarer letter, such as an N in a genome, would make patterns unlike the text. */
const COMMON_SHARE = 1 / 1000;
const OTHER = -1;

interface Search {
  readonly text: BitString;
  readonly unit: Unit;
  readonly q: number;
  readonly alphabet: readonly number[];
  readonly count: number;
  readonly random: Random;
}

/** `count` absent words of at most `length` letters, one byte a letter, and the letters they are over. */
export function absentWords(
  text: BitString,
  unit: Unit,
  length: number,
  count: number,
  random: Random,
): { words: Uint8Array[]; alphabet: readonly number[] } {
  const q = Math.min(length, LONGEST_WORD);
  const counts = unit === "bit" ? Float64Array.of(1, 1) : countBytes(text.bytes);
  const all = lettersIn(counts);
  const common = unit === "bit" ? all : lettersIn(counts, Math.max(1, text.bytes.length * COMMON_SHARE));
  for (const alphabet of common.length < all.length ? [common, all] : [all]) {
    const search = { text, unit, q, alphabet, count, random };
    const words = alphabet.length ** q <= BITSET_WORDS ? fromBitset(search) : fromBatches(search);
    if (words.length === count) return { words, alphabet };
  }
  const unused = [...counts.keys()].filter((letter) => counts[letter] === 0);
  if (unused.length === 0) {
    throw new InputError(
      `The text holds every pattern of ${counted(length, unit)}, or nearly, so absent ones cannot be found. Use longer patterns.`,
    );
  }
  const words = Array.from({ length: count }, () => {
    const word = randomWord(q, common, random);
    word[below(random, q)] = unused[below(random, unused.length)];
    return word;
  });
  return { words, alphabet: common };
}

function randomWord(q: number, alphabet: readonly number[], random: Random): Uint8Array {
  return new Uint8Array(q).map(() => alphabet[below(random, alphabet.length)]);
}

/** The text as indexes into the alphabet, in blocks that overlap so that each q-letter window is in one. */
function* blocksOf({ text, unit, q, alphabet }: Search): Generator<Int16Array> {
  const indexes = new Int16Array(256).map((_, letter) => alphabet.indexOf(letter));
  const n = unit === "bit" ? text.bitLength : text.bytes.length;
  const block = new Int16Array(BLOCK + q - 1);
  for (let start = 0; start + q <= n; start += BLOCK) {
    const part = block.subarray(0, n - start);
    if (unit === "bit") spread(text.bytes.subarray(start / 8), part);
    else translate(text.bytes.subarray(start), indexes, part);
    yield part;
  }
}

function spread(bytes: Uint8Array, into: Int16Array): void {
  for (let i = 0; i < into.length; i++) into[i] = bitAt(bytes, i);
}

function translate(bytes: Uint8Array, indexes: Int16Array, into: Int16Array): void {
  for (let i = 0; i < into.length; i++) into[i] = indexes[bytes[i]];
}

/** Calls back with each window that is all in the alphabet: its value in `base` modulo 2^32, and its start. */
function roll(
  block: Int16Array,
  q: number,
  base: number,
  onWindow: (value: number, start: number) => void,
): void {
  let power = 1;
  for (let i = 0; i < q; i++) power = Math.imul(power, base);
  for (let i = 0, value = 0, run = 0; i < block.length; i++) {
    if (block[i] === OTHER) {
      value = run = 0;
      continue;
    }
    value = (Math.imul(value, base) + block[i]) | 0;
    if (++run > q) value = (value - Math.imul(block[i - q], power)) | 0;
    if (run >= q) onWindow(value, i - q + 1);
  }
}

function fromBitset(search: Search): Uint8Array[] {
  const { q, alphabet, count, random } = search;
  const sigma = alphabet.length;
  const space = Math.round(sigma ** q);
  const seen = new Int32Array(Math.ceil(space / 32));
  const isSeen = (code: number): boolean => ((seen[code >>> 5] >>> code) & 1) === 1;
  let left = space;
  const mark = (code: number): void => {
    left -= ~(seen[code >>> 5] >>> code) & 1;
    seen[code >>> 5] |= 1 << code;
  };
  for (const block of blocksOf(search)) {
    roll(block, q, sigma, mark);
    if (left === 0) return [];
  }
  // Where absent words are rare, drawing until one turns up would take too long.
  const listed: number[] = [];
  if (left < space / 64) for (let code = 0; code < space; code++) if (!isSeen(code)) listed.push(code);
  return Array.from({ length: count }, () => {
    let code: number;
    do code = listed.length > 0 ? listed[below(random, listed.length)] : below(random, space);
    while (isSeen(code));
    const word = new Uint8Array(q);
    for (let i = q - 1; i >= 0; i--, code = Math.floor(code / sigma)) word[i] = alphabet[code % sigma];
    return word;
  });
}

/** The first absent words of one random sequence, or fewer than `count` when four batches hold too few. */
function fromBatches(search: Search): Uint8Array[] {
  const { q, alphabet, count, random } = search;
  const indexes = [...alphabet.keys()];
  let found: Uint8Array[] = [];
  for (let round = 0; round < 4 && found.length < count; round++) {
    const size = Math.min(Math.ceil((1.1 * (count - found.length) + 64) * 16 ** round), 2 * count + 2 ** 18);
    const batch = Array.from({ length: size }, () => randomWord(q, indexes, random));
    found = found.concat(withoutPresent(batch, search));
  }
  return found.slice(0, count).map((word) => word.map((index) => alphabet[index]));
}

function withoutPresent(batch: readonly Uint8Array[], search: Search): Uint8Array[] {
  const slotOf = (hash: number): number => Math.imul(hash, HASH_BASE) >>> (32 - FILTER_BITS);
  const hashes = Int32Array.from(batch, (word) =>
    word.reduce((sum, x) => (Math.imul(sum, HASH_BASE) + x) | 0, 0),
  );
  // Chains of words by slot, numbered from 1, behind a bitset that is small enough to stay in the cache.
  const filter = new Int32Array(1 << (FILTER_BITS - 5));
  const first = new Int32Array(1 << FILTER_BITS);
  const next = new Int32Array(batch.length);
  for (const [i, hash] of hashes.entries()) {
    const slot = slotOf(hash);
    filter[slot >>> 5] |= 1 << slot;
    next[i] = first[slot];
    first[slot] = i + 1;
  }
  const present = new Uint8Array(batch.length);
  let block: Int16Array;
  const strike = (hash: number, start: number): void => {
    for (let i = first[slotOf(hash)] - 1; i >= 0; i = next[i] - 1) {
      if (hashes[i] === hash && !present[i] && batch[i].every((x, j) => x === block[start + j]))
        present[i] = 1;
    }
  };
  const test = (hash: number, start: number): void => {
    const slot = slotOf(hash);
    if ((filter[slot >>> 5] >>> slot) & 1) strike(hash, start);
  };
  for (block of blocksOf(search)) roll(block, search.q, HASH_BASE, test);
  return batch.filter((_, i) => !present[i]);
}
