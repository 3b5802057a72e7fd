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
  let at = end | 0;
  // Four shifts a turn, as SBI takes four samples: V8 checks the view and the table anew on each turn.
  while (at < n) {
    let c = text.getUint8(at);
    if (c === byte) break;
    at = (at + shifts[c]) | 0;
    if (at >= n) break;
    c = text.getUint8(at);
    if (c === byte) break;
    at = (at + shifts[c]) | 0;
    if (at >= n) break;
    c = text.getUint8(at);
    if (c === byte) break;
    at = (at + shifts[c]) | 0;
    if (at >= n) break;
    c = text.getUint8(at);
    if (c === byte) break;
    at = (at + shifts[c]) | 0;
  }
  return at;
}
