/**
 * Shift-Or: one word holds a zero bit for each prefix of the pattern that ends at the current byte.
 *
 * A table of 256 words, and one read at each position with no branch that depends on the text. It wins on
 * short patterns over small alphabets. A pattern beyond 32 bytes is filtered on its first 32, and the
 * rest is compared, which makes the worst case O(nm).
 *
 * Source: Baeza-Yates and Gonnet, "A New Approach to Text Searching".
 */
import type { Matcher, OnMatch, SingleEngine } from "../core/types.js";
import { agrees } from "../shared/bytewise.js";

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
  const last = text.byteLength - 1 - (m - w);
  const top = 1 << (w - 1);
  for (let end = 0, state = -1; ; end++, state = matched) {
    end = findPrefix(text, masks, state, top, end, last);
    if (end > last) return;
    if (agrees(text, end - w + 1, pattern, w, m)) onMatch(end - w + 1, 0);
  }
}

/** The first position from `from` at which bit `top` of the state clears, or one past `last`. */
function findPrefix(
  text: DataView,
  masks: Int32Array,
  initial: number,
  top: number,
  from: number,
  last: number,
): number {
  let state = initial | 0;
  const hit = top | 0;
  const stop = last + 1;
  let end = from | 0;
  // Four bytes a turn, since V8 checks the view and the table anew on each turn of a loop.
  while (end < stop) {
    state = (state << 1) | masks[text.getUint8(end)];
    if ((state & hit) === 0 || ++end === stop) break;
    state = (state << 1) | masks[text.getUint8(end)];
    if ((state & hit) === 0 || ++end === stop) break;
    state = (state << 1) | masks[text.getUint8(end)];
    if ((state & hit) === 0 || ++end === stop) break;
    state = (state << 1) | masks[text.getUint8(end)];
    if ((state & hit) === 0) break;
    end++;
  }
  return end;
}
