/** Loops that read the text one byte at a time, so that each read is one comparison of the textbooks. */

/** The first position from `at` to `last` that holds `byte`, or one past `last`. */
export function findByte(text: DataView, byte: number, at: number, last: number): number {
  while (at <= last && text.getUint8(at) !== byte) at++;
  return at;
}

/** Compares pattern bytes `from` to `to` − 1, left to right, with the window at `start`. */
export function agrees(
  text: DataView,
  start: number,
  pattern: Uint8Array,
  from: number,
  to: number,
): boolean {
  for (let j = from; j < to; j++) if (text.getUint8(start + j) !== pattern[j]) return false;
  return true;
}
