/** Matches as `start<TAB>index` lines, written digit by digit, since there may be billions. */
const TAB = 9;
const NEWLINE = 10;
const ZERO = 48;
/** Sixteen digits for a start, seven for an index, and two separators. */
const LONGEST_LINE = 25;

export const LINES_AT_ONCE = 2 ** 13;
const lines = new Uint8Array(LINES_AT_ONCE * LONGEST_LINE);

/** Takes at most `LINES_AT_ONCE` keys. Each is `(start - origin) * patternCount + index`. */
export function formatLines(keys: Float64Array, origin: number, patternCount: number): Uint8Array {
  let size = 0;
  for (let i = 0; i < keys.length; i++) {
    const offset = Math.floor(keys[i] / patternCount);
    size = writeNumber(lines, size, origin + offset);
    lines[size++] = TAB;
    size = writeNumber(lines, size, keys[i] - offset * patternCount);
    lines[size++] = NEWLINE;
  }
  return lines.slice(0, size);
}

function writeNumber(bytes: Uint8Array, at: number, value: number): number {
  if (value < 1e9) return writeDigits(bytes, at, value, digitsIn(value));
  const high = Math.floor(value / 1e9);
  return writeDigits(bytes, writeDigits(bytes, at, high, digitsIn(high)), value - high * 1e9, 9);
}

function digitsIn(value: number): number {
  let digits = 1;
  for (let power = 10; power <= value; power *= 10) digits++;
  return digits;
}

function writeDigits(bytes: Uint8Array, at: number, value: number, digits: number): number {
  for (let i = at + digits - 1, rest = value | 0; i >= at; i--) {
    const tens = (rest / 10) | 0;
    bytes[i] = ZERO + rest - 10 * tens;
    rest = tens;
  }
  return at + digits;
}
