/**
 * Karp–Rabin: roll a hash of the window along the text, and compare bytes only where it equals the
 * pattern's. The hash reads the window as a number in base d, modulo a prime q.
 *
 * A table of 256 entries. Two reads and a remainder at each position, whatever the alphabet, and O(nm)
 * where every window has the pattern's hash, which a small q makes likelier. On ordinary text it loses even
 * to brute force. SMART's version has no prime, and so saves the division.
 *
 * Source: Singh, "A Comparison of Single Keyword Pattern Matching Algorithms", Algorithm IV. Errata: the
 * update is printed inside the test for equal hashes, but must run at every position; its subtraction
 * can leave a negative remainder, so this adds the complement; the worked example is the case d = 1.
 */
import type { Matcher, OnMatch, ParameterValues, SingleEngine } from "../core/types.js";
import { viewOf } from "../core/view.js";
import { agrees } from "../shared/bytewise.js";
import { SINGH } from "../shared/sources.js";

const D = 256;
/** The largest prime for which an update stays below 2^31, and so in integer arithmetic. */
const Q = 8_355_967;

export const karpRabin: SingleEngine = {
  id: "karp-rabin",
  unit: "byte",
  takes: "one",
  source: SINGH,
  parameters: { q: { about: `the hash's modulus, best a prime; by default ${Q}`, min: 2, max: Q } },
  compile(pattern: Uint8Array, given: ParameterValues): Matcher {
    const q = Number(given.q ?? Q);
    const target = windowHash(viewOf(pattern), pattern.length, D, q);
    const leaving = leavingTerms(pattern.length, q);
    return {
      tableBytes: leaving.byteLength,
      scan: (text: DataView, onMatch: OnMatch): void => search(text, pattern, target, leaving, q, onMatch),
    };
  },
};

/** The hash of the first m bytes. */
export function windowHash(bytes: DataView, m: number, d: number = D, q: number = Q): number {
  let hash = 0;
  for (let j = 0; j < m; j++) hash = (hash * d + bytes.getUint8(j)) % q;
  return hash;
}

/** For each byte c, −c·d^m mod q: what takes c out of the hash as it leaves the window. */
function leavingTerms(m: number, q: number): Int32Array {
  let power = 1;
  for (let j = 0; j < m; j++) power = (power * D) % q;
  return new Int32Array(256).map((_, c) => (c * (q - power)) % q);
}

function search(
  text: DataView,
  pattern: Uint8Array,
  target: number,
  leaving: Int32Array,
  q: number,
  onMatch: OnMatch,
): void {
  const m = pattern.length;
  const last = text.byteLength - m;
  if (last < 0) return;
  const hash = windowHash(text, m, D, q);
  let s = hash === target ? 0 : roll(text, leaving, q, m, hash, target, 0, last);
  for (; s <= last; s = roll(text, leaving, q, m, target, target, s, last)) {
    if (agrees(text, s, pattern, 0, m)) onMatch(s, 0);
  }
}

/** From the window at `s`, whose hash is given, to the next one that hashes to `target`, or past `last`. */
function roll(
  text: DataView,
  leaving: Int32Array,
  q: number,
  m: number,
  hash: number,
  target: number,
  s: number,
  last: number,
): number {
  for (; s < last; s++) {
    // Unsigned, so that the remainder needs no correction for sign.
    const sum = ((hash << 8) + (text.getUint8(s + m) + leaving[text.getUint8(s)])) >>> 0;
    // V8 multiplies for a remainder by a constant, and has to divide for any other.
    hash = q === Q ? sum % Q : sum % q;
    if (hash === target) break;
  }
  return s + 1;
}
