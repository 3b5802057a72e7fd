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
