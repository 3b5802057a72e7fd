/**
 * Compares pattern bytes `from` to `to` − 1, left to right, with the window at `start`. It reads one byte at a
 * time, so that each read is one comparison of the textbooks.
 */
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
