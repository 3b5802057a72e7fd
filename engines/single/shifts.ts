/** The shift rules of the Boyer–Moore family. */

/** For each byte, how far its last place among the first `count` pattern bytes lies before `count`. */
export function badByteShifts(pattern: Uint8Array, count: number): Int32Array {
  const shifts = new Int32Array(256).fill(count + 1);
  for (let j = 0; j < count; j++) shifts[pattern[j]] = count - j;
  return shifts;
}

/** Shifts the window that ends at `end` until its last byte is `byte`, or it ends at `n` or beyond. */
export function skipToLastByte(
  text: DataView,
  shifts: Int32Array,
  byte: number,
  end: number,
  n: number,
): number {
  while (end < n) {
    const c = text.getUint8(end);
    if (c === byte) break;
    end += shifts[c];
  }
  return end;
}

/**
 * Entry u, from 1 to m, is the number of symbols on which the pattern agrees with itself shifted right
 * by u, counted from its end. It is m − u exactly when u is a period. O(m), as the Z algorithm.
 */
export function suffixAgreements(pattern: Uint8Array): Int32Array {
  const m = pattern.length;
  const agreement = new Int32Array(m + 1);
  // Of the shifts so far, `best` is the one whose agreement reaches furthest left: to `reach` from the end.
  for (let u = 1, best = 0, reach = 0; u < m; u++) {
    let length = u < reach ? Math.min(reach - u, agreement[u - best]) : 0;
    while (u + length < m && pattern[m - 1 - length] === pattern[m - 1 - u - length]) length++;
    agreement[u] = length;
    if (u + length > reach) {
      best = u;
      reach = u + length;
    }
  }
  return agreement;
}
