/**
 * For each value of a window's last b bits, the least shift from `least` up that makes the pattern agree
 * with them. Bits that then lie before the pattern agree with anything, so no shift exceeds m.
 * `bits` holds one bit of the pattern in each element.
 */
export function blockShifts(bits: Uint8Array, b: number, least: number): Int32Array {
  const m = bits.length;
  const shifts = new Int32Array(1 << b).fill(m);
  // `block` holds the last bits of the pattern's first `length`, which a shift of m − length brings to the end.
  for (let length = 1, block = 0; length <= m - least; length++) {
    block = ((block << 1) | bits[length - 1]) & (shifts.length - 1);
    for (let value = block; value < shifts.length; value += 1 << Math.min(length, b))
      shifts[value] = m - length;
  }
  return shifts;
}
