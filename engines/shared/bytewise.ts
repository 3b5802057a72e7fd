/** Loops that read the text one byte at a time, so that each read is one comparison of the textbooks. */

/** The first position from `at` to `last` that holds `byte`, or one past `last`. */
export function findByte(text: DataView, byte: number, from: number, last: number): number {
  const wanted = byte | 0;
  const end = last + 1;
  let at = from | 0;
  // Four bytes a turn, since V8 checks the view anew on each turn of a loop.
  while (at < end) {
    if (text.getUint8(at) === wanted || ++at === end) break;
    if (text.getUint8(at) === wanted || ++at === end) break;
    if (text.getUint8(at) === wanted || ++at === end) break;
    if (text.getUint8(at) === wanted) break;
    at++;
  }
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
