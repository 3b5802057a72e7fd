// The hash of a gram of q bytes, 1 to 16. Tables are indexed by its top bits. Shifting a multiplier left
// drops the bytes beyond the gram from the product, so no load needs a mask.
import { PIN } from "../layout";
import { seenBits } from "./folding";

/** V8 moves arithmetic into the loop that uses its result, but leaves a load where it stands. */
// @inline
export function pinned(value: u64): u64 {
  store<u64>(PIN, value);
  return load<u64>(PIN);
}

/** The same for a vector of four equal words, which V8 would rebuild at each use. */
// @inline
export function pinnedLanes(word: u32): v128 {
  store<u32>(PIN, word);
  return v128.load32_splat(PIN);
}

// @inline
function fromHalves(high: u32, low: u32): u64 {
  return ((<u64>high) << 32) | low;
}

// @inline
export function lowMultiplier(q: u32): u64 {
  return fromHalves(0x9e3779b9, 0x7f4a7c15) << (64 - 8 * <u64>min(q, 8));
}

// @inline
export function highMultiplier(q: u32): u64 {
  return q > 8 ? fromHalves(0xc2b2ae3d, 0x27d4eb4f) << (128 - 8 * <u64>q) : 0;
}

// @inline
export function hashAt(at: usize, low: u64, high: u64, seen: u64, wide: bool): u64 {
  const hash = (load<u64>(at) & seen) * low;
  return wide ? hash + (load<u64>(at, 8) & seen) * high : hash;
}

// @inline
export function hashOf(gram: usize, q: u32): u64 {
  return hashAt(gram, lowMultiplier(q), highMultiplier(q), seenBits(), true);
}

/** For each value of a hash's low nibble, the two bits that the gram sets in its byte of a Bloom filter. */
// @inline
export function bloomBits(nibbles: v128): v128 {
  return i8x16.swizzle(i8x16(3, 6, 12, 24, 48, 96, -64, -127, 5, 10, 20, 40, 80, -96, 65, -126), nibbles);
}

/** A table of bytes with a slot for every pair is indexed by the pair itself, which saves the multiplication. */
// @inline
export function isPairTable(q: u32, bits: u32, bloom: bool): bool {
  return q === 2 && bits === 16 && !bloom;
}
