/**
 * V8 compiles a loop that is entered once while it runs (on-stack replacement), and that code is slower
 * than what it makes for a function that is called often. So scans call their loop a slice at a time.
 */
export const SLICE_BYTES = 16384;

/**
 * Covers the positions from 0 up to `end`. `scanSlice` takes those from `from` up to `to`, and returns the
 * next position to look at, which is `to` or later.
 */
export function inSlices(end: number, scanSlice: (from: number, to: number) => number): void {
  for (let at = 0; at < end; ) at = scanSlice(at, Math.min(at + SLICE_BYTES, end));
}
