// To ignore case, filters and hashes leave out one bit of every byte, and verification puts letters in upper case.
// Where a loop has a form for each, the size of `Case` is 2 for the one that ignores it.
import { CASE_BIT, SEEN_BITS } from "../layout";

// @inline
export function seenBits(): u64 {
  return load<u64>(SEEN_BITS);
}

// @inline
export function seenLanes(): v128 {
  return v128.load8_splat(SEEN_BITS);
}

// @inline
export function ignoresCase(): bool {
  return (load<u8>(SEEN_BITS) & CASE_BIT) === 0;
}

/** Sixteen bytes of text as a filter sees them. */
// @inline
export function asSeen<Case>(bytes: v128, seen: v128): v128 {
  return sizeof<Case>() === 2 ? v128.and(bytes, seen) : bytes;
}

/** Sixteen bytes of text as the patterns would spell them. The addition brings a to z, and nothing else, below the bound. */
// @inline
export function spelledAt<Case>(at: usize): v128 {
  const bytes = v128.load(at);
  if (sizeof<Case>() === 1) return bytes;
  const isLower = i8x16.gt_s(i8x16.splat(-128 + 26), i8x16.add(bytes, i8x16.splat(<i8>(128 - 97))));
  return v128.xor(bytes, v128.andnot(isLower, seenLanes()));
}
