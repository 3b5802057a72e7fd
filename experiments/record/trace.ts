/** What one engine did in one scan, in order. */

export type Step =
  /** It read `length` bytes from byte `at`. */
  | { readonly at: number; readonly length: number }
  /** It reported a match. `start` counts the engine's unit. */
  | { readonly start: number; readonly pattern: number };

/** More than any reader would step through. The C driver has the same limits. */
export const MOST_STEPS = 20_000;
export const MOST_TRACED_BYTES = 256;

export interface Trace {
  /** Missing when the engine went round the view. */
  readonly steps?: readonly Step[];
  /** An engine that only counts has no steps for its matches. */
  readonly matches: number;
}
