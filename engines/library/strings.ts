/** Strings as the bytes that engines read, and starts in those bytes as indexes into the string. */

/** `TextEncoder` takes about a microsecond to start, in which a loop does this many characters. */
const SHORT_CHARACTERS = 256;
const LONE_SURROGATE = /\p{Surrogate}/u;
const CHECKPOINT_BYTES = 32;

/** The pooled bytes of short strings. Allocating outside V8's heap costs more than encoding does. */
const POOL_BYTES = 2 ** 13;
let pool = new Uint8Array(0);
let used = 0;

/**
 * UTF-8. A lone surrogate becomes U+FFFD, or with `keepsSurrogates` three bytes of its own, which nothing else
 * encodes to.
 */
export function encode(text: string, keepsSurrogates: boolean): Uint8Array {
  if (text.length <= SHORT_CHARACTERS) {
    if (used + 3 * text.length > pool.length) [pool, used] = [new Uint8Array(POOL_BYTES), 0];
    const from = used;
    used = encodeInto(text, keepsSurrogates, pool, from);
    return pool.subarray(from, used);
  }
  const bytes = new TextEncoder().encode(text);
  // Either way a lone surrogate takes three bytes.
  if (keepsSurrogates && bytes.length > text.length && LONE_SURROGATE.test(text))
    encodeInto(text, true, bytes, 0);
  return bytes;
}

function encodeInto(text: string, keepsSurrogates: boolean, out: Uint8Array, from: number): number {
  let at = from;
  for (let i = 0; i < text.length; i++) {
    let code = text.charCodeAt(i);
    if (code < 0x80) {
      out[at++] = code;
      continue;
    }
    if (code >> 11 === 0x1b) {
      code = text.codePointAt(i) ?? code;
      if (code > 0xffff) i++;
      else if (!keepsSurrogates) code = 0xfffd;
    }
    const following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    out[at++] = (0xff80 >> following) | (code >> (6 * following));
    for (let j = following - 1; j >= 0; j--) out[at++] = 0x80 | ((code >> (6 * j)) & 0x3f);
  }
  return at;
}

const isFollowing = (byte: number): boolean => byte >> 6 === 2;

function unitsIn(bytes: Uint8Array, from: number, to: number): number {
  let units = 0;
  for (let at = from; at < to; at++) units += isFollowing(bytes[at]) ? 0 : bytes[at] >= 0xf0 ? 2 : 1;
  return units;
}

/** For encoded bytes: the index in the string of the character that a byte belongs to. */
export function indexer(bytes: Uint8Array): (start: number) => number {
  const checkpoints = [0];
  return (start) => {
    let first = start;
    while (isFollowing(bytes[first])) first--;
    const number = Math.floor(first / CHECKPOINT_BYTES);
    for (let next = checkpoints.length; next <= number; next++)
      checkpoints.push(
        checkpoints[next - 1] + unitsIn(bytes, (next - 1) * CHECKPOINT_BYTES, next * CHECKPOINT_BYTES),
      );
    return checkpoints[number] + unitsIn(bytes, number * CHECKPOINT_BYTES, first);
  };
}

/** The string in pieces that overlap by `overlap` characters or more, and never part a pair of surrogates. */
export function* piecesOf(text: string, length: number, overlap: number): Generator<string> {
  const whole = (at: number): number => ((text.codePointAt(at - 1) ?? 0) > 0xffff ? at + 1 : at);
  for (let from = 0; from < text.length; from += length)
    yield text.slice(whole(from), whole(from + length + overlap + 1));
}
