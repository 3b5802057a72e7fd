/**
 * Shift-Or: one word holds a zero bit for each prefix of the pattern that ends at the current byte.
 *
 * A table of 256 words, and one read at each position with no branch that depends on the text. It wins on
 * short patterns over small alphabets. A pattern beyond 32 bytes is filtered on its first 32, and the
 * rest is compared, which makes the worst case O(nm).
 *
 * Source: Baeza-Yates and Gonnet, "A New Approach to Text Searching".
 */
import type { Matcher, OnMatch, SingleEngine } from "../types.js";
import { agrees } from "./bytewise.js";

export const shiftOr: SingleEngine = {
  id: "shift-or",
  unit: "byte",
  takes: "one",
  source: 'Baeza-Yates and Gonnet, "A New Approach to Text Searching"',
  compile(pattern: Uint8Array): Matcher {
    const prefix = pattern.subarray(0, 32);
    const masks = new Int32Array(256).fill(-1);
    for (let j = 0; j < prefix.length; j++) masks[prefix[j]] &= ~(1 << j);
    // The state depends only on the last bytes read, so it is the same after every match of the prefix.
    const matched = prefix.reduce((state, byte) => (state << 1) | masks[byte], -1);
    return {
      tableBytes: masks.byteLength,
      scan: (text: DataView, onMatch: OnMatch): void =>
        search(text, pattern, prefix.length, masks, matched, onMatch),
    };
  },
};

function search(
  text: DataView,
  pattern: Uint8Array,
  w: number,
  masks: Int32Array,
  matched: number,
  onMatch: OnMatch,
): void {
  const m = pattern.length;
  const limit = text.byteLength - (m - w);
  const top = 1 << (w - 1);
  for (let end = 0, state = -1; ; end++, state = matched) {
    end = findPrefix(text, masks, state, top, end, limit);
    if (end >= limit) return;
    if (agrees(text, end - w + 1, pattern, w, m)) onMatch(end - w + 1, 0);
  }
}

/** The first position from `end` at which bit `top` of the state clears, or at least `limit`. */
function findPrefix(
  text: DataView,
  masks: Int32Array,
  state: number,
  top: number,
  end: number,
  limit: number,
): number {
  for (; end < limit; end++) {
    state = (state << 1) | masks[text.getUint8(end)];
    if ((state & top) === 0) break;
  }
  return end;
}
